/* From polygons to triangles and normals. */
#include "support.h"

#define CUBE_VERTICES "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1\n"
#define CUBE_FACES "f 4 3 2 1\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n"
/* Two faces that meet at 20 degrees along the Z axis. */
#define ROOF_VERTICES "v 0 0 0\nv 0 0 1\nv 1 -0.17632698 0\nv -1 -0.17632698 0\n"

static vec3s triangle_normal(const Mesh *mesh, size_t first)
{
    const vec3s a = mesh_corner(mesh, first)->position;
    return glms_vec3_normalize(
        glms_vec3_cross(glms_vec3_sub(mesh_corner(mesh, first + 1)->position, a),
                        glms_vec3_sub(mesh_corner(mesh, first + 2)->position, a)));
}

static void assert_flat_shaded(const Mesh *mesh)
{
    for (size_t i = 0; i < mesh->indices.count; i++) {
        const vec3s want = triangle_normal(mesh, i - i % 3);
        assert_vec3(mesh_corner(mesh, i)->normal, want.x, want.y, want.z);
    }
}

static void a_cube_stays_sharp(void **state)
{
    const Mesh *mesh = load_obj(*state, CUBE_VERTICES CUBE_FACES);
    assert_int_equal(mesh->vertices.count, 24);
    assert_flat_shaded(mesh);
}

static void a_smoothing_group_rounds_even_a_cube(void **state)
{
    const Mesh *mesh = load_obj(*state, CUBE_VERTICES "s 1\n" CUBE_FACES);
    assert_int_equal(mesh->vertices.count, 8);
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        const Vertex *vertex = &mesh->vertices.items[i];
        const vec3s outward = glms_vec3_normalize(glms_vec3_subs(vertex->position, 0.5F));
        assert_vec3(vertex->normal, outward.x, outward.y, outward.z);
    }
}

static void a_gentle_edge_is_smooth_even_between_separate_vertices(void **state)
{
    const Mesh *mesh = load_obj(*state, ROOF_VERTICES "f 1 2 3\nf 2 1 4\n");
    assert_near(mesh_corner(mesh, 0)->normal.x, 0, 1e-5);
    mesh = load_obj(*state, ROOF_VERTICES ROOF_VERTICES "f 1 2 3\nf 6 5 8\n");
    assert_vec3(mesh_corner(mesh, 0)->normal, 0, 1, 0);
}

static void different_groups_and_smoothing_off_keep_a_gentle_edge(void **state)
{
    assert_flat_shaded(load_obj(*state, ROOF_VERTICES "s 1\nf 1 2 3\ns 2\nf 2 1 4\n"));
    assert_flat_shaded(load_obj(*state, ROOF_VERTICES "s off\nf 1 2 3\nf 2 1 4\n"));
}

static void given_normals_are_kept_at_unit_length(void **state)
{
    const Mesh *mesh = load_obj(*state, CUBE_VERTICES "vn 0 3 4\nf 1//1 2//1 3//1\n");
    assert_vec3(mesh_corner(mesh, 0)->normal, 0, 0.6, 0.8);
}

static void zero_nan_and_missing_normals_are_computed(void **state)
{
    assert_flat_shaded(load_obj(*state, CUBE_VERTICES "vn 0 0 0\nvn nan nan nan\nf 1//1 2//2 3\n"));
    assert_quiet((Fixture *)*state);
}

static void a_face_that_winds_against_its_normals_is_turned_round(void **state)
{
    assert_flat_shaded(load_obj(*state, CUBE_VERTICES "vn 0 0 -1\nf 1//1 2//1 3//1 4//1\n"));
}

static void check_polygon(Fixture *fixture, const double (*points)[2], size_t count, double area)
{
    /* From every first corner, in both directions, on a plane that is along no axis. */
    for (size_t variant = 0; variant < 2 * count; variant++) {
        const bool reversed = variant >= count;
        FILE *file = fopen("model.obj", "w");
        for (size_t i = 0; i < count; i++) {
            const double *point = points[(variant + (reversed ? count - i : i)) % count];
            fprintf(file, "v %g %g %g\n", point[0], 0.6 * point[1], 0.8 * point[1]);
        }
        fputs("f", file);
        for (size_t i = 1; i <= count; i++) {
            fprintf(file, " %zu", i);
        }
        fclose(file);
        const Mesh *mesh = load(fixture, "model.obj");
        assert_quiet(fixture);
        assert_near(fixture->summary.area, area, 1e-4);
        for (size_t i = 0; i < mesh->indices.count; i += 3) {
            const float facing = triangle_normal(mesh, i).z * (reversed ? -1.0F : 1.0F);
            assert_true(facing >= 0 ||
                        mesh_part_area(mesh, &(MeshPart){.first_index = i, .index_count = 3},
                                       glms_mat4_identity()) < 1e-5);
        }
    }
}

