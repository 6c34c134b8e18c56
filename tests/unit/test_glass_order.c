/* The order in which glass is drawn, against its depth along rays. */
#include "support.h"

#include "render/glass/glass_order.h"

enum { RAYS = 300 };

static double between(uint64_t *seed, double low, double high)
{
    return low + (high - low) * random_unit(seed);
}

static Camera random_camera(uint64_t *seed)
{
    Camera camera = camera_framing(glms_vec3_zero(), 1.5F);
    camera_orbit(&camera, (float)between(seed, 0, 360), (float)between(seed, -110, 70));
    camera.orthographic = random_below(seed, 3) == 0;
    camera.distance = (float)between(seed, 0.3, 6); /* often among the panes */
    camera.fov_degrees = (float)between(seed, 20, 100);
    return camera;
}

/* The depth at which the ray through a point of the picture meets a triangle, if it does. A ray
 * along an edge could count for both neighbours or neither, and is called off. */
static bool hit(const GlassOrder *order, size_t first_index, mat4s clip_from_world, vec2s at,
                double *depth, bool *grazes)
{
    Precise3 corners[3];
    double zs[3];
    for (size_t c = 0; c < 3; c++) {
        const vec3s position =
            order->mesh.vertices.items[order->indices.items[first_index + c]].position;
        const vec4s clip = glms_mat4_mulv(clip_from_world, glms_vec4(position, 1));
        corners[c] =
            (Precise3){{clip.x - (double)at.x * clip.w, clip.y - (double)at.y * clip.w, clip.w}};
        zs[c] = clip.z;
    }
    double weights[3];
    for (size_t c = 0; c < 3; c++) {
        weights[c] = precise_cross(corners[(c + 1) % 3], corners[(c + 2) % 3]).raw[2];
    }
    const double sum = weights[0] + weights[1] + weights[2];
    double least = 1;
    double z = 0;
    double w = 0;
    for (size_t c = 0; c < 3 && sum != 0; c++) {
        least = fmin(least, weights[c] / sum);
        z += weights[c] / sum * zs[c];
        w += weights[c] / sum * corners[c].raw[2];
    }
    *grazes |= sum != 0 && fabs(least) < 2e-3;
    *depth = z;
    return least > 0 && w > 0 && z > -w;
}

/* Returns how many rays met the glass out of order. Counts those that met two layers or more. */
static size_t rays_out_of_order(const GlassOrder *order, View view, uint64_t *seed,
                                size_t *telling_rays)
{
    const mat4s clip_from_world = glms_mat4_mul(view.clip_from_eye, view.eye_from_world);
    size_t wrong = 0;
    for (int ray = 0; ray < RAYS; ray++) {
        const vec2s at = {{(float)between(seed, -1, 1), (float)between(seed, -1, 1)}};
        double last = INFINITY;
        size_t hits = 0;
        bool grazes = false;
        bool in_order = true;
        for (const GlassRun *run = order->runs.items; run < order->runs.items + order->runs.count;
             run++) {
            size_t hits_in_run = 0;
            for (size_t i = 0; i < run->index_count; i += 3) {
                double depth = 0;
                if (hit(order, run->first_index + i, clip_from_world, at, &depth, &grazes)) {
                    in_order &= depth < last + 1e-4 && ++hits_in_run == 1;
                    last = depth;
                    hits++;
                }
            }
        }
        wrong += !grazes && !in_order;
        *telling_rays += !grazes && hits > 1;
    }
    return wrong;
}

static void write_random_panes(uint64_t *seed)
{
    FILE *file = fopen("scene.xml", "w");
    fputs("<scene>", file);
    for (size_t count = 2 + random_below(seed, 9); count > 0; count--) {
        const double v[] = {between(seed, -0.7, 0.7), between(seed, -0.7, 0.7),
                            between(seed, -0.7, 0.7), between(seed, 0, 360),
                            between(seed, -1, 1),     between(seed, -1, 1),
                            between(seed, 0.1, 2)};
        fprintf(file,
                "<group><translate x='%f' y='%f' z='%f'/><rotate angle='%f' axisX='%f' axisY='%f' "
                "axisZ='1' %s/>"
                "<scale x='%f'/><model command='%s' opacity='0.5'/></group>",
                v[0], v[1], v[2], v[3], v[4], v[5], count % 4 ? "" : "time='7'", v[6],
                count % 5 ? "plane 2" : "sphere 0.6 5 3");
    }
    fputs("</scene>", file);
    fclose(file);
}

