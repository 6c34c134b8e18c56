/* Material libraries, and finding the files that they name. */
#include "support.h"

#include "base/core/unicode.h"
#include "scratch.h"

#define FACE "v 0 0 0\nv 1 0 0\nv 0 1 0\nf -3 -2 -1\n"
#define OPAQUE_RED 0xFF0000FFU

static const Material *material_from(Fixture *fixture, const char *statements)
{
    char text[1024];
    snprintf(text, sizeof text, "newmtl m\n%s\n", statements);
    write_text("model.mtl", text);
    return &load_obj(fixture, "mtllib model.mtl\nusemtl m\n" FACE)->materials.items[0];
}

static void keywords_have_any_case_and_shininess_any_size(void **state)
{
    const Material *m =
        material_from(*state, "KD 0,5 0.25 1 # blue\n\tka 0.1\nkS 1 0 0\nKE 0 3 0\nNS 900\nD 0.5");
    assert_quiet((Fixture *)*state);
    assert_vec3(m->diffuse, 0.5, 0.25, 1);
    assert_vec3(m->ambient, 0.1, 0.1, 0.1);
    assert_vec3(m->specular, 1, 0, 0);
    assert_vec3(m->emission, 0, 1, 0);
    assert_near(m->shininess, 900, 0);
    assert_near(m->opacity, 0.5, 0);
}

static void an_exporters_default_ambient_becomes_the_diffuse(void **state)
{
    assert_vec3(material_from(*state, "Kd 0.1 0.2 0.3")->ambient, 0.1, 0.2, 0.3);
    assert_vec3(material_from(*state, "Ka 0 0 0\nKd 0.1 0.2 0.3")->ambient, 0.1, 0.2, 0.3);
    assert_vec3(material_from(*state, "Kd 0.1 0.2 0.3\nKa 1 1 1")->ambient, 0.1, 0.2, 0.3);
}

static void d_wins_over_tr_in_either_order(void **state)
{
    assert_near(material_from(*state, "Tr 0.25")->opacity, 0.75, 0);
    assert_near(material_from(*state, "d 0.5\nTr 0.25")->opacity, 0.5, 0);
    assert_near(material_from(*state, "Tr 0.25\nd 0.5")->opacity, 0.5, 0);
    assert_near(material_from(*state, "illum 4\nTf 0.25 0.25 0.25")->opacity, 0.25, 0);
    assert_near(material_from(*state, "illum 4\nTf 1 1 1")->opacity, 1, 0);
}

static void only_a_wholly_invisible_model_is_made_opaque(void **state)
{
    Fixture *fixture = *state;
    write_image("black.png", 0x000000FF);
    assert_false(material_is_invisible(material_from(fixture, "map_d black.png")));
    assert_says(fixture, "shown opaque");
    write_text("model.mtl", "newmtl a\nd 0\nnewmtl b\n");
    const Mesh *mesh = load_obj(fixture, "mtllib model.mtl\nusemtl a\n" FACE "usemtl b\n" FACE);
    assert_quiet(fixture);
    assert_near(mesh->materials.items[0].opacity, 0, 0);
}

static void illum_0_is_unlit_and_illum_1_matte(void **state)
{
    assert_true(material_from(*state, "illum 0")->unlit);
    assert_vec3(material_from(*state, "illum 1\nKs 1 1 1\nNs 9")->specular, 0, 0, 0);
    assert_vec3(material_from(*state, "illum 2\nKs 1 1 1\nNs 9")->specular, 1, 1, 1);
}

static void a_bad_value_is_ignored_with_its_line(void **state)
{
    assert_vec3(material_from(*state, "Kd 0 1 0\nKd 1 red 0")->diffuse, 0, 1, 0);
    assert_says((Fixture *)*state, "model.mtl:3: warning: Kd ignored");
}

static void map_options_stand_before_or_after_a_name_with_spaces(void **state)
{
    write_image("old oak 2.png", OPAQUE_RED);
    const Material *m = material_from(
        *state, "map_Kd -blendu off -s 2 3 1 -o 0.5 -clamp on -mm 0.2 0.4 old oak 2.png # floor\n"
                "bump old oak 2.png -bm 0.25");
    assert_quiet((Fixture *)*state);
    const Map *map = &m->maps[MAP_DIFFUSE];
    assert_vec3(vec3_of(map->scale.x, map->scale.y, map->offset.x), 2, 3, 0.5);
    assert_true(map->wraps[0] == WRAP_CLAMP && map->wraps[1] == WRAP_CLAMP);
    assert_memory_equal(map->image->pixels, "\x99\x33\x33\xFF", 4);
    assert_near(m->maps[MAP_BUMP].strength, 0.25, 0);
}

