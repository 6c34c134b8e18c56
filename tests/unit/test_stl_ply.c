/* STL and PLY. */
#include "samples.h"
#include "support.h"

#define PLY_XYZ                                                                                    \
    "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float " \
    "z\n"
#define PLY_FACE "element face 1\nproperty list uchar int vertex_indices\n"
#define RECTANGLE "0 0 0\n2 0 0\n2 3 0\n0 3 0\n"

static const Mesh *load_ply(Fixture *fixture, const char *text)
{
    write_text("model.PLY", text);
    return load(fixture, "model.PLY");
}

static void a_binary_stl_shares_its_vertices_whatever_its_header_says(void **state)
{
    Fixture *fixture = *state;
    write_binary_stl("model.STL", "solid outer loop endsolid", 2, 0);
    assert_int_equal(load(fixture, "model.STL")->vertices.count, 4);
    assert_quiet(fixture);
    assert_near(fixture->summary.area, 6, 1e-6);
}

static void a_wrong_stl_count_is_a_warning_and_an_absurd_one_an_error(void **state)
{
    Fixture *fixture = *state;
    for (uint32_t declared = 0; declared <= 100000000; declared += 100000000) {
        write_binary_stl("model.stl", "solid", declared, 0);
        assert_int_equal(load(fixture, "model.stl")->face_count, 2);
        assert_says(fixture, "it has room for 2");
    }
    write_binary_stl("model.stl", "", UINT32_MAX, 0);
    assert_false(try_load(fixture, "model.stl"));
    assert_says(fixture, "past the limit");
}

static void both_stl_colour_conventions_are_read(void **state)
{
    write_binary_stl("model.stl", "VisCAM", 2, 0x801F);
    assert_memory_equal(mesh_corner(load(*state, "model.stl"), 0)->color, "\x00\x00\xFF", 3);
    write_binary_stl("model.stl", "COLOR=abcd", 2, 0x001F);
    assert_memory_equal(mesh_corner(load(*state, "model.stl"), 0)->color, "\xFF\x00\x00", 3);
    write_binary_stl("model.stl", "COLOR=abcd", 2, 0x8000);
    assert_memory_equal(mesh_corner(load(*state, "model.stl"), 0)->color, "abc", 3);
}

static void a_text_stl_may_shout_hold_several_solids_and_have_a_bad_facet(void **state)
{
    Fixture *fixture = *state;
    write_text("no extension",
               "SOLID\rFACET NORMAL 0 0 0 OUTER LOOP VERTEX 0 0 0 VERTEX 2,0 0 0 VERTEX 0 3E0 0\r"
               "ENDLOOP ENDFACET\rENDSOLID\rsolid b\router loop\rvertex 0 0 0\rvertex x 0 0\r"
               "vertex 0 1 0\rendloop\rendsolid");
    load(fixture, "no extension");
    assert_near(fixture->summary.area, 3, 1e-6);
    assert_says(fixture, "no extension:6: warning: face skipped");
}

static void a_binary_ply_has_either_byte_order_and_any_line_end(void **state)
{
    static const char *const LINE_ENDS[] = {"\n", "\r\n", "\r"};
    Fixture *fixture = *state;
    for (size_t i = 0; i < 2 * COUNT_OF(LINE_ENDS); i++) {
        write_binary_ply("model.ply", i % 2, LINE_ENDS[i / 2]);
        const Mesh *mesh = load(fixture, "model.ply");
        assert_quiet(fixture);
        assert_near(fixture->summary.area, 6, 1e-6);
        assert_vec3(mesh_corner(mesh, 0)->position, -1, 0, 0);
        assert_memory_equal(mesh_corner(mesh, 0)->color, "\xFF\x00\x00", 3);
    }
}

static void a_ply_without_faces_is_a_cloud_with_its_normals_and_colours(void **state)
{
    const Mesh *mesh = load_ply(
        *state, "ply\nformat ascii 1.0\nelement vertex 1\nproperty float nz\nproperty float nx\n"
                "property uchar red\nproperty double y\nproperty double x\n"
                "element face 0\nproperty list uchar int vertex_indices\nend_header\n4 3 1 0 0\n");
    assert_int_equal(mesh->parts.items[0].primitive, PRIMITIVE_POINTS);
    assert_true(mesh->parts.items[0].has_normals);
    assert_vec3(mesh_corner(mesh, 0)->normal, 0.6, 0, 0.8);
    assert_int_equal(mesh_corner(mesh, 0)->color[0], 1);
}

static void ply_strips_edges_face_colours_and_textures_are_read(void **state)
{
    Fixture *fixture = *state;
    const Mesh *mesh = load_ply(
        fixture,
        PLY_XYZ "element tristrips 1\nproperty list int int vertex_indices\n"
                "element edge 1\nproperty int vertex1\nproperty int vertex2\nend_header\n" RECTANGLE
                "5 0 1 3 2 -1\n0 2\n");
    assert_near(fixture->summary.area, 6, 1e-6);
    assert_vec3(mesh_corner(mesh, 5)->normal, 0, 0, 1);
    assert_int_equal(fixture->summary.primitives[PRIMITIVE_LINES], 1);

    mesh = load_ply(fixture,
                    PLY_XYZ PLY_FACE "property float red\nend_header\n" RECTANGLE "3 0 1 2 0.2\n");
    assert_memory_equal(mesh_corner(mesh, 1)->color, "\x33\x00\x00", 3);

    write_image("skin.png", 0xFFFFFFFF);
    mesh = load_ply(fixture, PLY_XYZ PLY_FACE
                    "property list uchar float texcoord\ncomment TextureFile skin.png\n"
                    "end_header\n" RECTANGLE "3 0 1 2 6 0 0 0.5 0.25 1 1\n");
    assert_string_equal(mesh->materials.items[0].maps[MAP_DIFFUSE].image->path, "skin.png");
    assert_near(mesh_corner(mesh, 1)->texcoord.y, 0.25, 0);
}

static void ply_mistakes_are_reported_with_their_line(void **state)
{
    static const char *const CASES[][2] = {
        {PLY_XYZ PLY_FACE "end_header\n" RECTANGLE "3 0 1 7\n", ":14: warning: face skipped"},
        {PLY_XYZ PLY_FACE "end_header\n" RECTANGLE "4 0 1 2\n", ":14: warning: record skipped"},
        {PLY_XYZ "end_header\n0 0 0\n", "the data ends after 1 of the 4 vertices"},
        {PLY_XYZ "property half w\n", ":7: error: unknown property type 'half'"},
        {PLY_XYZ, "no 'end_header'"},
        {"ply\nelement vertex 4000000000\n",
         ":2: error: 4000000000 'vertex' records are past the limit"},
        {"ply\nformat binary 1.0\n", ":2: error: unknown format"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        write_text("model.ply", CASES[i][0]);
        try_load(*state, "model.ply");
        assert_says((Fixture *)*state, CASES[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_binary_stl_shares_its_vertices_whatever_its_header_says),
        TEST(a_wrong_stl_count_is_a_warning_and_an_absurd_one_an_error),
        TEST(both_stl_colour_conventions_are_read),
        TEST(a_text_stl_may_shout_hold_several_solids_and_have_a_bad_facet),
        TEST(a_binary_ply_has_either_byte_order_and_any_line_end),
        TEST(a_ply_without_faces_is_a_cloud_with_its_normals_and_colours),
        TEST(ply_strips_edges_face_colours_and_textures_are_read),
        TEST(ply_mistakes_are_reported_with_their_line),
    };
    return cmocka_run_group_tests_name("STL and PLY", tests, NULL, NULL);
}