static double area_of(const GlassMesh *mesh)
{
    double sum = 0;
    for (size_t i = 0; i < mesh->triangles.count; i++) {
        sum += mesh->triangles.items[i].halves ? 0 : precise_length(glass_area_vector(mesh, i)) / 2;
    }
    return sum;
}

static void random_crossing_panes_are_drawn_back_to_front_along_every_ray(void **state)
{
    Fixture *fixture = *state;
    size_t telling_rays = 0;
    size_t wrong_by_triangle = 0;
    for (uint64_t round = 0; round < 120; round++) {
        uint64_t seed = round;
        write_random_panes(&seed);
        load(fixture, "scene.xml");
        GlassOrder order = {0};
        View view;
        for (int frame = 0; frame < 4; frame++) {
            const Camera camera = random_camera(&seed);
            assert_true(
                pose_update(&fixture->pose, fixture->scene, (Moment){.seconds = frame % 3}));
            view = view_from_camera(&camera, &fixture->pose, 1.3F, false);
            assert_true(glass_order_update(&order, &fixture->pose, view, GLASS_EXACT));
            assert_int_equal(order.method_used, GLASS_EXACT);
            assert_int_equal(rays_out_of_order(&order, view, &seed, &telling_rays), 0);
            assert_near(area_of(&order.mesh) / fixture->summary.area, 1, 1e-4);
        }
        assert_true(glass_order_update(&order, &fixture->pose, view, GLASS_BY_TRIANGLE));
        wrong_by_triangle += rays_out_of_order(&order, view, &seed, &(size_t){0});
        glass_order_release(&order);
    }
    /* The rays had plenty to tell, and they do catch a sort that is not exact. */
    assert_true(telling_rays > 10000);
    assert_true(wrong_by_triangle > 1000);
}

static void three_sticks_that_overlap_in_a_circle_are_cut(void **state)
{
    Fixture *fixture = *state;
    write_text("stick.obj", "v -1.5 -0.75 -0.3\nv 1.5 -0.5 0.3\nv -1.5 -0.25 -0.3\nf 1 2 3\n");
    write_text("scene.xml",
               "<scene><camera position='0 0 6'/><model file='stick.obj' opacity='0.5'/>"
               "<rotate angle='120' axisZ='1'/><model file='stick.obj' opacity='0.5'/>"
               "<rotate angle='120' axisZ='1'/><model file='stick.obj' opacity='0.5'/></scene>");
    load(fixture, "scene.xml");
    const View view = view_from_camera(&fixture->scene->camera, &fixture->pose, 1, false);
    GlassOrder order = {0};
    assert_true(glass_order_update(&order, &fixture->pose, view, GLASS_EXACT));
    assert_int_equal(order.after_moving.triangles, 3);
    assert_true(order.mesh.triangles.count > 3);
    uint64_t seed = 3;
    size_t telling_rays = 0;
    while (telling_rays < 100) {
        assert_int_equal(rays_out_of_order(&order, view, &seed, &telling_rays), 0);
    }
    glass_order_release(&order);
}

static void past_the_budget_it_sorts_by_triangle_and_says_so(void **state)
{
    Fixture *fixture = *state;
    write_text("scene.xml", "<scene><model command='sphere 1 200 150' opacity='0.5'/></scene>");
    load(fixture, "scene.xml");
    GlassOrder order = {0};
    assert_true(glass_order_update(
        &order, &fixture->pose, view_from_camera(&fixture->scene->camera, &fixture->pose, 1, false),
        GLASS_EXACT));
    assert_int_equal(order.method_used, GLASS_BY_TRIANGLE);
    assert_int_equal(order.indices.count, 3 * fixture->summary.primitives[PRIMITIVE_TRIANGLES]);
    glass_order_release(&order);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(random_crossing_panes_are_drawn_back_to_front_along_every_ray),
        TEST(three_sticks_that_overlap_in_a_circle_are_cut),
        TEST(past_the_budget_it_sorts_by_triangle_and_says_so),
    };
    return cmocka_run_group_tests_name("glass order", tests, NULL, NULL);
}
