#include "render/pipelines/caster_shading.h"

#include "render/pipelines/fixed_pipeline.h"
#include "render/pipelines/texture_units.h"

void caster_prepare_depth(Shading *shading, const Surface *surface)
{
    FIXED_PIPELINE.leave(shading);
    const bool is_cut_out = material_is_cut_out(surface->material);
    glColor4f(1, 1, 1, 1);
    units_add_mask(shading, is_cut_out ? material_mask(surface->material) : NULL);
    /* With no colour to write, the GMA 950's driver builds an empty shader, which it cannot run. */
    gl_set_enabled(GL_ALPHA_TEST, is_cut_out || shading->plan->keeps_shaders_short);
    glAlphaFunc(GL_GEQUAL, 0.5F);
}

void caster_prepare_tint(Shading *shading, const Surface *surface)
{
    FIXED_PIPELINE.leave(shading);
    const Material *material = surface->material;
    const vec4s tint = material_tint(material);
    lighting_enable(&(Material){.emission = glms_vec3(tint), .opacity = tint.w},
                    surface_shows_vertex_colors(surface) ? GL_EMISSION : GL_NONE);
    units_add_map(shading, material, MAP_DIFFUSE);
    if (material_mask(material) != &material->maps[MAP_DIFFUSE]) {
        units_add_mask(shading, material_mask(material));
    }
    units_add_premultiply(shading);
}
