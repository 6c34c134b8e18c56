/* Animation, the window's clocks, and culling. */
#include "support.h"

#include "app/window/frame_rate.h"
#include "scene/core/view.h"
#include "viewer/core/playback.h"

#define SQUARE_PATH "<point x='1'/><point z='-1'/><point x='-1'/><point z='1'/></translate>"

/* Where the transforms put a model's origin, at a moment. */
static mat4s placement(Fixture *fixture, const char *transforms, Moment moment)
{
    char text[512];
    snprintf(text, sizeof text,
             "<scene><camera position='0 0 9'/>%s<model command='box 1 1 1'/></scene>", transforms);
    write_text("scene.xml", text);
    load(fixture, "scene.xml");
    assert_true(pose_update(&fixture->pose, fixture->scene, moment));
    return fixture->pose.surfaces.items[0].world_from_mesh;
}

static void a_path_passes_through_its_points_and_faces_along_itself(void **state)
{
    mat4s matrix = placement(*state, "<translate time='8' align='true'>" SQUARE_PATH,
                             (Moment){.seconds = 8002});
    assert_vec3(glms_vec3(matrix.col[3]), 0, 0, -1);
    assert_vec3(glms_vec3(matrix.col[0]), -1, 0, 0);
    assert_vec3(glms_vec3(matrix.col[1]), 0, 1, 0);
    /* Half way between two points, Catmull-Rom weighs four by -1, 9, 9, -1 sixteenths. */
    matrix = placement(*state, "<translate time='8' start='0.125'>" SQUARE_PATH, (Moment){0});
    assert_vec3(glms_vec3(matrix.col[3]), 0.625, 0, -0.625);
    assert_vec3(glms_vec3(matrix.col[0]), 1, 0, 0);
    matrix =
        placement(*state, "<translate time='-8' align='true'>" SQUARE_PATH, (Moment){.seconds = 2});
    assert_vec3(glms_vec3(matrix.col[3]), 0, 0, 1);
    assert_vec3(glms_vec3(matrix.col[0]), -1, 0, 0);
}

static void a_hinge_turns_about_its_pivot(void **state)
{
    static const char SHUT[] = "<hinge angle='90' axisZ='1' pivotX='2'/>";
    static const char OPEN[] = "<hinge angle='90' axisZ='1' pivotX='2' open='true'/>";
    assert_vec3(glms_vec3(placement(*state, SHUT, (Moment){.swing = 1}).col[3]), 2, -2, 0);
    assert_vec3(glms_vec3(placement(*state, SHUT, (Moment){.swing = 0.5F}).col[3]), 2 - sqrt(2),
                -sqrt(2), 0);
    assert_vec3(glms_vec3(placement(*state, OPEN, (Moment){.swing = 0}).col[3]), 2, -2, 0);
    assert_vec3(glms_vec3(placement(*state, OPEN, (Moment){.swing = 1}).col[3]), 0, 0, 0);
}

static void a_swing_reverses_from_where_it_is(void **state)
{
    (void)state;
    Swing swing = swing_reversed((Swing){0}, 10);
    assert_near(swing_at(swing, 10.6), 0.4, 1e-6);
    swing = swing_reversed(swing, 10.6);
    assert_near(swing_at(swing, 10.6), 0.4, 1e-6);
    assert_near(swing_at(swing, 10.9), 0.2, 1e-6);
    assert_true(swing_is_moving(swing, 11.1));
    assert_false(swing_is_moving(swing, 11.3));
}

static void the_clock_pauses_and_changes_speed_without_jumping(void **state)
{
    (void)state;
    Playback playback = playback_start((Moment){.seconds = 5}, 100);
    playback_advance(&playback, 101);
    playback_change_speed(&playback, 2);
    playback_advance(&playback, 102);
    playback.is_paused = true;
    playback_advance(&playback, 150);
    assert_near(playback.moment.seconds, 5 + 1 + 4, 1e-9);
}

static void the_frame_rate_has_its_least_mean_and_most(void **state)
{
    (void)state;
    FrameTimes times = {0};
    frame_times_add(&times, 0.1);
    frame_times_add(&times, 0.025);
    const FrameRate rate = frame_times_rate(&times);
    assert_vec3(vec3_of((float)rate.least, (float)rate.mean, (float)rate.most), 10, 16, 40);
}

static void only_boxes_wholly_behind_a_plane_are_culled(void **state)
{
    (void)state;
    const Frustum frustum =
        frustum_of((View){glms_mat4_identity(), glms_frustum(-1, 1, -1, 1, 1, 10)});
    assert_true(frustum_meets_box(&frustum, (Box){{{-99, -0.1F, -5}}, {{99, 0.1F, -4}}}));
    assert_true(frustum_meets_box(&frustum, (Box){{{-99, -99, -99}}, {{99, 99, 99}}}));
    assert_false(frustum_meets_box(&frustum, (Box){{{5.1F, -1, -5}}, {{9, 1, -4}}}));
    assert_false(frustum_meets_box(&frustum, (Box){{{-1, -1, -0.9F}}, {{1, 1, 5}}}));
    assert_false(frustum_meets_box(&frustum, (Box){{{-1, -1, -12}}, {{1, 1, -11}}}));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_path_passes_through_its_points_and_faces_along_itself),
        TEST(a_hinge_turns_about_its_pivot),
        TEST(a_swing_reverses_from_where_it_is),
        TEST(the_clock_pauses_and_changes_speed_without_jumping),
        TEST(the_frame_rate_has_its_least_mean_and_most),
        TEST(only_boxes_wholly_behind_a_plane_are_culled),
    };
    return cmocka_run_group_tests_name("animation", tests, NULL, NULL);
}
