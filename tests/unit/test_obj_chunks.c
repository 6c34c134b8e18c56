/* The quick way through an OBJ file must give what the careful one does, wherever it is cut. */
#include "support.h"

#include "base/number.h"
#include "model/obj.h"

#include <stdio.h>

/* clang-format off */
static const char *const LINES[] = {
    "v 1 2 3", "v -0.000000 .5 2.", "v  1.25\t2 3 ", "v 1e2 2 3", "v 1 2", "v 1 2 3 0.1 0.2 0.3",
    "v 0.12345678901234567 123456789012345678 1234567890123456789", "v 1,5 2 3", "v 1-2 3 4",
    "v 1 2 3\r", "v - . 1", "v", "vt 0.5 0.25", "vt 0.5", "vt 1 2 3", "vt 1 2 3 4", "vt1 2",
    "vn 0 3 4", "vn 0 0 0", "vn 1 1", "f 1 2 3", "f 1/1 2/1 3/1 4/1", "f 3//1 2//1 1//1 ",
    "f 1/1/1 2/2/2 4/1/1", "f -1 -2 -3", "f 0 1 2", "f / 1/ 2//", "f 1 2 3/1/1/1", "f ", "f 1 2 x",
    "f 1 2 999999999", "f 1 2 4294967299", "f 1 2 3 # note", "f 1 2 \\", "v 7 \\ ", "8 9", "# \\",
    "", "l 1 2", "p 1", "s 1", "s off", "usemtl a", "usemtl b", "g part", "curv 1 2",
};
/* clang-format on */

typedef struct Result {
    Report report;
    Draft draft;
    bool read;
} Result;

static void read_lines(uint64_t seed, const char *indent, size_t chunk_bytes, Result *result)
{
    enum { LINE_COUNT = 80, ROOM = 80 * LINE_COUNT };
    Bytes text = {malloc(ROOM), 0};
    const char *last_end = seed % 2 ? "\n" : "";
    for (size_t i = 1; i <= LINE_COUNT; i++) {
        text.size += (size_t)snprintf(text.data + text.size, ROOM - text.size, "%s%s%s", indent,
                                      LINES[random_below(&seed, COUNT_OF(LINES))],
                                      i < LINE_COUNT ? "\n" : last_end);
    }
    Scene *scene = scene_create();
    *result = (Result){.draft = {.path = "a.obj", .report = &result->report}};
    result->read = obj_read_in_chunks(&text, chunk_bytes, &result->draft, &scene->assets);
    scene_release(scene);
    free(text.data);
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
    assert_memory_equal(&counts[0], &counts[1], sizeof *counts);
    assert_same_bytes(a->positions.items, b->positions.items,
                      a->positions.count * sizeof(Precise3));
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
    for (uint64_t seed = 1; seed <= 24; seed++) {
        Result careful;
        read_lines(seed, " ", SIZE_MAX, &careful);
        assert_true(careful.draft.elements.count > 0);
        for (size_t i = 0; i < COUNT_OF(SIZES); i++) {
            Result quick;
            read_lines(seed, "", SIZES[i], &quick);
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
        char text[64];
        snprintf(text, sizeof text, "%.*f", i % 12, (random_unit(&seed) - 0.5) * pow(10, i % 7));
        double quick = 0;
        double careful = 1;
        assert_ptr_equal(number_take_plain(text, &quick), text + strlen(text));
        assert_true(number_parse(span_of(text), &careful));
        assert_near(quick, careful, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(chunks_of_any_size_give_what_the_careful_reader_does),
        TEST(a_plain_number_has_the_careful_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
