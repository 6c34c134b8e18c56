/* The camera, and the keys that move it. */
#include "support.h"

#include "scene/core/view.h"
#include "viewer/navigation/motion.h"

static void a_camera_stands_where_it_was_put_and_looks_at_its_target(void **state)
{
    (void)state;
    const Camera camera = camera_looking_at(vec3_of(3, 5, -12), vec3_of(0, 1, 0), 40);
    assert_vec3(camera_position(&camera), 3, 5, -12);
    assert_vec3(transform_point(camera_eye_from_world(&camera), camera.target), 0, 0, -13);
}

static void orbiting_stops_at_the_poles_and_never_flips(void **state)
{
    (void)state;
    for (int direction = -1; direction <= 1; direction += 2) {
        Camera camera = camera_looking_at(vec3_of(0, 0, 5), glms_vec3_zero(), 40);
        for (int step = 0; step < 40; step++) {
            camera_orbit(&camera, 0, 7 * (float)direction);
            assert_vec3(transform_direction(camera_eye_from_world(&camera), vec3_of(1, 0, 0)), 1, 0,
                        0);
        }
        assert_vec3(camera_position(&camera), 0, 5 * direction, 0);
    }
}

static void panning_moves_the_target_by_a_share_of_the_picture(void **state)
{
    (void)state;
    Camera camera = camera_looking_at(vec3_of(4, 0, 0), glms_vec3_zero(), 90);
    camera_pan(&camera, 1, 0.25F, 0.5F);
    assert_vec3(camera.target, 0, 4, -2);
}

static void zooming_has_ends(void **state)
{
    (void)state;
    Camera camera = camera_framing(glms_vec3_zero(), 2);
    camera_zoom(&camera, 1e-30F, camera_zoom_range(2));
    assert_near(camera.distance, 2e-4, 1e-9);
    camera_zoom(&camera, 1e30F, camera_zoom_range(2));
    assert_near(camera.distance, 200, 1e-3);
}

static float azimuth_after_a_second_at(int frames_a_second)
{
    Camera camera = camera_looking_at(vec3_of(0, 0, 5), glms_vec3_zero(), 40);
    Motions motions = {0};
    motions_press(&motions, MOTION_ORBIT_RIGHT, 100);
    for (int frame = 1; frame < frames_a_second; frame++) {
        motions_apply(&motions, 100 + (double)frame / frames_a_second, &camera,
                      camera_zoom_range(1), false);
    }
    motions_release(&motions, MOTION_ORBIT_RIGHT, 101);
    motions_apply(&motions, 107, &camera, camera_zoom_range(1), false);
    return camera.azimuth_degrees;
}

static void a_held_key_turns_at_one_speed_at_any_frame_rate(void **state)
{
    (void)state;
    assert_near(azimuth_after_a_second_at(1), 90, 0.01);
    assert_near(azimuth_after_a_second_at(7), 90, 0.01);
    assert_near(azimuth_after_a_second_at(240), 90, 0.01);
}

static void the_shortest_tap_still_turns_and_then_stops(void **state)
{
    (void)state;
    Camera camera = camera_looking_at(vec3_of(0, 0, 5), glms_vec3_zero(), 40);
    Motions motions = {0};
    motions_press(&motions, MOTION_ORBIT_UP, 5);
    motions_release(&motions, MOTION_ORBIT_UP, 5);
    assert_true(motions_apply(&motions, 6, &camera, camera_zoom_range(1), false));
    assert_near(camera.elevation_degrees, 3.6, 1e-4);
    assert_false(motions_apply(&motions, 7, &camera, camera_zoom_range(1), false));
}

static void a_bare_model_of_any_size_is_in_view_from_every_side(void **state)
{
    Fixture *fixture = *state;
    const double sizes[] = {1e-12, 1e-3, 1, 1e4, 1e15};
    uint64_t seed = 1;
    for (size_t i = 0; i < COUNT_OF(sizes) * 20; i++) {
        const double size = sizes[i % COUNT_OF(sizes)];
        char text[256];
        snprintf(text, sizeof text, "v %g 0 0\nv %g %g 0\nv %g 0 %g\nf 1 2 3\n", 50 * size,
                 51 * size, size, 50 * size, size);
        const Mesh *mesh = load_obj(fixture, text);
        Camera camera = fixture->scene->camera;
        camera_orbit(&camera, (float)random_below(&seed, 360),
                     (float)random_below(&seed, 220) - 120);
        const View view = view_from_camera(&camera, &fixture->pose, i % 2 ? 0.4F : 1.8F, false);
        const mat4s eye_from_mesh =
            glms_mat4_mul(view.eye_from_world, fixture->pose.surfaces.items[0].world_from_mesh);
        for (size_t v = 0; v < mesh->vertices.count; v++) {
            const vec3s eye = transform_point(eye_from_mesh, mesh->vertices.items[v].position);
            const vec4s clip = glms_mat4_mulv(view.clip_from_eye, glms_vec4(eye, 1));
            assert_true(glms_vec3_max(glms_vec3_abs(glms_vec3(clip))) < clip.w);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_camera_stands_where_it_was_put_and_looks_at_its_target),
        TEST(orbiting_stops_at_the_poles_and_never_flips),
        TEST(panning_moves_the_target_by_a_share_of_the_picture),
        TEST(zooming_has_ends),
        TEST(a_held_key_turns_at_one_speed_at_any_frame_rate),
        TEST(the_shortest_tap_still_turns_and_then_stops),
        TEST(a_bare_model_of_any_size_is_in_view_from_every_side),
    };
    return cmocka_run_group_tests_name("camera", tests, NULL, NULL);
}
