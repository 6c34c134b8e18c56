/* The quick way through an OBJ file must give what the careful one does, wherever it is cut. */
#include "support.h"

#include "base/core/number.h"
#include "base/core/plain_number.h"
#include "formats/obj/obj.h"

#include "scratch.h"
#include <stdio.h>

/* clang-format off */
static const char *const LINES[] = {
    "v 1 2 3", "v -0.000000 .5 2.", "v  1.25\t2 3 ", "v 1e2 2 3", "v 1 2", "v 1 2 3 0.1 0.2 0.3",
    "v 0.12345678901234567 123456789012345678 1234567890123456789", "v 1,5 2 3", "v 1-2 3 4",
    "v 1 2 3\r", "v - . 1", "v", "vt 0.5 0.25", "vt 0.5", "vt 1 2 3", "vt 1 2 3 4", "vt1 2",
    "vn 0 3 4", "vn 0 0 0", "vn 1 1", "f 1 2 3", "f 1/1 2/1 3/1 4/1", "f 3//1 2//1 1//1 ",
    "f 1/1/1 2/2/2 4/1/1", "f -1 -2 -3", "f 0 1 2", "f / 1/ 2//", "f 1 2 3/1/1/1", "f ", "f 1 2 x",
    "f 1 2 999999999", "f 1 2 4294967299", "f 1 2 3 # note", "f 1 2 \\", "v 7 \\ ", "8 9", "# \\",
    "\t", "l 1 2", "p 1", "s 1", "s off", "usemtl a", "usemtl b", "g part", "curv 1 2",
    "f 12/12/123 1/12/1 12/1/2", "f 1234567/1234567/1234568 12345678/12345678/12345679 /1/",
    "f -1/-1/-1 -2/-2/-2 -3/-1/-2", "f -1//-1 -9//-1 2//1", "f -1/-1 -2/1 -0", "f -999999999 - -1/",
    "v 1.5e-03 -2e+00 1.25e+01", "v 1e+05 1e-23 1e-", "vt 1e-100 5e-0001", "v 1 2 3 -1 128 999",
    "v 1 2 3 4", "v 1 2 3 0.1 0.2 0.3 1", "v 1 2 3-1 1 1", "vn 1 0 0 1 1 1",
};
/* clang-format on */

typedef struct Result {
    Report report;
    Draft draft;
    bool read;
} Result;

static void write_lines(uint64_t seed, const char *indent)
{
    enum { LINE_COUNT = 80 };
    static const char *const ENDS[] = {"\n", "\r\n", "\r", "\r\r\n", "\r\r", "\xEF\xBB\xBF\n"};
    const size_t kinds_of_end = seed % 3 == 0 ? COUNT_OF(ENDS) : 1;
    const bool ends_last_line = seed % 2;
    FILE *file = fopen("a.obj", "wb");
    for (size_t i = 1; i <= LINE_COUNT; i++) {
        const char *line = LINES[random_below(&seed, COUNT_OF(LINES))];
        const char *end = ENDS[random_below(&seed, kinds_of_end)];
        fprintf(file, "%s%s%s", indent, line, i < LINE_COUNT || ends_last_line ? end : "");
    }
    assert_int_equal(fclose(file), 0);
}

/* The head is short, so that chunks also straddle its end. */
static void read_lines(size_t chunk_bytes, Result *result)
{
    InputFile file;
    const char *why = "";
    assert_true(file_open("a.obj", UINT64_MAX, &file, &why) && file_read_head(&file, 300, &why));
    Scene *scene = scene_create();
    *result = (Result){.draft = {.path = "a.obj", .report = &result->report}};
    result->read = obj_read_in_chunks(&file, chunk_bytes, &result->draft, &scene->assets);
    scene_release(scene);
    file_close(&file);
}

static void assert_same_bytes(const void *got, const void *want, size_t size)
{
    assert_true(size == 0 || memcmp(got, want, size) == 0);
}

static void assert_same(const Result *got, const Result *want)
{
    const Draft *a = &got->draft;
    const Draft *b = &want->draft;
    const DraftCounts counts[] = {draft_counts(a), draft_counts(b)};
    assert_int_equal(got->read, want->read);
    assert_int_equal(got->report.warning_count, want->report.warning_count);
    assert_int_equal(a->materials.count, b->materials.count);
    for (size_t i = 0; i < a->materials.count; i++) {
        assert_string_equal(a->materials.items[i].name, b->materials.items[i].name);
    }
    for (size_t i = 0; i < got->report.warning_count; i++) {
        /* Up to what it quotes, which may hold an indent. */
        const Warning *x = &got->report.warnings[i];
        const Warning *y = &want->report.warnings[i];
        assert_true(x->kind == y->kind && x->unlisted == y->unlisted);
        assert_memory_equal(x->text, y->text, strcspn(y->text, "'"));
    }
    assert_memory_equal(&counts[0], &counts[1], sizeof *counts);
    assert_same_bytes(a->positions.items, b->positions.items,
                      a->positions.count * sizeof(Precise3));
    assert_int_equal(a->colors.count, b->colors.count);
    assert_same_bytes(a->colors.items, b->colors.items, a->colors.count * sizeof(vec3s));
    assert_same_bytes(a->normals.items, b->normals.items, a->normals.count * sizeof(vec3s));
    assert_same_bytes(a->texcoords.items, b->texcoords.items, a->texcoords.count * sizeof(vec2s));
    assert_same_bytes(a->corners.items, b->corners.items, a->corners.count * sizeof(Corner));
    for (size_t i = 0; i < a->elements.count; i++) {
        const Element *x = &a->elements.items[i];
        const Element *y = &b->elements.items[i];
        assert_true(x->primitive == y->primitive && x->first_corner == y->first_corner &&
                    x->corner_count == y->corner_count && x->material == y->material &&
                    x->smoothing == y->smoothing && x->line == y->line);
    }
}

