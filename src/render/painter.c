#include "render/painter.h"

#include "render/fixed_pipeline.h"
#include "render/shader_pipeline.h"

#include <math.h>

Painter painter_begin(const Frame *frame)
{
    gl_load_matrix(GL_PROJECTION, frame->view.clip_from_eye);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_NORMALIZE);
    gl_set_enabled(GL_FOG, frame->fog.density > 0);
    glFogi(GL_FOG_MODE, GL_EXP2);
    glFogf(GL_FOG_DENSITY, frame->fog.density);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    return (Painter){.frame = frame};
}

void painter_set_pass(Painter *painter, const Pass *pass)
{
    if (painter->pass != pass) {
        painter->pass = pass;
        painter->last_in_one_layer = NULL;
        painter->lights = lighting_load(painter->frame->pose, pass, painter->frame->settings,
                                        painter->frame->view.eye_from_world);
    }
}

static const GLenum FACTORS[] = {GL_ZERO,      GL_ONE,      GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA,
                                 GL_DST_COLOR, GL_SRC_COLOR};

/* The one place that decides how fragments meet the picture. */
static void set_blending(const Painter *painter, const Surface *surface, int layer)
{
    const bool is_glass = material_is_glass(surface->material);
    const bool shadow_in_alpha = painter->pass->shadowed && !painter->program_bound;
    const bool adds = !painter->pass->is_first || layer > 0;
    const Settings *settings = painter->frame->settings;
    const bool is_tested = is_glass && settings->glass_is_tested;
    gl_set_enabled(GL_BLEND, (is_glass && !is_tested) || adds);
    if (is_glass && !is_tested) {
        glBlendFunc(FACTORS[settings->glass_source],
                    adds ? GL_ONE : FACTORS[settings->glass_destination]);
    } else {
        glBlendFunc(shadow_in_alpha ? GL_SRC_ALPHA : GL_ONE, GL_ONE);
    }
    if (is_tested) {
        glEnable(GL_ALPHA_TEST);
        glAlphaFunc(GL_GREATER, settings->alpha_threshold);
    }

    /* Fog dims every pass alike, but only the first adds the fog's own colour. */
    const vec4s fog_color = glms_vec4(adds ? glms_vec3_zero() : painter->frame->fog.color, 1);
    glFogfv(GL_FOG_COLOR, fog_color.raw);

    /* Glass hides nothing, so it writes no depth; it is nudged forward for when it lies on a wall.
     */
    glDepthMask((!is_glass || settings->glass_writes_depth) && !adds);
    glDepthFunc(!adds ? GL_LESS : is_glass ? GL_LEQUAL : GL_EQUAL);
    gl_set_enabled(GL_POLYGON_OFFSET_FILL, is_glass);
    glPolygonOffset(-0.25F, -2);

    /* Files often hold a face twice. Depth cannot tell the two apart, so a pass that adds light
     * marks each pixel in the stencil buffer, and adds to it once. */
    gl_set_enabled(GL_STENCIL_TEST, !painter->pass->is_first && !is_glass);
    glStencilFunc(GL_NOTEQUAL, 1 << layer, 1U << layer);
    glStencilMask(1U << layer);
}

bool painter_culls_backs(const Painter *painter, const Surface *surface)
{
    return surface->part->is_one_sided ||
           culling_hides_backs(surface, painter->frame->view, painter->frame->settings);
}

static void set_rasterization(const Painter *painter, const Surface *surface)
{
    static const GLenum POLYGON_MODES[] = {GL_FILL, GL_LINE, GL_POINT};
    gl_set_enabled(GL_CULL_FACE, painter_culls_backs(painter, surface));
    glPolygonMode(GL_FRONT_AND_BACK, POLYGON_MODES[painter->frame->settings->style]);

    /* The fewer points a cloud has, the larger they must be to read as a surface. */
    const float spacing =
        (float)painter->frame->shot->height / sqrtf((float)surface->part->index_count);
    glPointSize(surface->part->primitive == PRIMITIVE_POINTS ? roundf(glm_clamp(spacing, 2, 5))
                                                             : 2);
}

bool painter_prepare(Painter *painter, const Surface *whole, int layer)
{
    const Material material = settings_material(painter->frame->settings, whole->material);
    Surface shown = *whole;
    shown.material = &material;
    const Surface *surface = &shown;
    const bool use_shader = painter->pass->uses_shaders && !surface_is_unlit(surface);
    if (use_shader) {
        fixed_pipeline_leave(painter);
    } else {
        shader_pipeline_leave(painter);
    }
    if (use_shader ? !shader_pipeline_prepare(painter, surface, layer)
                   : !fixed_pipeline_prepare(painter, surface, layer)) {
        painter->last_in_one_layer = layer == 1 ? whole : NULL;
        return false;
    }
    set_blending(painter, surface, layer);
    set_rasterization(painter, surface);
    return true;
}

bool painter_is_ready_for(const Painter *painter, const Surface *surface)
{
    const Surface *last = painter->last_in_one_layer;
    bool is_alike = last && last->part == surface->part && last->material == surface->material &&
                    last->object->hides_vertex_colors == surface->object->hides_vertex_colors &&
                    painter_culls_backs(painter, last) == painter_culls_backs(painter, surface);
    for (size_t slot = 0; is_alike && slot < painter->lights.shadowed_count; slot++) {
        is_alike =
            painter_is_tinted(painter, slot, last) == painter_is_tinted(painter, slot, surface);
    }
    return is_alike;
}

void painter_end(Painter *painter)
{
    fixed_pipeline_leave(painter);
    shader_pipeline_leave(painter);
    glDisable(GL_BLEND);
    glDisable(GL_FOG);
    glDisable(GL_STENCIL_TEST);
    glStencilMask(~0U);
    glDisable(GL_CULL_FACE);
    glDisable(GL_POLYGON_OFFSET_FILL);
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LESS);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

/* The tint map holds all the glass before the nearest caster, which is right for that caster. Glass
 * would tint itself; and something that casts no shadow is spared if all the glass lies beyond. */
bool painter_is_tinted(const Painter *painter, size_t slot, const Surface *surface)
{
    const Shadow *shadow = painter_shadow(painter, slot);
    const Light *light = &painter->frame->pose->lights[painter->lights.indices[slot]];
    return shadow->map.tint && !material_is_glass(surface->material) &&
           light_depth_range(light, surface->bounds).y >= shadow->nearest_glass;
}

float painter_shadow_bias(const Painter *painter)
{
    static const float ROUNDING_TEXELS = 0.25F;
    return ROUNDING_TEXELS * painter->frame->settings->shadow_bias;
}

mat4s painter_from_eye(const Painter *painter, mat4s from_world)
{
    return glms_mat4_mul(from_world, transform_invert_rigid(painter->frame->view.eye_from_world));
}
