/* Strips, clusters and cones must lose no triangle that could be seen. */
#include "support.h"

#include "model/optimize/strip.h"
#include "render/lists/culling.h"
#include "scene/core/optimizations.h"

/* The same for any rotation of the corners, but not for their reverse. */
static uint64_t mark_of(uint32_t a, uint32_t b, uint32_t c)
{
    return precise_hash((Precise3){{a, b, c}}) + precise_hash((Precise3){{b, c, a}}) +
           precise_hash((Precise3){{c, a, b}});
}

/* Over the triangles that cover something, as GL would take them from the indices. */
static uint64_t sum_marks(const uint32_t *indices, size_t count, bool is_strip)
{
    uint64_t sum = 0;
    for (size_t i = 0; i + 2 < count; i += is_strip ? 1 : 3) {
        const size_t odd = is_strip && i % 2;
        const uint32_t a = indices[i + odd];
        const uint32_t b = indices[i + 1 - odd];
        const uint32_t c = indices[i + 2];
        sum += a != b && b != c && c != a ? mark_of(a, b, c) : 0;
    }
    return sum;
}

/* Few vertices make many shared edges, and repeated and degenerate triangles too. */
static void a_strip_has_the_same_triangles_wound_the_same_way(void **state)
{
    (void)state;
    uint32_t indices[3 * STRIP_MOST_TRIANGLES];
    uint64_t seed = 3;
    size_t strips = 0;
    for (size_t round = 0; round < 400; round++) {
        const size_t count = round == 0 ? STRIP_MOST_TRIANGLES : 1 + random_below(&seed, 200);
        const size_t vertices = round % 9 == 8 ? 100000 : 3 + round % 20;
        for (size_t i = 0; i < 3 * count; i++) {
            indices[i] = (uint32_t)random_below(&seed, vertices);
        }
        const uint64_t want = sum_marks(indices, 3 * count, false);
        const size_t length = strip_make(indices, count);
        assert_true(length < 3 * count);
        assert_true(sum_marks(indices, length > 0 ? length : 3 * count, length > 0) == want);
        strips += length > 0;
    }
    assert_in_range(strips, 200, 399);
}

static const Surface *clustered(Fixture *fixture, const char *scene)
{
    write_text("scene.xml", scene);
    load(fixture, "scene.xml");
    scene_add_clusters(fixture->scene);
    return fixture->pose.surfaces.items;
}

static void clusters_hold_every_triangle_in_fewer_indices(void **state)
{
    static const char *const SCENES[] = {"<scene><model command='torus 2 1 200 100'/></scene>",
                                         "<scene><model command='plane 3 120'/></scene>"};
    for (size_t s = 0; s < COUNT_OF(SCENES); s++) {
        const Surface *surface = clustered(*state, SCENES[s]);
        const Clusters *clusters = surface->part->clusters;
        uint64_t sum = 0;
        size_t indices = 0;
        for (size_t i = 0; i < clusters->list.count; i++) {
            const Cluster *cluster = &clusters->list.items[i];
            sum += sum_marks(clusters->indices + cluster->first_index, cluster->index_count,
                             cluster->is_strip);
            indices += cluster->index_count;
        }
        assert_true(sum ==
                    sum_marks(surface->mesh->indices.items, surface->part->index_count, false));
        assert_true(indices < surface->part->index_count * 2 / 3);
        assert_int_equal(clusters->is_solid, s == 0);
    }
}

static void small_parts_and_glass_get_no_clusters(void **state)
{
    const Surface *surfaces =
        clustered(*state, "<scene><model command='sphere 1 40 20'/>"
                          "<model command='plane 3 120' opacity='0.5'/></scene>");
    assert_true(!surfaces[0].part->clusters && !surfaces[1].part->clusters);
}

static vec3s random_place(uint64_t *seed, float reach)
{
    vec3s place;
    for (int axis = 0; axis < 3; axis++) {
        place.raw[axis] = reach * (float)(2 * random_unit(seed) - 1);
    }
    return place;
}

