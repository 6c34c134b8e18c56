#include "render/plan.h"

#include "base/rect.h"
#include "scene/light.h"

Plan plan_for(const Capabilities *capabilities)
{
    const bool has_units = capabilities->texture_units >= 4;
    return (Plan){
        .shaders = capabilities->has_glsl_120,
        .lights_in_first_pass = MOST_LIGHTS,
        .lights_per_pass = MOST_LIGHTS,
        .shadows_per_pass = 4,
        .widest_filter = 8,
        .shadows = capabilities->has_shadow_compare,
        .framebuffer_objects = capabilities->has_framebuffer_objects,
        .cube_shadows = has_units,
        .cascades = has_units,
        .tinted_shadows = has_units,
        .largest_shadow_map = int_min(capabilities->largest_texture, 8192),
    };
}
