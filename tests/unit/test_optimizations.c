/* What lets a large model be drawn with less work: solids, simplified copies and previews. */
#include "support.h"

#include "base/core/rect.h"
#include "model/mesh/watertight.h"
#include "model/optimize/rough_level.h"
#include "model/optimize/solid.h"
#include "scene/core/level_job.h"
#include "viewer/core/photo_budget.h"
#include "viewer/core/preview_policy.h"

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
    Mesh *simplified = rough_level_create(mesh, 3000);
    assert_in_range(simplified->indices.count / 3, 2000, 4000);
    assert_near(mesh_part_area(simplified, simplified->parts.items, glms_mat4_identity()),
                16 * GLM_PI, 1.5);
    for (size_t i = 0; i < simplified->vertices.count; i++) {
        assert_near(glms_vec3_norm(simplified->vertices.items[i].position), 2, 1e-5);
    }
    mesh_release(simplified);
}

static const Mesh *with_levels(Fixture *fixture)
{
    level_job_finish(level_job_start(fixture->scene, true), fixture->scene);
    return fixture->scene->meshes.items[0];
}

/* It is cut into several blocks, and has a seam in its texture coordinates. */
static void levels_are_closed_and_stray_no_more_than_they_say(void **state)
{
    generate(*state, "sphere 2 400 200");
    ((Fixture *)*state)->scene->meshes.items[0]->is_textured = true;
    const Mesh *mesh = with_levels(*state);
    assert_in_range(mesh->levels.count, 6, 12);
    for (size_t i = 0; i < mesh->levels.count; i++) {
        const Level level = mesh->levels.items[i];
        Enclosure enclosure;
        assert_true(mesh_enclosure(level.mesh, &enclosure) && enclosure.is_watertight);
        assert_true(level.mesh->indices.count < mesh_level(mesh, i)->indices.count);
        /* The volume that is lost, spread over the surface. */
        assert_near(enclosure.volume, 32 * GLM_PI / 3, 16 * GLM_PI * level.error);
    }
    assert_in_range(mesh_level(mesh, mesh->preview_level)->indices.count / 3, 20000, 50000);
}

static void a_cancelled_job_leaves_the_scene_as_it_was(void **state)
{
    const Mesh *mesh = generate(*state, "sphere 2 400 200");
    level_job_cancel(level_job_start(((Fixture *)*state)->scene, false));
    assert_true(mesh->levels.count == 0 && !mesh->has_all_levels);
}

static void photographs_give_up_surplus_first_and_then_the_largest_is_halved(void **state)
{
    static const struct {
        double bytes;
        int granted[3];
    } CASES[] = {{3, {0, 0, 2}}, {1.4, {1, 0, 2}}, {1.1, {4, 0, 2}}, {0.4, {4, 1, 2}}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        PhotoShare shares[] = {
            {.held = 0, .needed = 4}, {.held = 3, .needed = 0}, {.held = 9, .needed = 2}};
        for (size_t at = 0; at < COUNT_OF(shares) * PHOTO_SIZES; at++) {
            shares[at / PHOTO_SIZES].bytes[at % PHOTO_SIZES] =
                pow(0.25, (double)(at % PHOTO_SIZES));
        }
        photo_budget_share(shares, COUNT_OF(shares), CASES[i].bytes);
        assert_in_range(shares[0].granted, int_min(CASES[i].granted[0], 3), CASES[i].granted[0]);
        assert_int_equal(shares[1].granted, CASES[i].granted[1]);
        assert_int_equal(shares[2].granted, CASES[i].granted[2]);
    }
}

static float scale_for(const PreviewPolicy *policy, FrameCause cause)
{
    return preview_policy_scale(policy, cause, PREVIEW_WHEN_SLOW);
}

static void previews_start_after_two_slow_frames_and_shrink_and_grow(void **state)
{
    (void)state;
    PreviewPolicy policy = {0};
    preview_policy_note_full_frame(&policy, 0.3);
    assert_near(scale_for(&policy, CAUSE_CAMERA), 0, 0);
    assert_near(preview_policy_scale(&policy, CAUSE_CAMERA, PREVIEW_ALWAYS), 1, 0);
    preview_policy_note_full_frame(&policy, 0.3);
    assert_near(scale_for(&policy, CAUSE_CAMERA), 1, 0);
    assert_near(preview_policy_scale(&policy, CAUSE_CAMERA, PREVIEW_NEVER), 0, 0);
    for (int i = 0; i < 100; i++) {
        preview_policy_note_preview(&policy, CAUSE_CAMERA, 0.1);
    }
    assert_near(scale_for(&policy, CAUSE_CAMERA), 0.35, 1e-6);
    for (int i = 0; i < 100; i++) {
        preview_policy_note_preview(&policy, CAUSE_CAMERA, 0.005);
    }
    assert_near(scale_for(&policy, CAUSE_CAMERA), 1, 0);
    preview_policy_note_full_frame(&policy, 0.01);
    assert_near(scale_for(&policy, CAUSE_CAMERA), 0, 0);
}

