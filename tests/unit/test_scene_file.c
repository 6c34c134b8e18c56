/* Scene files: what they mean, and what is said about mistakes. */
#include "support.h"

static bool try_scene(Fixture *fixture, const char *body)
{
    char text[2048];
    snprintf(text, sizeof text, "<scene>\n%s\n</scene>\n", body);
    write_text("dot.obj", "v 1 0 0\np 1\n");
    write_text("scene.xml", text);
    return try_load(fixture, "scene.xml");
}

static const Pose *pose_of(Fixture *fixture, const char *body)
{
    try_scene(fixture, body);
    assert_quiet(fixture);
    return &fixture->pose;
}

static vec3s place_of(const Pose *pose, size_t surface)
{
    return vec3_narrow(
        precise_add(vec3_widen(pose->surfaces.items[surface].bounds.low), pose->scene->origin));
}

static void transforms_apply_in_the_order_of_gl_calls(void **state)
{
    const Pose *pose = pose_of(*state, "<group><translate x='10'/><rotate angle='90' axisZ='1'/>"
                                       "<scale x='2'/><model file='dot.obj'/></group>"
                                       "<group><scale x='2'/><rotate angle='90' axisZ='1'/>"
                                       "<translate x='10'/><model file='dot.obj'/></group>");
    assert_vec3(place_of(pose, 0), 10, 2, 0);
    assert_vec3(place_of(pose, 1), 0, 11, 0);
}

static void a_transform_reaches_what_follows_it_in_its_group_alone(void **state)
{
    const Pose *pose = pose_of(*state, "<group><model file='dot.obj'/><translate y='1'/>"
                                       "<group><translate z='1'/><model file='dot.obj'/></group>"
                                       "<model file='dot.obj'/></group><model file='dot.obj'/>");
    assert_vec3(place_of(pose, 0), 1, 0, 0);
    assert_vec3(place_of(pose, 1), 1, 1, 1);
    assert_vec3(place_of(pose, 2), 1, 1, 0);
    assert_vec3(place_of(pose, 3), 1, 0, 0);
}

static void a_far_model_moved_home_keeps_its_millimetres(void **state)
{
    write_text("far.obj", "v 5400000.001 0 0\nv 5400000.004 1 0\nl 1 2\n");
    const Pose *pose = pose_of(*state, "<camera position='0 0 3'/><group><translate x='-5400000'/>"
                                       "<model file='far.obj'/></group>");
    assert_near(pose->bounds.low.x, 0.001, 1e-6);
    assert_near(pose->bounds.high.x, 0.004, 1e-6);
}

static void a_model_used_many_times_is_loaded_once(void **state)
{
    const Pose *pose =
        pose_of(*state, "<model file='dot.obj'/><model file='./dot.obj' diffuse='1 0 0'/>");
    assert_int_equal(pose->scene->meshes.count, 1);
    assert_vec3(pose->surfaces.items[0].material->diffuse, 0.8, 0.8, 0.8);
    assert_vec3(pose->surfaces.items[1].material->diffuse, 1, 0, 0);
}

static void colours_have_four_spellings_and_ambient_follows_diffuse(void **state)
{
    const Pose *pose =
        pose_of(*state, "<model file='dot.obj' diffuse='amber' specular='#ff3300' "
                        "emission='0.1 0.2 0.3' shininess='500'/>"
                        "<model file='dot.obj' diffuse='0 0 1 0.25' ambient='0 1 0'/>"
                        "<colors><color name='amber' r='0.8' g='0.5' b='0.1' a='0.5'/></colors>");
    const Material *first = pose->surfaces.items[0].material;
    assert_vec3(first->ambient, 0.8, 0.5, 0.1);
    assert_vec3(first->specular, 1, 0.2, 0);
    assert_vec3(first->emission, 0.1, 0.2, 0.3);
    assert_near(first->opacity, 0.5, 0);
    assert_near(first->shininess, 500, 0);
    assert_vec3(pose->surfaces.items[1].material->ambient, 0, 1, 0);
    assert_near(pose->surfaces.items[1].material->opacity, 0.25, 0);
}

static void lights_have_the_documented_defaults_and_move_with_their_group(void **state)
{
    const Pose *pose =
        pose_of(*state, "<lights><light type='POINT' posY='2'/></lights>"
                        "<group><translate x='5'/><rotate angle='90' axisY='1'/>"
                        "<light type='SPOT' posX='1' dirX='3' cutoff='10'/></group>");
    assert_true(pose->lights[0].casts_shadow);
    assert_false(pose->lights[1].casts_shadow);
    assert_vec3(pose->lights[0].diffuse, 1, 1, 1);
    assert_vec3(pose->lights[0].specular, 1, 1, 1);
    assert_vec3(pose->lights[0].ambient, 0, 0, 0);
    assert_vec3(pose->lights[1].position, 5, 0, -1);
    assert_vec3(pose->lights[1].direction, 0, 0, -1);
}

