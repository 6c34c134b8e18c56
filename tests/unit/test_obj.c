/* OBJ files as people have them. */
#include "support.h"

#include "base/core/unicode.h"

#define TRIANGLE "v 0 0 0\nv 2 0 0\nv 0 3 0\n"

static void every_corner_form_can_be_mixed_in_one_face(void **state)
{
    const Mesh *mesh =
        load_obj(*state, TRIANGLE "v -1 1 0\nvt 0.25 0.5\nvn 0 0.6 0.8\nf 1 2/1 -2//-1 4/1/1\n");
    assert_quiet((Fixture *)*state);
    assert_near(mesh->vertices.items[1].texcoord.y, 0.5, 0);
    assert_vec3(mesh->vertices.items[1].normal, 0, 0, 1);
    assert_vec3(mesh->vertices.items[2].normal, 0, 0.6, 0.8);
    assert_near(mesh->vertices.items[3].texcoord.x, 0.25, 0);
}

static void faces_may_come_before_their_vertices(void **state)
{
    Fixture *fixture = *state;
    load_obj(fixture, "f 1 2 3\n" TRIANGLE);
    assert_near(fixture->summary.area, 3, 1e-6);
}

static void a_broken_face_is_skipped_with_its_line(void **state)
{
    static const char *const FACES[] = {"f 1 2 9",
                                        "f 1 2 0",
                                        "f 1 2 -9",
                                        "f 1",
                                        "f",
                                        "f 1 2 x",
                                        "f 1 2 3/1/1/1",
                                        "f 1 2 99999999999999999999999",
                                        "f 1 2 4294967299",
                                        "f 1 2 2.5"};
    Fixture *fixture = *state;
    for (size_t i = 0; i < COUNT_OF(FACES); i++) {
        char text[256];
        snprintf(text, sizeof text, "v 0 0 \\\n0\nv 2 0 0\nv 0 3 0\n%s\nf 1 2 3\n", FACES[i]);
        load_obj(fixture, text);
        assert_says(fixture, "model.obj:5: warning: face skipped");
        assert_int_equal(fixture->summary.faces, 1);
    }
}

static void a_broken_vertex_keeps_its_number(void **state)
{
    Fixture *fixture = *state;
    load_obj(fixture, "v 1 nan 0\nv 1 2\nv 1e40 0 0\n" TRIANGLE "f 4 5 6\nf 1 5 6\n");
    assert_says(fixture, "model.obj:2: warning: the vertex '1 2'");
    assert_says(fixture, "model.obj:8: warning: face skipped");
    assert_near(fixture->summary.area, 3, 1e-6);
    assert_vec3(vec3_narrow(fixture->summary.size), 2, 3, 0);
}

static void a_comment_that_ends_in_a_backslash_swallows_nothing(void **state)
{
    Fixture *fixture = *state;
    load_obj(fixture, "# from C:\\models\\\n" TRIANGLE "f 1 2 3 # last\n");
    assert_quiet(fixture);
}

static void what_is_not_drawn_gets_one_warning(void **state)
{
    Fixture *fixture = *state;
    load_obj(fixture, TRIANGLE "f 1 2 3\ncstype bezier\ndeg 3\ncurv 0 1 1 2 3\nparm u 0 1\nend\n");
    assert_int_equal(fixture->report.warning_count, 1);
    assert_says(fixture, "model.obj:5: warning: 'cstype' is not drawn");
}

static void vertices_alone_are_a_cloud_but_control_points_are_not(void **state)
{
    Fixture *fixture = *state;
    load_obj(fixture, TRIANGLE);
    assert_int_equal(fixture->summary.primitives[PRIMITIVE_POINTS], 3);
    write_text("model.obj", TRIANGLE "cstype bezier\nsurf 0 1 0 1 1 2 3\n");
    assert_false(try_load(fixture, "model.obj"));
    assert_says(fixture, "nothing to show");
}

