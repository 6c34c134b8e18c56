#include "render/gpu/plan.h"

#include "base/core/limits.h"
#include "base/core/rect.h"
#include "model/mesh/material.h"
#include "scene/core/light.h"

#include <math.h>
#include <string.h>

enum {
    /* In instructions, with some to spare: the dearest light, a spot with a highlight; and its
     * shadow, through a filter of two by two in a tinted cube. */
    LIGHT_COST = 50,
    SHADOW_COST = 110,
    /* Below this, one light with its shadow and a material's maps may not fit at once. */
    ROOMY_INSTRUCTIONS = 256,
    WIDE_FILTER_INSTRUCTIONS = 4096,
    /* Such a card runs the fixed pipeline as a vertex program of at most 256 instructions. */
    FEW_FIXED_LIGHTS = 3,
    /* Position, normal, tangents and texture coordinates, at their most. */
    VARYINGS_OF_A_SURFACE = 32,
    /* A fixed lit pass binds a colour map, the depth map, its tint and a tile's mask. */
    UNITS_FOR_ALL_SHADOWS = 4,
    /* Cards with no larger textures are from before 2007. They have little memory, and are slow or
     * wrong with sizes that are not powers of two, whatever they claim. */
    EARLY_CARDS_TEXTURE = 4096,
};

static int clamped(int value, int least, int most)
{
    return int_max(least, int_min(value, most));
}

static void plan_shaders(const int *has, Plan *plan)
{
    const int instructions = has[CAPABILITY_FRAGMENT_INSTRUCTIONS];
    plan->shaders = has[CAPABILITY_GL_VERSION] >= 21 && has[CAPABILITY_GLSL_VERSION] >= 120 &&
                    has[CAPABILITY_SHADER_UNITS] >= MAP_KINDS + 1;
    plan->keeps_shaders_short = plan->shaders && instructions < ROOMY_INSTRUCTIONS;
    plan->relays_uniforms = plan->shaders && has[CAPABILITY_QUICK_RELAY];
    plan->lights_per_fixed_pass =
        plan->shaders && instructions <= ROOMY_INSTRUCTIONS ? FEW_FIXED_LIGHTS : MOST_LIGHTS;
    plan->widest_filter = instructions < ROOMY_INSTRUCTIONS         ? 1
                          : instructions < WIDE_FILTER_INSTRUCTIONS ? 2
                                                                    : 8;

    const int by_varyings = (has[CAPABILITY_VARYING_FLOATS] - VARYINGS_OF_A_SURFACE) / 4;
    const int by_units = (has[CAPABILITY_SHADER_UNITS] - MAP_KINDS) / 2;
    plan->shadows_per_pass = clamped(
        int_min(int_min(by_varyings, by_units), instructions / 4 / SHADOW_COST), 1, MOST_LIGHTS);
    plan->lights_per_pass = clamped(instructions / 2 / LIGHT_COST, 1, MOST_LIGHTS);
    plan->lights_in_first_pass = instructions < ROOMY_INSTRUCTIONS ? 0 : plan->lights_per_pass;
}

static void plan_shadows(const int *has, Plan *plan)
{
    const int largest = has[CAPABILITY_LARGEST_TEXTURE];
    plan->shadows = has[CAPABILITY_SHADOW_COMPARE] && has[CAPABILITY_GL_VERSION] >= 13 &&
                    has[CAPABILITY_FIXED_UNITS] >= 2;
    plan->framebuffer_objects = plan->shadows && has[CAPABILITY_FRAMEBUFFER_OBJECTS];
    plan->cube_shadows = plan->cascades = plan->tinted_shadows =
        plan->shadows && has[CAPABILITY_FIXED_UNITS] >= UNITS_FOR_ALL_SHADOWS;
    /* Copying a map from the back buffer draws the scene once for each windowful. */
    const bool affords_more = plan->framebuffer_objects && largest > 2 * EARLY_CARDS_TEXTURE;
    plan->largest_shadow_map = int_min(largest, affords_more ? 8192 : 2048);
}

/* Drivers swap rather than fail, so this has to be known beforehand. The rest of the card's memory
 * is for the desktop, the window's buffers and the geometry. Where the driver does not say how much
 * there is, the largest texture tells the card's age. */
static double memory_budget(const int *has)
{
    static const double OUR_SHARE = 0.625;
    const int largest = has[CAPABILITY_LARGEST_TEXTURE];
    const double by_class = largest <= 2048   ? 64
                            : largest <= 4096 ? 128
                            : largest <= 8192 ? 256
                                              : INFINITY;
    return OUR_SHARE * (double)MEBIBYTE *
           (has[CAPABILITY_MEMORY_MEGABYTES] > 0 ? has[CAPABILITY_MEMORY_MEGABYTES] : by_class);
}

Plan plan_for(const Capabilities *capabilities)
{
    const int *has = capabilities->has;
    /* Where a driver gave no answer, these are the least that OpenGL allows. */
    Plan plan = {
        .texture_units = int_max(has[CAPABILITY_FIXED_UNITS], 1),
        .largest_texture = int_max(has[CAPABILITY_LARGEST_TEXTURE], 64),
        .needs_powers_of_two = !has[CAPABILITY_ANY_TEXTURE_SIZE] ||
                               has[CAPABILITY_LARGEST_TEXTURE] <= EARLY_CARDS_TEXTURE,
        .generates_mipmaps = has[CAPABILITY_GL_VERSION] >= 14,
        .mirrors_textures = has[CAPABILITY_GL_VERSION] >= 14,
        .has_polygon_mode = has[CAPABILITY_POLYGON_MODE],
        .has_wide_indices = has[CAPABILITY_WIDE_INDICES],
        .filters_comparison = has[CAPABILITY_FILTERS_COMPARISON],
        .memory_budget = memory_budget(has),
        .has_gl_12 = has[CAPABILITY_GL_VERSION] >= 12,
        .largest_viewport = int_max(has[CAPABILITY_LARGEST_VIEWPORT], 64),
        .has_shallow_depth = has[CAPABILITY_DEPTH_BITS] < 24,
        .is_software = capabilities->is_software,
    };
    /* GLSL asks for gl_ClipVertex, but early Radeons cannot run a shader that writes it. They clip
     * by the position instead. */
    plan.writes_clip_vertex =
        !(strstr(capabilities->renderer, "ATI") || strstr(capabilities->renderer, "Radeon")) ||
        has[CAPABILITY_LARGEST_TEXTURE] > EARLY_CARDS_TEXTURE;
    plan_shaders(has, &plan);
    plan_shadows(has, &plan);
    return plan;
}

int plan_texture_side(const Plan *plan, int side)
{
    /* Upward unless it is only a little over, so that little detail is lost. */
    int power = 1;
    while (plan->needs_powers_of_two && power + power / 4 < side) {
        power *= 2;
    }
    return int_min(plan->needs_powers_of_two ? power : side, plan->largest_texture);
}