static void concave_polygons_keep_their_area_and_side(void **state)
{
    const double dart[][2] = {{0, 0}, {2, 1}, {4, 0}, {2, 3}};
    const double letter_u[][2] = {{0, 0}, {3, 0}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3}};
    check_polygon(*state, dart, COUNT_OF(dart), 4);
    check_polygon(*state, letter_u, COUNT_OF(letter_u), 7);
}

static void a_bridged_hole_stays_open(void **state)
{
    const double frame[][2] = {{0, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 0},
                               {1, 1}, {1, 3}, {3, 3}, {3, 1}, {1, 1}};
    check_polygon(*state, frame, COUNT_OF(frame), 12);
}

static void a_bow_tie_is_two_triangles(void **state)
{
    Fixture *fixture = *state;
    load_obj(fixture, "v 0 0 0\nv 2 2 0\nv 2 0 0\nv 0 2 0\nf 1 2 3 4\n");
    assert_near(fixture->summary.area, 2, 1e-5);
}

static void write_ring(size_t count, double inner_radius, size_t stride)
{
    FILE *file = fopen("model.obj", "w");
    for (size_t i = 0; i < count; i++) {
        const double radius = i % 2 ? inner_radius : 1;
        const double angle = 2 * GLM_PI * (double)i / (double)count;
        fprintf(file, "v %.9f %.9f 0\n", radius * cos(angle), radius * sin(angle));
    }
    fputs("f 1 2 3\nf", file);
    for (size_t i = 0; i < count; i++) {
        fprintf(file, " %zu", i * stride % count + 1);
    }
    fclose(file);
}

static void polygons_have_any_number_of_corners(void **state)
{
    Fixture *fixture = *state;
    write_ring(20000, 1, 1);
    load(fixture, "model.obj");
    assert_near(fixture->summary.area, GLM_PI, 1e-3);
    write_ring(2000, 0.5, 1);
    load(fixture, "model.obj");
    assert_near(fixture->summary.area, GLM_PI / 2, 1e-2);
    assert_int_equal(fixture->summary.primitives[PRIMITIVE_TRIANGLES], 1 + 1998);
}

static void a_polygon_that_crosses_itself_all_over_is_skipped(void **state)
{
    Fixture *fixture = *state;
    write_ring(20001, 1, 9001);
    load(fixture, "model.obj");
    assert_says(fixture, "model.obj:20003: warning: face skipped");
    assert_int_equal(fixture->summary.faces, 1);
}

static void faces_are_grouped_by_material(void **state)
{
    write_text("model.mtl", "newmtl a\nKd 1 0 0\nnewmtl unused\nnewmtl b\nKd 0 0 1\nd 0.25\n");
    const Mesh *mesh = load_obj(
        *state, "mtllib model.mtl\n" CUBE_VERTICES
                "usemtl a\nf 1 2 3\nusemtl b\nf 5 6 7\nusemtl a\nf 1 3 4\nusemtl unused\n");
    assert_int_equal(mesh->parts.count, 2);
    assert_int_equal(mesh->materials.count, 2);
    assert_int_equal(mesh->parts.items[0].index_count, 6);
    assert_vec3(mesh->materials.items[mesh->parts.items[1].material].diffuse, 0, 0, 1);
    assert_near(mesh->materials.items[1].opacity, 0.25, 0);
}

static void tangents_follow_the_texture_even_when_it_is_mirrored(void **state)
{
    Fixture *fixture = *state;
    load_obj(fixture, CUBE_VERTICES "vt 1 0\nvt 0 0\nvt 0 1\nf 1/1 2/2 3/3\n");
    Mesh *mesh = fixture->scene->meshes.items[0];
    assert_true(mesh_add_tangents(mesh));
    assert_vec3(glms_vec3(mesh->tangents[0]), -1, 0, 0);
    assert_near(mesh->tangents[0].w, -1, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_cube_stays_sharp),
        TEST(a_smoothing_group_rounds_even_a_cube),
        TEST(a_gentle_edge_is_smooth_even_between_separate_vertices),
        TEST(different_groups_and_smoothing_off_keep_a_gentle_edge),
        TEST(given_normals_are_kept_at_unit_length),
        TEST(zero_nan_and_missing_normals_are_computed),
        TEST(a_face_that_winds_against_its_normals_is_turned_round),
        TEST(concave_polygons_keep_their_area_and_side),
        TEST(a_bridged_hole_stays_open),
        TEST(a_bow_tie_is_two_triangles),
        TEST(polygons_have_any_number_of_corners),
        TEST(a_polygon_that_crosses_itself_all_over_is_skipped),
        TEST(faces_are_grouped_by_material),
        TEST(tangents_follow_the_texture_even_when_it_is_mirrored),
    };
    return cmocka_run_group_tests_name("geometry", tests, NULL, NULL);
}