static void vertex_colours_have_three_forms(void **state)
{
    static const char *const FILES[] = {
        "v 0 0 0 1 0.2 0\nv 1 0 0 0 0 0\nv 0 1 0 0 0 0\nf 1 2 3\n",
        "v 0 0 0 255 51 0 255\nv 1 0 0 0 0 0\nv 0 1 0 0 0 0\nf 1 2 3\n",
        TRIANGLE "#MRGB 00FF3300ff000000\n#MRGB ff000000\nf 1 2 3\n",
    };
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        const Mesh *mesh = load_obj(*state, FILES[i]);
        assert_true(mesh->parts.items[0].has_colors);
        assert_memory_equal(mesh_corner(mesh, 0)->color, "\xFF\x33\x00", 3);
        assert_memory_equal(mesh_corner(mesh, 2)->color, "\x00\x00\x00", 3);
    }
    assert_false(
        load_obj(*state, "v 0 0 0 1\nv 1 0 0 1\nv 0 1 0 1\nf 1 2 3")->parts.items[0].has_colors);
}

static void survey_coordinates_keep_their_millimetres(void **state)
{
    const Mesh *mesh =
        load_obj(*state, "v 512345.001 5412345.001 300\nv 512445.002 5412345.001 300\n"
                         "v 512345.001 5412345.004 300\nf 1 2 3\n");
    assert_near(mesh_corner(mesh, 2)->position.y - mesh_corner(mesh, 0)->position.y, 0.003, 1e-6);
    assert_near(mesh_corner(mesh, 1)->position.x + mesh->origin.raw[0], 512445.002, 1e-5);
}