#define LIGHT "<light type='POINT'/>\n"

static void mistakes_are_reported_with_their_line(void **state)
{
    static const char *const CASES[][2] = {
        {"\n<sphere/>", "scene.xml:3: error: unknown element <sphere>"},
        {"<group><camera position='0 0 1'/></group>", ":2: error: <camera> belongs in <scene>"},
        {"<model\nfile='dot.obj'\ncolour='1 1 1'/>", ":4: error: unknown attribute 'colour'"},
        {"<model file='dot.obj' diffuse='mauve'/>", ":2: error: diffuse=\"mauve\""},
        {"<model file='dot.obj' opacity='2'/>", "between 0 and 1"},
        {"<group><translate x='1m'/></group>",
         ":2: error: x=\"1m\" in <translate> is not a number"},
        {"<group><scale x='nan'/></group>", "is not a number"},
        {"<group><rotate angle='5'/></group>", "needs an axis"},
        {"<camera position='1 2'/>", "is not three numbers"},
        {"<camera position='0 0 0'/>", "apart from the target"},
        {"<light type='AREA'/>", "DIRECTIONAL, POINT or SPOT"},
        {"<light type='SPOT'/>", "needs a direction"},
        {LIGHT LIGHT LIGHT LIGHT LIGHT LIGHT LIGHT LIGHT LIGHT, ":10: error: a ninth light"},
        {"\n\n<model file='gone.obj'/>", ":4: error: cannot find the model 'gone.obj'"},
        {"<model/>", ":2: error: <model> needs file="},
        {"<group>", ":3: error: bad XML: mismatched tag"},
        {"model file='dot.obj'/>", ":2: error: text outside a tag"},
        {"<scale x='1e18'/><scale x='1e18'/><scale x='1e18'/>\n<model file='dot.obj'/>",
         ":3: error: the transforms put this model"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_false(try_scene(*state, CASES[i][0]));
        assert_says((Fixture *)*state, CASES[i][1]);
    }
}

static void entities_are_refused(void **state)
{
    Fixture *fixture = *state;
    write_text("scene.xml",
               "\n<!DOCTYPE scene [<!ENTITY grey '0.5 0.5 0.5'>]>\n<scene ambient='&grey;'/>");
    assert_false(try_load(fixture, "scene.xml"));
    assert_says(fixture, "scene.xml:2: error: XML entities");
}

static bool try_nesting(Fixture *fixture, int depth)
{
    write_text("dot.obj", "v 1 0 0\np 1\n");
    FILE *file = fopen("scene.xml", "w");
    fputs("<scene><camera position='0 0 1'/>", file);
    for (int i = 0; i < depth; i++) {
        fputs("<group><translate y='1'/>", file);
    }
    fputs("<model file='dot.obj'/>", file);
    for (int i = 0; i < depth; i++) {
        fputs("</group>", file);
    }
    fputs("</scene>", file);
    fclose(file);
    return try_load(fixture, "scene.xml");
}

static void groups_nest_up_to_the_limit(void **state)
{
    Fixture *fixture = *state;
    assert_true(try_nesting(fixture, LIMIT_SCENE_DEPTH));
    assert_vec3(place_of(&fixture->pose, 0), 1, LIMIT_SCENE_DEPTH, 0);
    for (int depth = LIMIT_SCENE_DEPTH + 1; depth < 200000; depth *= 100) {
        assert_false(try_nesting(fixture, depth));
        assert_says(fixture, "nested deeper than the limit of 1000");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(transforms_apply_in_the_order_of_gl_calls),
        TEST(a_transform_reaches_what_follows_it_in_its_group_alone),
        TEST(a_far_model_moved_home_keeps_its_millimetres),
        TEST(a_model_used_many_times_is_loaded_once),
        TEST(colours_have_four_spellings_and_ambient_follows_diffuse),
        TEST(lights_have_the_documented_defaults_and_move_with_their_group),
        TEST(mistakes_are_reported_with_their_line),
        TEST(entities_are_refused),
        TEST(groups_nest_up_to_the_limit),
    };
    return cmocka_run_group_tests_name("scene files", tests, NULL, NULL);
}
