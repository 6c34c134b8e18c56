/* What lets a large model be drawn with less work: solids, coarse copies and the pace of frames. */
#include "support.h"

#include "app/pace.h"
#include "model/coarse.h"
#include "model/solid.h"

#define CORNERS "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n"
#define SMALL_CORNERS "v 5 0 0\nv 5.1 0 0\nv 5 0.1 0\nv 5 0 0.1\n"
#define OUTWARD "f -4 -2 -3\nf -4 -3 -1\nf -4 -1 -2\nf -3 -2 -1\n"
#define INWARD "f -4 -3 -2\nf -4 -1 -3\nf -4 -2 -1\nf -3 -1 -2\n"

static void only_closed_shells_that_face_outward_are_solid(void **state)
{
    static const struct {
        const char *text;
        bool solid;
    } CASES[] = {
        {"s 1\n" CORNERS OUTWARD, true},
        {"s 1\n" CORNERS OUTWARD SMALL_CORNERS OUTWARD, true},
        {"s 1\n" CORNERS INWARD, false},
        {"s 1\n" CORNERS OUTWARD SMALL_CORNERS INWARD, false},
        {"s 1\n" CORNERS "f 1 2 4\nf 1 4 3\nf 2 3 4\n", false},
        {"s 1\n" CORNERS "f 1 2 3\nf 1 2 4\nf 1 4 3\nf 2 3 4\n", false},
        {"s 1\n" CORNERS "f 2 3 4\nf 4 3 2\n", false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Mesh *mesh = load_obj(*state, CASES[i].text);
        assert_int_equal(part_is_solid(mesh, mesh->parts.items), CASES[i].solid);
    }
    const Mesh *with_a_seam = generate(*state, "sphere 1 40 20");
    assert_true(part_is_solid(with_a_seam, with_a_seam->parts.items));
}

static void a_coarse_copy_has_about_the_triangles_asked_for_and_the_same_shape(void **state)
{
    const Mesh *mesh = generate(*state, "sphere 2 300 150");
    Mesh *coarse = mesh_coarsen(mesh, 3000);
    assert_in_range(coarse->indices.count / 3, 2000, 4000);
    assert_near(mesh_part_area(coarse, coarse->parts.items, glms_mat4_identity()), 16 * GLM_PI,
                1.5);
    for (size_t i = 0; i < coarse->vertices.count; i++) {
        assert_near(glms_vec3_norm(coarse->vertices.items[i].position), 2, 1e-5);
    }
    mesh_release(coarse);
}

static void sketches_start_after_two_slow_frames_and_shrink_and_grow(void **state)
{
    (void)state;
    Pace pace = {0};
    pace_note_frame(&pace, false, 0.3);
    assert_false(pace_wants_sketch(&pace, SKETCH_WHEN_SLOW));
    assert_true(pace_wants_sketch(&pace, SKETCH_ALWAYS));
    pace_note_frame(&pace, false, 0.3);
    assert_true(pace_wants_sketch(&pace, SKETCH_WHEN_SLOW));
    assert_false(pace_wants_sketch(&pace, SKETCH_NEVER));
    for (int i = 0; i < 100; i++) {
        pace_note_frame(&pace, true, 0.1);
    }
    assert_near(pace_scale(&pace), 0.35, 1e-6);
    for (int i = 0; i < 100; i++) {
        pace_note_frame(&pace, true, 0.005);
    }
    assert_near(pace_scale(&pace), 1, 0);
    pace_note_frame(&pace, false, 0.01);
    assert_false(pace_wants_sketch(&pace, SKETCH_WHEN_SLOW));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(only_closed_shells_that_face_outward_are_solid),
        TEST(a_coarse_copy_has_about_the_triangles_asked_for_and_the_same_shape),
        TEST(sketches_start_after_two_slow_frames_and_shrink_and_grow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