/* An indented line is never plain. */
static void chunks_of_any_size_give_what_the_careful_reader_does(void **state)
{
    static const size_t SIZES[] = {1, 7, 40, 333, 1 << 20};
    (void)state;
    for (uint64_t seed = 1; seed <= 36; seed++) {
        Result careful;
        write_lines(seed, " ");
        read_lines(SIZE_MAX, &careful);
        write_lines(seed, "");
        assert_true(careful.draft.elements.count > 0);
        for (size_t i = 0; i < COUNT_OF(SIZES); i++) {
            Result quick;
            read_lines(SIZES[i], &quick);
            assert_same(&quick, &careful);
            draft_release(&quick.draft);
        }
        draft_release(&careful.draft);
    }
}

static void a_plain_number_has_the_careful_value(void **state)
{
    (void)state;
    uint64_t seed = 5;
    for (int i = 0; i < 20000; i++) {
        char text[64] = "";
        snprintf(text, sizeof text, i % 5 ? "%.*f" : "%.*e", i % 12,
                 (random_unit(&seed) - 0.5) * pow(10, i % 5 ? i % 7 : -(i % 7)));
        double quick = 0;
        double careful = 1;
        assert_ptr_equal(plain_take_decimal(text, &quick), text + strlen(text));
        assert_true(number_parse(span_of(text), &careful));
        assert_near(quick, careful, 0);
    }
}

static void digits_end_at_every_other_byte(void **state)
{
    (void)state;
    for (size_t length = 0; length <= 18; length++) {
        for (int stop = 0; stop < 256; stop++) {
            char text[40] = "987654321098765432";
            text[length] = '\0';
            const uint64_t want = strtoull(text, NULL, 10);
            text[length] = (char)(is_digit((char)stop) ? ' ' : stop);
            uint64_t got = 0;
            assert_ptr_equal(plain_take_digits(text, &got), text + length);
            assert_true(got == want);
        }
    }
}

/* Several chunks and stretches long. Every fifth triangle winds against its normals. */
static void write_ribbon(const char *last_line)
{
    enum { VERTICES = 17000 };
    FILE *file = fopen("ribbon.obj", "w");
    for (int i = 0; i < VERTICES; i++) {
        fprintf(file, "v %d.5 %d 0.%d\nvt 0.%d 1\nvn 0 0.%d 1\n", i / 2, i % 2, i % 3, i, i % 7);
    }
    for (int i = 1; i + 2 <= VERTICES; i++) {
        const int b = i + 1 + (i % 2 != (i % 5 == 0));
        const int c = 2 * i + 3 - b;
        fprintf(file, "f %d/%d/%d %d/%d/%d %d/%d/%d\n", i, i, i, b, b, b, c, c, c);
    }
    fputs(last_line, file);
    assert_int_equal(fclose(file), 0);
}

/* A position that nothing uses makes it go corner by corner. */
static void a_mesh_that_is_copied_equals_one_that_is_built_by_corner(void **state)
{
    Fixture *fixture = *state;
    write_ribbon("");
    const Mesh *copied = load(fixture, "ribbon.obj");
    Scene *first = fixture->scene;
    const double area = fixture->summary.area;
    fixture->scene = NULL;
    write_ribbon("v 0 0 9\nf 1 2 99999\n");
    const Mesh *built = load(fixture, "ribbon.obj");
    assert_says(fixture, "ribbon.obj:68000: warning: face skipped");
    assert_int_equal(copied->unused_positions + 1, built->unused_positions);
    assert_int_equal(copied->face_count, built->face_count);
    assert_int_equal(copied->indices.count, built->indices.count);
    assert_memory_equal(&copied->bounds, &built->bounds, sizeof built->bounds);
    assert_near(area, fixture->summary.area, 0);
    for (size_t i = 0; i < built->indices.count; i++) {
        assert_memory_equal(mesh_corner(copied, i), mesh_corner(built, i), sizeof(Vertex));
    }
    scene_release(first);
}

static void a_file_that_shrinks_while_it_is_read_ends_there(void **state)
{
    (void)state;
    write_text("a.obj", "0123456789");
    InputFile file;
    const char *why = "";
    char text[16] = "";
    size_t size = sizeof text;
    assert_true(file_open("a.obj", UINT64_MAX, &file, &why) && file_read_head(&file, 4, &why));
    assert_true(scratch_resize("a.obj", 6));
    assert_true(file_take(&file, text, &size, &why));
    assert_string_equal(text, "012345");
    assert_true(size == 6 && file.taken == file.size);
    file_close(&file);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(chunks_of_any_size_give_what_the_careful_reader_does),
        TEST(a_plain_number_has_the_careful_value),
        TEST(digits_end_at_every_other_byte),
        TEST(a_mesh_that_is_copied_equals_one_that_is_built_by_corner),
        TEST(a_file_that_shrinks_while_it_is_read_ends_there),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