static void other_kinds_of_file_are_named(void **state)
{
    static const char *const CASES[][2] = {{"PK\3\4....", "zip is damaged"},
                                           {"\n<!DOCTYPE html>", "web page"},

                                           {"", "empty"},
                                           {"hello", "no vertices"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        write_text("model.obj", CASES[i][0]);
        assert_false(try_load(*state, "model.obj"));
        assert_says((Fixture *)*state, CASES[i][1]);
    }
}

/* A random mesh, in a random choice of every spelling that means the same. */

enum { RANDOM_VERTICES = 12, RANDOM_FACES = 10 };

typedef struct Speller {
    uint64_t *seed;
    const char *line_end;
    char text[1 << 15];
    size_t used;
} Speller;

#define PICK(speller, choices) ((choices)[random_below((speller)->seed, COUNT_OF(choices))])

static void put(Speller *speller, const char *text)
{
    speller->used += (size_t)snprintf(speller->text + speller->used,
                                      sizeof speller->text - speller->used, "%s", text);
}

static void put_gap(Speller *speller)
{
    static const char *const GAPS[] = {" ", " ", "\t", "   ", " \t ", " \\"};
    const char *gap = PICK(speller, GAPS);
    put(speller, gap);
    put(speller, strchr(gap, '\\') ? speller->line_end : "");
}

static void end_line(Speller *speller)
{
    static const char *const TAILS[] = {"", "", " ", " # f 1 2 3", "\t#caf\xC3\xA9"};
    put(speller, PICK(speller, TAILS));
    put(speller, speller->line_end);
    put(speller, random_below(speller->seed, 8) == 0 ? speller->line_end : "");
}

static void put_number(Speller *speller, double value)
{
    char text[6][64];
    snprintf(text[0], sizeof text[0], "%g", value);
    snprintf(text[1], sizeof text[1], "%+.12f", value);
    snprintf(text[2], sizeof text[2], "%.8E", value);
    snprintf(text[3], sizeof text[3], "%.0fe-3", value * 1000);
    snprintf(text[4], sizeof text[4], "%012.3f", value);
    snprintf(text[5], sizeof text[5], "%a", value);
    char *chosen = PICK(speller, text);
    char *point = strchr(chosen, '.');
    if (point && chosen != text[5] && random_below(speller->seed, 4) == 0) {
        *point = ',';
    }
    put_gap(speller);
    put(speller, chosen);
}

static void put_corner(Speller *speller, size_t vertex)
{
    static const char *const TAILS[] = {"", "/1", "//1", "/1/1", "/-1/-1", "/", "//"};
    char text[32];
    snprintf(text, sizeof text, "%d%s",
             (int)vertex + (random_below(speller->seed, 2) ? 1 : -RANDOM_VERTICES),
             PICK(speller, TAILS));
    put_gap(speller);
    put(speller, text);
}

/* Width 1 is UTF-8. */
static void write_encoded(const char *text, size_t width, bool big_endian, bool with_mark)
{
    FILE *file = fopen("model.obj", "wb");
    for (Span rest = span_of(text); !span_is_empty(rest); with_mark = false) {
        const uint32_t character = with_mark ? 0xFEFF : unicode_take(&rest);
        char bytes[UTF8_MOST_BYTES];
        for (size_t i = 0; i < width; i++) {
            bytes[big_endian ? width - 1 - i : i] = (char)(character >> 8 * i);
        }
        fwrite(bytes, 1, width == 1 ? unicode_put(character, bytes) : width, file);
    }
    fclose(file);
}

static void a_random_mesh_reads_back_the_same_in_any_spelling(void **state)
{
    static const char *const LINE_ENDS[] = {"\n", "\r\n", "\r", "\r\r\n"};
    static const size_t WIDTHS[] = {1, 1, 2, 4};
    for (uint64_t round = 0; round < 400; round++) {
        uint64_t seed = round;
        Speller speller = {.seed = &seed};
        speller.line_end = PICK(&speller, LINE_ENDS);
        double positions[RANDOM_VERTICES][3];
        size_t corners[RANDOM_FACES * 3];
        /* The normal is zero, so that it never turns a face round. */
        put(&speller, "vt 0 0");
        end_line(&speller);
        put(&speller, "vn 0 0 0");
        end_line(&speller);
        for (size_t v = 0; v < RANDOM_VERTICES; v++) {
            put(&speller, v % 3 ? "v" : "  v");
            for (int axis = 0; axis < 3; axis++) {
                positions[v][axis] = ((double)random_below(&seed, 800) - 400) / 8;
                put_number(&speller, positions[v][axis]);
            }
            end_line(&speller);
        }
        for (size_t c = 0; c < COUNT_OF(corners); c++) {
            put(&speller, c % 3 == 0 ? "f" : "");
            corners[c] = random_below(&seed, RANDOM_VERTICES);
            put_corner(&speller, corners[c]);
            if (c % 3 == 2 && c + 1 < COUNT_OF(corners)) {
                end_line(&speller);
            }
        }
        write_encoded(speller.text, PICK(&speller, WIDTHS), round % 2, round % 3 == 0);

        const Mesh *mesh = load(*state, "model.obj");
        assert_quiet((Fixture *)*state);
        assert_int_equal(mesh->indices.count, COUNT_OF(corners));
        for (size_t c = 0; c < COUNT_OF(corners); c++) {
            const double *want = positions[corners[c]];
            assert_vec3(mesh_corner(mesh, c)->position, want[0], want[1], want[2]);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_corner_form_can_be_mixed_in_one_face),
        TEST(faces_may_come_before_their_vertices),
        TEST(a_broken_face_is_skipped_with_its_line),
        TEST(a_broken_vertex_keeps_its_number),
        TEST(a_comment_that_ends_in_a_backslash_swallows_nothing),
        TEST(what_is_not_drawn_gets_one_warning),
        TEST(vertices_alone_are_a_cloud_but_control_points_are_not),
        TEST(vertex_colours_have_three_forms),
        TEST(survey_coordinates_keep_their_millimetres),
        TEST(other_kinds_of_file_are_named),
        TEST(a_random_mesh_reads_back_the_same_in_any_spelling),
    };
    return cmocka_run_group_tests_name("OBJ", tests, NULL, NULL);
}
