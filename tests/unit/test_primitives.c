/* The primitives against their formulas. */
#include "support.h"

static double volume_of(const Mesh *mesh)
{
    double sum = 0;
    for (size_t i = 0; i < mesh->indices.count; i += 3) {
        sum += precise_dot(vec3_widen(mesh_corner(mesh, i)->position),
                           precise_cross(vec3_widen(mesh_corner(mesh, i + 1)->position),
                                         vec3_widen(mesh_corner(mesh, i + 2)->position)));
    }
    return sum / 6;
}

/* Each edge must be passed once in each direction, so their hashes cancel; and none may be a point.
 */
static void assert_closed(const Mesh *mesh)
{
    uint64_t balance = 0;
    for (size_t i = 0; i < mesh->indices.count; i++) {
        const uint64_t from = precise_hash(vec3_widen(mesh_corner(mesh, i)->position));
        const uint64_t to =
            precise_hash(vec3_widen(mesh_corner(mesh, i - i % 3 + (i + 1) % 3)->position));
        assert_true(from != to);
        balance += from < to ? from * to : 0 - from * to;
    }
    assert_int_equal(balance, 0);
}

static void closed_shapes_have_their_area_and_volume(void **state)
{
    static const struct {
        const char *command;
        double area, volume;
    } CASES[] = {
        {"box 2 3 5 7", 62, 30},
        {"sphere 2 301 150", 16 * GLM_PI, 32 * GLM_PI / 3},
        {"cone 3 4 301 3", 24 * GLM_PI, 12 * GLM_PI},
        {"cylinder 2 5 301", 28 * GLM_PI, 20 * GLM_PI},
        {"torus 3 0.5 301 151", 6 * GLM_PI * GLM_PI, 1.5 * GLM_PI * GLM_PI},
    };
    Fixture *fixture = *state;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Mesh *mesh = generate(fixture, CASES[i].command);
        assert_near(fixture->summary.area / CASES[i].area, 1, 5e-4);
        assert_near(volume_of(mesh) / CASES[i].volume, 1, 5e-4);
        assert_closed(mesh);
    }
}

static void normals_are_exact_even_on_coarse_shapes(void **state)
{
    const Mesh *mesh = generate(*state, "sphere 2 5 3");
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        const vec3s p = mesh->vertices.items[i].position;
        assert_vec3(mesh->vertices.items[i].normal, p.x / 2, p.y / 2, p.z / 2);
    }
    mesh = generate(*state, "torus 3 0.5 5 3");
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        const vec3s p = mesh->vertices.items[i].position;
        const float inward = 1 - 3 / hypotf(p.x, p.z);
        assert_vec3(mesh->vertices.items[i].normal, 2 * p.x * inward, 2 * p.y, 2 * p.z * inward);
    }
    mesh = generate(*state, "cone 3 4 5 2");
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        const Vertex *vertex = &mesh->vertices.items[i];
        const vec3s to_tip = glms_vec3_sub(vec3_of(0, 4, 0), vertex->position);
        if (vertex->normal.y != -1) {
            assert_near(vertex->normal.y, 0.6, 1e-6);
            assert_near(glms_vec3_dot(vertex->normal, to_tip), 0, 1e-5);
        }
    }
}

static void a_plane_faces_up_with_its_texture_once_across(void **state)
{
    Fixture *fixture = *state;
    const Mesh *mesh = generate(fixture, "plane 4 3");
    assert_int_equal(mesh->face_count, 9);
    assert_near(fixture->summary.area, 16, 1e-5);
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        const Vertex *vertex = &mesh->vertices.items[i];
        assert_vec3(vertex->normal, 0, 1, 0);
        assert_vec3(vertex->position, 4 * vertex->texcoord.x - 2, 0, 2 - 4 * vertex->texcoord.y);
    }
}

