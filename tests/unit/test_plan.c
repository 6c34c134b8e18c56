/* From a card's capabilities to a plan, and from a plan to passes. */
#include "support.h"

#include "render/gpu/card_limits.h"
#include "render/gpu/shader_log.h"
#include "render/pipelines/lighting_passes.h"

static Capabilities card_named(const char *name)
{
    Capabilities card = {.has = {46, 460, 1, 1, 1, 16384, 16384, 8, 32, 128, 16384, 24}};
    card_limits_apply(words_find(CARD_LIMIT_NAMES, span_of(name)), &card);
    return card;
}

static Plan plan_named(const char *name)
{
    const Capabilities card = card_named(name);
    return plan_for(&card);
}

static void a_small_card_keeps_shaders_and_shadows_in_more_passes(void **state)
{
    (void)state;
    const Plan plan = plan_named("gma-950");
    assert_true(plan.shaders && plan.shadows && plan.cube_shadows && plan.tinted_shadows &&
                plan.keeps_shaders_short);
    assert_int_equal(plan.lights_per_pass, 1);
    assert_int_equal(plan.widest_filter, 1);
    assert_int_equal(plan_named("none").lights_per_pass, MOST_LIGHTS);
}

static void below_2_1_things_go_one_by_one(void **state)
{
    (void)state;
    assert_true(!plan_named("gl-1.4").shaders && plan_named("gl-1.4").shadows);
    assert_true(!plan_named("gl-1.1").shadows && !plan_named("gl-1.1").generates_mipmaps);
    Capabilities card = card_named("none");
    card.has[CAPABILITY_GLSL_VERSION] = 110;
    card.has[CAPABILITY_FIXED_UNITS] = 2;
    const Plan plan = plan_for(&card);
    assert_true(!plan.shaders && plan.shadows && !plan.tinted_shadows);
    const Plan silent = plan_for(&(Capabilities){0});
    assert_true(!silent.shaders && !silent.shadows && silent.largest_viewport > 0 &&
                silent.texture_units == 1);
}

static void textures_fit_the_card(void **state)
{
    (void)state;
    const Plan old = plan_named("radeon-x600");
    const Plan modern = plan_named("none");
    assert_int_equal(plan_texture_side(&old, 1), 1);
    assert_int_equal(plan_texture_side(&old, 600), 512);
    assert_int_equal(plan_texture_side(&old, 700), 1024);
    assert_int_equal(plan_texture_side(&old, 5000), 2048);
    assert_int_equal(plan_texture_side(&modern, 700), 700);
}

static int count_of(LightSet set)
{
    int count = 0;
    for (size_t i = 0; i < MOST_LIGHTS; i++) {
        count += light_set_has(set, i);
    }
    return count;
}

static void check_light(const PassList *passes, const PassRequest *request, size_t light)
{
    size_t ambient = 0;
    size_t direct = 0;
    size_t expected = light_set_has(request->lights, light);
    for (const Pass *pass = passes->items; pass < passes->items + passes->count; pass++) {
        ambient += light_set_has(pass->ambient, light);
        if (light_set_has(pass->direct, light)) {
            assert_int_equal(light_set_has(pass->shadowed, light),
                             light_set_has(request->shadowed, light));
            assert_int_equal(pass->tile, direct++);
            expected = pass->is_for_one_tile ? request->tile_counts[light] : 1;
        }
    }
    assert_int_equal(ambient, light_set_has(request->with_ambient, light));
    assert_int_equal(direct, expected);
}

static void every_term_is_drawn_once_in_passes_that_fit(void **state)
{
    (void)state;
    uint64_t seed = 6;
    for (size_t round = 0; round < 4000; round++) {
        const Plan plan = plan_named(CARD_LIMIT_NAMES[round % 5]);
        PassRequest request = {.uses_shaders = round % 3 > 0,
                               .compares_within = round % 2,
                               .lights = (1U << random_below(&seed, MOST_LIGHTS + 1)) - 1};
        request.with_ambient =
            request.lights & (round < 30 ? ~0U : (LightSet)random_below(&seed, 256));
        request.shadowed = request.lights & (round < 30 ? ~0U : (LightSet)random_below(&seed, 256));
        for (size_t i = 0; i < MOST_LIGHTS; i++) {
            request.tile_counts[i] = round < 30 ? 6 : 1 + random_below(&seed, 6);
        }
        const PassList passes = pass_list_of(&request, &plan);
        for (size_t light = 0; light < MOST_LIGHTS; light++) {
            check_light(&passes, &request, light);
        }
        for (size_t i = 0; i < passes.count; i++) {
            const Pass *pass = &passes.items[i];
            assert_int_equal(pass->is_first, i == 0);
            assert_true(count_of(pass->ambient | pass->direct) <= plan.lights_per_fixed_pass);
            assert_true(!pass->uses_shaders ||
                        count_of(pass->ambient | pass->direct) <= plan.lights_per_pass);
            assert_true(count_of(pass->shadowed) <= plan.shadows_per_pass);
        }
    }
}

static void each_drivers_log_is_traced_to_the_right_file_and_line(void **state)
{
    Fixture *fixture = *state;
    const SourcePiece pieces[] = {{.text = "#version 120\n#define A\n"},
                                  {"\n\n\n", {"shadow.frag", 1}},
                                  {"\n\n", {"phong.frag", 4}}};
    shader_log_report("0:4(10): error: mesa\n0(6) : error C1008: nvidia\nERROR: 0:7: 'x' : ati\n",
                      pieces, COUNT_OF(pieces), "other", &fixture->report);
    assert_says(fixture, "shadow.frag:2: warning: the shader does not build: mesa");
    assert_says(fixture, "phong.frag:4: warning: the shader does not build: nvidia");
    assert_says(fixture, "phong.frag:5: warning: the shader does not build: 'x' : ati");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_small_card_keeps_shaders_and_shadows_in_more_passes),
        TEST(below_2_1_things_go_one_by_one),
        TEST(textures_fit_the_card),
        TEST(every_term_is_drawn_once_in_passes_that_fit),
        TEST(each_drivers_log_is_traced_to_the_right_file_and_line),
    };
    return cmocka_run_group_tests_name("plan", tests, NULL, NULL);
}