static void images_are_found_however_they_are_named(void **state)
{
    static const char *const CASES[][2] = {
        {"\"a b.png\"", "a b.png"},
        {".\\Maps\\\\Deep\\C.PNG", "maps/deep/c.png"},
        {"C:\\Users\\me\\Desktop\\job\\art\\d.png", "art/d.png"},
        {"/Users/me/e.png", "e.png"},
        {"\\\\server\\share\\f.png", "Textures/f.png"},
        {"file:///C:/g%20h.png", "g h.png"},
        {"i.png", "model/i.png"},
        {"gr\xFCn.png", "gr\xC3\xBCn.png"},
        {"BL\xC3\x85.png", "bla\xCC\x8A.png"},
        {"\xE4\xF3\xE1.png", "\xD0\x94\xD1\x83\xD0\xB1.png"},
        {"tex\\\x95\x5C.png", "tex/\xE8\xA1\xA8.png"},
        {"\xC3\xA9t\xC3\xA9.png", "\x82t\x82.png"},
        {"wood #2.png", "wood #2.png"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        if (!scratch_takes_any_name() && !unicode_is_utf8(span_of(CASES[i][1]))) {
            continue;
        }
        char statement[128];
        snprintf(statement, sizeof statement, "map_Kd %s", CASES[i][0]);
        write_image(CASES[i][1], OPAQUE_RED);
        const Material *m = material_from(*state, statement);
        assert_quiet((Fixture *)*state);
        assert_string_equal(file_key(m->maps[MAP_DIFFUSE].image->path).text,
                            file_key(CASES[i][1]).text);
    }
}

static void a_missing_damaged_huge_or_special_image_costs_a_warning(void **state)
{
    const char *const cases[][2] = {{"gone.png", "cannot find"},
                                    {"damaged.png", "damaged"},
                                    {"huge.pgm", "past the limit"},
                                    {scratch_special_file(), "cannot find"},
                                    {"/dev/zero", "cannot find"}};
    write_text("damaged.png", "\x89PNG\r\n\x1A\n and then not");
    write_text("huge.pgm", "P5 30000 30000 255 ");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char statement[128];
        snprintf(statement, sizeof statement, "Kd 0 1 0\nmap_Kd %s", cases[i][0]);
        const Material *m = material_from(*state, statement);
        assert_says((Fixture *)*state, "model.mtl:3: warning");
        assert_says((Fixture *)*state, cases[i][1]);
        assert_null(m->maps[MAP_DIFFUSE].image);
        assert_vec3(m->diffuse, 0, 1, 0);
    }
}

static void several_libraries_may_share_a_line(void **state)
{
    write_text("a one.mtl", "newmtl a\nKd 1 0 0\n");
    write_text("b.MTL", "newmtl b\nKd 0 1 0\nnewmtl a\nKd 0 0 0\n");
    write_text("c.mtl", "newmtl c\nKd 0 0 1\n");
    const Mesh *mesh = load_obj(*state, "mtllib a one.mtl \"B.mtl\" # two\nusemtl a\n" FACE
                                        "usemtl b\n" FACE "usemtl c\n" FACE "mtllib c.mtl\n");
    assert_quiet((Fixture *)*state);
    for (size_t i = 0; i < 3; i++) {
        assert_near(mesh->materials.items[i].diffuse.raw[i], 1, 0);
    }
}

static void names_match_loosely_but_an_exact_match_wins(void **state)
{
    write_text("model.mtl",
               "newmtl Red\nKd 0.1 0 0\nnewmtl red\nKd 0.2 0 0\nnewmtl Material #1\nKd 0.3 0 0\n"
               "newmtl Material #2\nKd 0.4 0 0\nnewmtl Gr\xFCn\nKd 0.5 0 0\n"
               "newmtl \xE4\xF3\xE1\nKd 0.6 0 0\n");
    const Mesh *mesh =
        load_obj(*state, "mtllib model.mtl\nusemtl \"RED\" # paint\n" FACE "usemtl red\n" FACE
                         "usemtl Material #1\n" FACE "usemtl Material #2\n" FACE
                         "usemtl Gr\xC3\xBCn\n" FACE "usemtl \xD0\xB4\xD1\x83\xD0\xB1\n" FACE);
    assert_quiet((Fixture *)*state);
    for (size_t i = 0; i < 6; i++) {
        assert_near(mesh->materials.items[i].diffuse.x, 0.1 * (double)(i + 1), 1e-6);
    }
}

static void an_undefined_material_is_named(void **state)
{
    load_obj(*state, "usemtl (null)\n" FACE);
    assert_quiet((Fixture *)*state);
    load_obj(*state, "\nusemtl brass\n" FACE);
    assert_says((Fixture *)*state, "model.obj:2: warning: no library defines the material 'brass'");
}

static Coverage coverage_of_disc(float edge_width)
{
    enum { SIDE = 64 };
    uint8_t pixels[SIDE * SIDE * IMAGE_CHANNELS] = {0};
    Image image = {.width = SIDE, .height = SIDE, .pixels = pixels};
    for (int i = 0; i < SIDE * SIDE; i++) {
        const div_t at = div(i, SIDE);
        const float inside = 30 - hypotf((float)at.rem - 32, (float)at.quot - 32);
        image_texel(&image, at.rem, at.quot)[IMAGE_ALPHA] =
            (uint8_t)(255 * glm_clamp_zo(inside / edge_width));
    }
    image_apply_recipe(&image, image_recipe_plain(IMAGE_AS_DIFFUSE));
    return image.coverage;
}

static void an_antialiased_outline_is_a_cut_out_and_a_fade_is_glass(void **state)
{
    (void)state;
    assert_int_equal(coverage_of_disc(0.01F), COVERAGE_CUT_OUT);
    assert_int_equal(coverage_of_disc(3), COVERAGE_CUT_OUT);
    assert_int_equal(coverage_of_disc(25), COVERAGE_SMOOTH);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(keywords_have_any_case_and_shininess_any_size),
        TEST(an_exporters_default_ambient_becomes_the_diffuse),
        TEST(d_wins_over_tr_in_either_order),
        TEST(only_a_wholly_invisible_model_is_made_opaque),
        TEST(illum_0_is_unlit_and_illum_1_matte),
        TEST(a_bad_value_is_ignored_with_its_line),
        TEST(map_options_stand_before_or_after_a_name_with_spaces),
        TEST(images_are_found_however_they_are_named),
        TEST(a_missing_damaged_huge_or_special_image_costs_a_warning),
        TEST(several_libraries_may_share_a_line),
        TEST(names_match_loosely_but_an_exact_match_wins),
        TEST(an_undefined_material_is_named),
        TEST(an_antialiased_outline_is_a_cut_out_and_a_fade_is_glass),
    };
    return cmocka_run_group_tests_name("materials", tests, NULL, NULL);
}