static void a_still_camera_gets_previews_later_and_at_full_size(void **state)
{
    static const struct {
        double seconds;
        float animation, input;
    } CASES[] = {{0.05, 0, 0}, {0.2, 1, 0}, {2, 1, 1}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        PreviewPolicy policy = {0};
        for (int frame = 0; frame < 9; frame++) {
            preview_policy_note_full_frame(&policy, CASES[i].seconds);
            preview_policy_note_preview(&policy, CAUSE_CAMERA, 0.1);
        }
        assert_near(scale_for(&policy, CAUSE_ANIMATION), CASES[i].animation, 0);
        assert_near(scale_for(&policy, CAUSE_INPUT), CASES[i].input, 0);
        assert_near(preview_policy_scale(&policy, CAUSE_NONE, PREVIEW_ALWAYS), 0, 0);
    }
}

static void quick_previews_of_an_animation_earn_another_try_ever_more_seldom(void **state)
{
    (void)state;
    PreviewPolicy policy = {0};
    int full_frames = 0;
    for (int frame = 0; frame < 1000; frame++) {
        if (scale_for(&policy, CAUSE_ANIMATION) > 0) {
            preview_policy_note_preview(&policy, CAUSE_ANIMATION, 1.0 / 60);
        } else {
            preview_policy_note_full_frame(&policy, 0.2);
            full_frames++;
        }
    }
    assert_int_equal(full_frames, 9);
}

static void distant_rectangles_stay_apart_and_all_are_covered(void **state)
{
    (void)state;
    RectSet set = {0};
    const Rect added[] = {{0, 0, 9, 9},   {5, 5, 9, 9},   {500, 500, 9, 9},
                          {0, 500, 9, 9}, {500, 0, 9, 9}, {250, 250, 9, 9}};
    for (size_t i = 0; i < COUNT_OF(added); i++) {
        rect_set_add(&set, added[i]);
        rect_set_add(&set, (Rect){0});
        assert_int_equal(set.count, int_min(int_max((int)i, 1), RECT_SET_SIZE));
    }
    for (size_t i = 0; i < COUNT_OF(added); i++) {
        bool is_covered = false;
        for (int j = 0; j < set.count; j++) {
            is_covered |= rect_equal(rect_intersection(set.items[j], added[i]), added[i]);
        }
        assert_true(is_covered);
    }
}

static void a_crowd_of_small_meshes_is_simplified_and_a_lone_one_is_not(void **state)
{
    FILE *file = fopen("crowd.xml", "w");
    fputs("<scene><model command='sphere 2 12 6'/>", file);
    for (int i = 0; i < 2000; i++) {
        fputs("<model command='sphere 1 12 6'/>", file);
    }
    fputs("</scene>", file);
    assert_int_equal(fclose(file), 0);
    load(*state, "crowd.xml");
    Scene *scene = ((Fixture *)*state)->scene;
    assert_int_equal(with_levels(*state)->levels.count, 0);
    const Mesh *crowded = scene->meshes.items[1];
    assert_in_range(mesh_level(crowded, crowded->preview_level)->indices.count / 3, 4, 60);
}

static void an_image_that_was_decoded_ahead_is_kept_only_if_it_is_used(void **state)
{
    write_image("first.png", 0xFF0000FF);
    write_image("second.png", 0x00FF00FF);
    write_text("a.mtl", "newmtl a\nmap_Kd first.png\nnewmtl a\nmap_Kd second.png\n");
    load_obj(*state, "mtllib a.mtl\nusemtl a\n" CORNERS OUTWARD);
    const Assets *assets = &((Fixture *)*state)->scene->assets;
    assert_int_equal(assets->images.count, 1);
    assert_true(sources_include(&assets->sources, "first.png") &&
                !sources_include(&assets->sources, "second.png"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(only_closed_shells_that_face_outward_are_solid),
        TEST(a_coarse_copy_has_about_the_triangles_asked_for_and_the_same_shape),
        TEST(levels_are_closed_and_stray_no_more_than_they_say),
        TEST(a_cancelled_job_leaves_the_scene_as_it_was),
        TEST(photographs_give_up_surplus_first_and_then_the_largest_is_halved),
        TEST(previews_start_after_two_slow_frames_and_shrink_and_grow),
        TEST(a_still_camera_gets_previews_later_and_at_full_size),
        TEST(an_image_that_was_decoded_ahead_is_kept_only_if_it_is_used),
        TEST(quick_previews_of_an_animation_earn_another_try_ever_more_seldom),
        TEST(distant_rectangles_stay_apart_and_all_are_covered),
        TEST(a_crowd_of_small_meshes_is_simplified_and_a_lone_one_is_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
