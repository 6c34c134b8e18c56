#include "render/passes/edges.h"

#include "render/passes/painter.h"
#include "render/pipelines/lighting.h"

/* Dark, unless the surface is. Lines that would lie closer than their own width are fainter, or
 * they would paint the model over. */
static Material ink_for(const Frame *frame, const Surface *surface)
{
    static const float STRONGEST = 0.75F;
    static const float FAINTEST = 0.15F;
    static const float CLEAR_PIXELS = 12;
    const Box bulk = surface_bulk(surface);
    const float pixels =
        2 * box_radius(bulk) *
        view_pixels_per_unit(frame->whole_view, frame->viewport->height, box_center(bulk));
    const float apart = pixels / sqrtf((float)surface->part->index_count / 3);
    const Material *own = surface->material;
    const bool is_dark = !surface_shows_vertex_colors(surface) &&
                         glms_vec3_max(glms_vec3_add(own->diffuse, own->emission)) < 0.25F;
    return (Material){.emission = glms_vec3_broadcast(is_dark ? 0.8F : 0.03F),
                      .opacity = fmaxf(fminf(apart / CLEAR_PIXELS, STRONGEST), FAINTEST)};
}

/* Real lines take no polygon offset. In perspective, shrinking all toward the eye moves nothing in
 * the picture, and brings it forward in proportion to its distance. */
static void pull_forward(View view)
{
    static const float NEARER = 0.999F;
    if (view.clip_from_eye.m33 != 0) {
        glDepthRange(0, NEARER);
    } else {
        gl_load_matrix(GL_MODELVIEW, glms_mat4_mul(glms_scale_make(glms_vec3_broadcast(NEARER)),
                                                   view.eye_from_world));
    }
}

void edges_draw(const Frame *frame)
{
    if (!frame->settings->shows_edges || frame->settings->style != DRAW_SOLID ||
        frame->settings->is_preview) {
        return;
    }
    Settings as_lines = *frame->settings;
    as_lines.style = DRAW_WIREFRAME;
    const Sight sight = {.view = frame->view, .frustum = frame->frustum};

    Painter painter = painter_begin(frame, NULL);
    gl_load_matrix(GL_MODELVIEW, frame->view.eye_from_world);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glEnable(GL_POLYGON_OFFSET_LINE);
    glPolygonOffset(-1, -4);
    if (!frame->renderer->plan.has_polygon_mode) {
        pull_forward(frame->view);
    }
    glDepthFunc(GL_LEQUAL);
    glDepthMask(GL_FALSE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glFogfv(GL_FOG_COLOR, glms_vec4(frame->fog.color, 1).raw);
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        const Surface *surface = &frame->pose->surfaces.items[i];
        if (painter_shows(&painter, surface) && !surface->object->is_backdrop &&
            surface->part->primitive == PRIMITIVE_TRIANGLES) {
            /* A list's own colours would overrule glColor, but not a material. */
            const Material ink = ink_for(frame, surface);
            lighting_enable(&ink, GL_NONE);
            display_lists_draw(&frame->renderer->lists, surface, &as_lines, &sight);
        }
    }
    glDepthRange(0, 1);
    glDisable(GL_POLYGON_OFFSET_LINE);
    painter_end(&painter);
}