static void a_boxs_texture_is_an_unfolded_cube(void **state)
{
    const Mesh *mesh = generate(*state, "box 2 2 2");
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        const Vertex *vertex = &mesh->vertices.items[i];
        const vec3s p = vertex->position;
        const vec3s n = vertex->normal;
        /* Unfolded round +Z, in half cells from its middle. */
        const float across = n.z < 0 ? 4 - p.x : p.x + n.x * (1 - p.z);
        assert_near(vertex->texcoord.x, (3 + across) / 8, 1e-6);
        assert_near(vertex->texcoord.y, (3 + p.y + n.y * (1 - p.z)) / 6, 1e-6);
    }
}

#define SIXTEEN "0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15\n"

static void a_patch_takes_its_normals_from_its_derivatives(void **state)
{
    /* These control points make z = x * x + y * y * y over the unit square. */
    FILE *file = fopen("my patch", "w");
    fputs("1\r\n" SIXTEEN "\n16\n", file);
    for (int i = 0; i < 16; i++) {
        const div_t at = div(i, 4);
        fprintf(file, "%.12f,%.12f, %.12f\n", at.rem / 3.0, at.quot / 3.0,
                at.rem * (at.rem - 1) / 6.0 + (at.quot == 3));
    }
    fclose(file);
    const Mesh *mesh = generate(*state, "patch my patch 5");
    assert_int_equal(mesh->face_count, 25);
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        const Vertex *vertex = &mesh->vertices.items[i];
        const float x = vertex->texcoord.x;
        const float y = vertex->texcoord.y;
        const vec3s want = glms_vec3_normalize(vec3_of(-2 * x, -3 * y * y, 1));
        assert_vec3(vertex->position, x, y, x * x + y * y * y);
        assert_vec3(vertex->normal, want.x, want.y, want.z);
    }
}

static void a_collapsed_edge_keeps_its_normal(void **state)
{
    /* A quarter of a dome, level at its top, where the last row is one point. */
    write_text("dome",
               "1\n0,1,2,3, 4,5,6,7, 8,9,10,11, 12,12,12,12\n13\n0,0,2\n1,0,2\n2,0,1\n2,0,0\n"
               "0,1,2\n1,1,2\n2,1,1\n2,1,0\n0,2,1\n0.5,2,1\n1,2,0.5\n1,2,0\n0,2,0\n");
    const Mesh *mesh = generate(*state, "patch dome 4");
    assert_int_equal(mesh->indices.count, (2 * 16 - 4) * 3);
    size_t tips = 0;
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        if (mesh->vertices.items[i].position.y == 2) {
            assert_vec3(mesh->vertices.items[i].normal, 0, 1, 0);
            tips++;
        }
    }
    assert_int_equal(tips, 4);
}

static void patch_mistakes_are_reported_with_their_line(void **state)
{
    static const char *const CASES[][2] = {
        {"1\n0, 1, 2\n", "bad:2: error: '0  1  2' is not a patch of 16 indices"},
        {"1\n" SIXTEEN "1\n0, 0, 0\n", "bad:2: error: there is no point 1"},
        {"1\n" SIXTEEN "2\n0, 0, 0\n", "bad:4: error: the file ends"},
        {"7000000\n", "past the limit"},
        {"-1\n", "bad:1: error: the number of patches must be"},
    };
    write_text("scene.xml", "<scene><model command='patch bad 2'/></scene>");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        write_text("bad", CASES[i][0]);
        assert_false(try_load(*state, "scene.xml"));
        assert_says((Fixture *)*state, CASES[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(closed_shapes_have_their_area_and_volume),
        TEST(normals_are_exact_even_on_coarse_shapes),
        TEST(a_plane_faces_up_with_its_texture_once_across),
        TEST(a_boxs_texture_is_an_unfolded_cube),
        TEST(a_patch_takes_its_normals_from_its_derivatives),
        TEST(a_collapsed_edge_keeps_its_normal),
        TEST(patch_mistakes_are_reported_with_their_line),
    };
    return cmocka_run_group_tests_name("primitives", tests, NULL, NULL);
}