/* In the world, corner by corner. A convex solid's normals stand in for its faces'. */
static bool is_seen_and_lit(const Surface *surface, const Cluster *cluster, vec3s eye, vec3s lamp)
{
    const mat4s for_normals = transform_for_normals(surface->world_from_mesh);
    for (size_t i = 0; i < cluster->index_count; i++) {
        const Vertex *vertex =
            &surface->mesh->vertices
                 .items[surface->part->clusters->indices[cluster->first_index + i]];
        const vec3s place = transform_point(surface->world_from_mesh, vertex->position);
        const vec3s normal = transform_direction(for_normals, vertex->normal);
        if (glms_vec3_dot(normal, glms_vec3_normalize(glms_vec3_sub(eye, place))) >
                0.03F * glms_vec3_norm(normal) &&
            glms_vec3_dot(normal, glms_vec3_sub(lamp, place)) > 0) {
            return true;
        }
    }
    return false;
}

static void a_lit_pass_culls_much_of_a_solid_and_nothing_that_is_seen_and_lit(void **state)
{
    Fixture *fixture = *state;
    const Surface *surface =
        clustered(fixture, "<scene><translate x='1'/><rotate angle='40' axisZ='1'/>"
                           "<scale x='-1.5' z='0.7'/><model command='sphere 1 160 80'/></scene>");
    const Clusters *clusters = surface->part->clusters;
    const Settings settings = settings_default();
    uint64_t seed = 8;
    size_t kept = 0;
    enum { ROUNDS = 20 };
    for (int round = 0; round < ROUNDS; round++) {
        Camera camera = camera_framing(vec3_of(1, 0, 0), 3);
        camera_orbit(&camera, 67.0F * (float)round, 7.0F * (float)round - 80);
        const Light lamp = {.type = LIGHT_POINT, .position = random_place(&seed, 5)};
        const View view = view_from_camera(&camera, &fixture->pose, 1, false);
        const Culling culling = culling_of(
            surface, &(Sight){.view = view, .frustum = frustum_of(view), .only_light = &lamp},
            &settings);
        assert_true(culling.hides_backs);
        for (size_t i = 0; i < clusters->list.count; i++) {
            const Cluster *cluster = &clusters->list.items[i];
            kept += culling_keeps(&culling, cluster);
            assert_true(
                culling_keeps(&culling, cluster) ||
                !is_seen_and_lit(surface, cluster, camera_position(&camera), lamp.position));
        }
    }
    assert_in_range(kept, 1, ROUNDS * clusters->list.count / 2);
}

static Box random_box(uint64_t *seed, float reach)
{
    return box_with_point(box_with_point(box_empty(), random_place(seed, reach)),
                          random_place(seed, reach));
}

static void a_shadow_stays_within_its_bounds(void **state)
{
    (void)state;
    uint64_t seed = 2;
    size_t hits = 0;
    for (int round = 0; round < 3000; round++) {
        const Light light = {.type = round % 2 ? LIGHT_POINT : LIGHT_DIRECTIONAL,
                             .position = random_place(&seed, 2),
                             .direction = glms_vec3_normalize(random_place(&seed, 1))};
        const Box caster = random_box(&seed, 1);
        const Box within = random_box(&seed, 4);
        const Box shadow = light_shadow_within(&light, caster, within);
        vec3s point = box_corner(caster, round / 2 % BOX_CORNERS);
        const vec3s ray = light.type == LIGHT_POINT
                              ? glms_vec3_normalize(glms_vec3_sub(point, light.position))
                              : glms_vec3_negate(light.direction);
        for (int step = 0; step < 30; step++, point = glms_vec3_muladds(ray, 0.2F, point)) {
            if (box_distance(within, point) == 0) {
                assert_near(box_distance(shadow, point), 0, 1e-4);
                hits++;
            }
        }
    }
    assert_true(hits > 1000);

    const Light sun = {.direction = {{0.6F, 0.8F, 0}}};
    const Box floor = {{{-9, 0, -9}}, {{9, 0, 9}}};
    const Box shadow = light_shadow_within(&sun, (Box){{{0, 0, 0}}, {{1, 4, 1}}}, floor);
    assert_vec3(shadow.low, -3, 0, 0);
    assert_vec3(shadow.high, 1, 0, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_strip_has_the_same_triangles_wound_the_same_way),
        TEST(clusters_hold_every_triangle_in_fewer_indices),
        TEST(small_parts_and_glass_get_no_clusters),
        TEST(a_lit_pass_culls_much_of_a_solid_and_nothing_that_is_seen_and_lit),
        TEST(a_shadow_stays_within_its_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
