/* The camera among walls. */
#include "support.h"

#include "viewer/navigation/guard.h"

enum { FRAMES_A_SECOND = 60, FRAMES_A_TURN = 240 };

/* A ball on the ground, seen from 10 away along +Z, and one more box. */
static const Pose *scene_with_box(Fixture *fixture, const char *place, const char *size)
{
    char text[512];
    snprintf(text, sizeof text,
             "<scene><camera position='0 1 10' target='0 1 0'/>"
             "<group><translate y='-0.5'/><model command='box 90 1 90'/></group>"
             "<group><translate y='1'/><model command='sphere 1 16 16'/></group>"
             "<group><translate %s/><model command='box %s'/></group></scene>",
             place, size);
    write_text("a.xml", text);
    assert_true(try_load(fixture, "a.xml"));
    return &fixture->pose;
}

typedef struct Orbit {
    float least_reach, largest_jump, last_reach, farthest_right;
} Orbit;

static Orbit go_round(const Pose *pose)
{
    Camera camera = pose->scene->camera;
    Guard guard = {0};
    Orbit orbit = {.least_reach = camera.distance, .last_reach = camera.distance};
    guard_reset(&guard, &camera);
    for (int frame = 0; frame < FRAMES_A_TURN; frame++) {
        camera_orbit(&camera, 360.0F / FRAMES_A_TURN, 0);
        Camera shown = camera;
        shown.distance = guard_update(&guard, pose, &camera, 1.0F / FRAMES_A_SECOND);
        orbit.least_reach = fminf(orbit.least_reach, shown.distance);
        orbit.largest_jump = fmaxf(orbit.largest_jump, fabsf(shown.distance - orbit.last_reach));
        orbit.farthest_right = fmaxf(orbit.farthest_right, camera_position(&shown).x);
        orbit.last_reach = shown.distance;
    }
    return orbit;
}

static void the_camera_comes_in_smoothly_before_a_wall_and_goes_out_after(void **state)
{
    const Orbit orbit = go_round(scene_with_box(*state, "x='6.5'", "1 20 40"));
    assert_true(orbit.farthest_right < 6 && orbit.least_reach > 5);
    assert_true(orbit.largest_jump < 0.3F);
    assert_near(orbit.last_reach, 10, 0.1);
}

static void a_post_does_not_move_it(void **state)
{
    assert_near(go_round(scene_with_box(*state, "x='5'", "0.2 20 0.2")).least_reach, 10, 0);
}

static void nor_does_the_thing_that_the_target_is_in(void **state)
{
    assert_near(go_round(scene_with_box(*state, "y='1'", "8 4 5")).least_reach, 10, 0);
}

static void it_stays_above_the_ground(void **state)
{
    const Pose *pose = scene_with_box(*state, "x='40'", "1 1 1");
    Camera camera = pose->scene->camera;
    Guard guard = {0};
    guard_reset(&guard, &camera);
    camera_orbit(&camera, 0, -60);
    camera.distance = guard_update(&guard, pose, &camera, 1);
    assert_near(camera_position(&camera).y, 0.3, 0.25);
}

static void flight_slides_along_a_wall_and_stops_in_a_corner(void **state)
{
    const Pose *pose = scene_with_box(*state, "x='6.5'", "1 20 40");
    const vec3s from = vec3_of(4, 2, 0);
    assert_vec3(guard_slide(pose, from, vec3_of(5, 2, 1)), 5, 2, 1);
    assert_vec3(guard_slide(pose, from, vec3_of(9, 2, 5)), 5.7, 2, 5);
    assert_vec3(guard_slide(pose, from, vec3_of(9, -4, 0)), 5.7, 0.3, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_camera_comes_in_smoothly_before_a_wall_and_goes_out_after),
        TEST(a_post_does_not_move_it),
        TEST(nor_does_the_thing_that_the_target_is_in),
        TEST(it_stays_above_the_ground),
        TEST(flight_slides_along_a_wall_and_stops_in_a_corner),
    };
    return cmocka_run_group_tests_name("guard", tests, NULL, NULL);
}
