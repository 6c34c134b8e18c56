#include "render/passes.h"

#include "render/fixed_pipeline.h"
#include "render/shadow_frustum.h"
#include "render/vertex_arrays.h"

/* A surface that slopes away from the light changes depth within one texel, and would shade itself
 * in stripes ("acne"). Linear filtering looks at most a texel along each axis, so pushing it back
 * by the slope over two texels is enough; much more would lift shadows off their casters. */
static const float SLOPE_BIAS_TEXELS = 2;
static const float CONSTANT_BIAS_STEPS = 2;

typedef struct Casting {
    const Frame *frame;
    const Light *light;
} Casting;

static void draw_casters(void *context)
{
    const Casting *casting = context;
    const Pose *pose = casting->frame->pose;
    Painter painter = {.frame = casting->frame};
    glEnable(GL_DEPTH_TEST);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(SLOPE_BIAS_TEXELS, CONSTANT_BIAS_STEPS);
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        if (shadow_is_cast_by(surface, casting->light, pose)) {
            fixed_pipeline_prepare_depth(&painter, surface);
            display_lists_draw(&casting->frame->renderer->lists, surface);
        }
    }
    painter_end(&painter);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

bool pass_depth(const Frame *frame, size_t light, Rect scratch)
{
    const Capabilities *capabilities = &frame->renderer->capabilities;
    Shadow *shadow = &frame->renderer->shadows[light];
    if (shadow->pose_version != frame->pose->version) {
        Casting casting = {frame, &frame->pose->lights[light]};
        shadow->pose_version = frame->pose->version;
        shadow->has_casters = shadow_frustum_fit(casting.light, frame->pose, &shadow->view);
        if (shadow->has_casters) {
            depth_map_prepare(&shadow->map,
                              int_min(frame->settings->shadow_size, capabilities->largest_texture),
                              capabilities);
            depth_map_fill(&shadow->map, shadow->view, scratch, draw_casters, &casting);
        }
    }
    return shadow->has_casters;
}

/* Thin lines would be lost against the floor. */
static bool is_shown(const Frame *frame, const Surface *surface)
{
    const bool shows_backdrop =
        !frame->settings->hides_backdrop && frame->settings->style == DRAW_SOLID;
    return frame_sees(frame, surface) && !material_is_invisible(surface->material) &&
           (shows_backdrop || !surface->object->is_backdrop);
}

static void paint_surface(Painter *painter, const Surface *surface)
{
    for (int layer = 0; painter_prepare(painter, surface, layer); layer++) {
        display_lists_draw(&painter->frame->renderer->lists, surface);
    }
}

void pass_opaque(const Frame *frame, Pass pass)
{
    Painter painter = painter_begin(frame, pass);
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        const Surface *surface = &frame->pose->surfaces.items[i];
        if (is_shown(frame, surface) && !material_is_glass(surface->material)) {
            paint_surface(&painter, surface);
        }
    }
    painter_end(&painter);
}

/* The order changes with the camera, so unlike all else these cannot be in a display list. */
static void paint_sorted_glass(Painter *painter)
{
    const GlassOrder *order = &painter->frame->renderer->glass;
    const GlassMesh *mesh = &order->mesh;
    glFrontFace(GL_CCW);
    vertex_arrays_enable(
        (VertexArrays){.vertices = mesh->vertices.items,
                       .tangents = mesh->tangents.count ? mesh->tangents.items : NULL,
                       .with_colors = true,
                       .with_second_texcoords = true});
    for (size_t i = 0; i < order->runs.count; i++) {
        const GlassRun *run = &order->runs.items[i];
        const Surface *surface = &painter->frame->pose->surfaces.items[run->surface];
        for (int layer = 0;
             frame_sees(painter->frame, surface) && painter_prepare(painter, surface, layer);
             layer++) {
            glDrawElements(GL_TRIANGLES, (GLsizei)run->index_count, GL_UNSIGNED_INT,
                           order->indices.items + run->first_index);
        }
    }
    vertex_arrays_disable();
}

void pass_glass(const Frame *frame, Pass pass)
{
    Painter painter = painter_begin(frame, pass);
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        const Surface *surface = &frame->pose->surfaces.items[i];
        const bool is_lines_or_points = surface->part->primitive != PRIMITIVE_TRIANGLES;
        if (is_lines_or_points && is_shown(frame, surface) &&
            material_is_glass(surface->material)) {
            paint_surface(&painter, surface);
        }
    }
    if (frame->renderer->glass.runs.count > 0) {
        paint_sorted_glass(&painter);
    }
    painter_end(&painter);
}
