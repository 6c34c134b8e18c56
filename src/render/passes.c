#include "render/passes.h"

#include "render/floor_shadow.h"
#include "render/vertex_arrays.h"

/* Thin lines would be lost against the floor. */
static bool is_shown(const Frame *frame, const Surface *surface)
{
    const bool shows_backdrop =
        !frame->settings->hides_backdrop && frame->settings->style == DRAW_SOLID;
    return frame_sees(frame, surface) && !material_is_invisible(surface->material) &&
           (shows_backdrop || !surface->object->is_backdrop);
}

/* A pass for one tile of a depth map has nothing to add to what is outside that tile. */
static bool is_in_tile(const Frame *frame, const Pass *pass, const Surface *surface)
{
    if (!pass->is_for_one_tile) {
        return true;
    }
    const ShadowLayout *layout = &frame->renderer->shadows[light_set_first(pass->shadowed)].layout;
    return shadow_layout_tile_meets(layout, pass->tile, surface->bounds);
}

static Sight sight_of(const Frame *frame, const Pass *pass)
{
    const bool adds_one_light = !pass->is_first && !pass->shows_mask && !pass->ambient &&
                                pass->direct && pass->direct == 1U << light_set_first(pass->direct);
    return (Sight){.view = frame->view,
                   .frustum = frame->frustum,
                   .only_light =
                       adds_one_light ? &frame->pose->lights[light_set_first(pass->direct)] : NULL};
}

static void paint_surface(Painter *painter, const Pass *pass, const Surface *surface)
{
    const Frame *frame = painter->frame;
    if (!is_in_tile(frame, pass, surface)) {
        return;
    }
    const Sight sight = sight_of(frame, pass);
    painter_set_pass(painter, pass);
    if (painter_is_ready_for(painter, surface)) {
        display_lists_draw(&frame->renderer->lists, surface, frame->settings, &sight);
        return;
    }
    for (int layer = 0; painter_prepare(painter, surface, layer); layer++) {
        display_lists_draw(&frame->renderer->lists, surface, frame->settings, &sight);
    }
}

/* The studio's floor fills most of the picture, and the shadow little of the floor. Elsewhere the
 * comparison is sure to pass, and costs more than all the rest of the shader. */
static void paint_floor(Painter *painter, const Pass *pass, const Surface *floor)
{
    const Frame *frame = painter->frame;
    if (pass->shadowed != 1U || pass->is_for_one_tile || pass->shows_mask) {
        paint_surface(painter, pass, floor);
        return;
    }
    GLint box[4];
    glGetIntegerv(GL_SCISSOR_BOX, box);
    const Rect whole = {box[0], box[1], box[2], box[3]};
    const Rect shaded = rect_intersection(whole, floor_shadow_pixels(frame, floor));
    Pass unshadowed = *pass;
    unshadowed.shadowed = 0;
    for (int side = 0; side < RECT_SIDES; side++) {
        if (gl_scissor(rect_beside(whole, shaded, side))) {
            paint_surface(painter, &unshadowed, floor);
        }
    }
    painter_set_pass(painter, pass);
    if (gl_scissor(shaded)) {
        paint_surface(painter, pass, floor);
    }
    gl_scissor(whole);
}

void passes_draw_opaque(const Frame *frame, const Pass *pass)
{
    Painter painter = painter_begin(frame);
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        const Surface *surface = &frame->pose->surfaces.items[i];
        if (is_shown(frame, surface) && !material_is_glass(surface->material)) {
            (surface->object->is_backdrop && frame->settings->culls ? paint_floor : paint_surface)(
                &painter, pass, surface);
        }
    }
    painter_end(&painter);
}

static void paint_run(Painter *painter, const Pass *pass, const GlassRun *run)
{
    const Frame *frame = painter->frame;
    const Surface *surface = &frame->pose->surfaces.items[run->surface];
    if (frame_sees(frame, surface) && is_in_tile(frame, pass, surface)) {
        painter_set_pass(painter, pass);
        for (int layer = 0; painter_prepare(painter, surface, layer); layer++) {
            glDrawElements(GL_TRIANGLES, (GLsizei)run->index_count, GL_UNSIGNED_INT,
                           frame->renderer->glass.indices.items + run->first_index);
        }
    }
}

/* The order changes with the camera, so unlike all else these cannot be in a display list. */
static void paint_sorted_glass(Painter *painter, const PassList *passes)
{
    const GlassOrder *order = &painter->frame->renderer->glass;
    const GlassMesh *mesh = &order->mesh;
    glFrontFace(GL_CCW);
    vertex_arrays_enable(
        (VertexArrays){.vertices = mesh->vertices.items,
                       .tangents = mesh->has_tangents ? mesh->tangents.items : NULL,
                       .with_colors = true,
                       .with_texcoords = true,
                       .with_second_texcoords = true},
        &painter->frame->renderer->plan);
    const Settings *settings = painter->frame->settings;
    const size_t pieces = settings->stage == STAGE_GLASS && settings->glass_pieces > 0
                              ? (size_t)settings->glass_pieces
                              : SIZE_MAX;
    for (size_t i = 0; i < order->runs.count && i < pieces; i++) {
        for (size_t p = 0; p < passes->count; p++) {
            paint_run(painter, &passes->items[p], &order->runs.items[i]);
        }
    }
    vertex_arrays_disable();
}

void passes_draw_glass(const Frame *frame, const PassList *passes)
{
    Painter painter = painter_begin(frame);
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        const Surface *surface = &frame->pose->surfaces.items[i];
        const bool is_unsorted_glass =
            surface->part->primitive != PRIMITIVE_TRIANGLES && material_is_glass(surface->material);
        for (size_t p = 0; is_unsorted_glass && p < passes->count && is_shown(frame, surface);
             p++) {
            paint_surface(&painter, &passes->items[p], surface);
        }
    }
    if (frame->renderer->glass.runs.count > 0) {
        paint_sorted_glass(&painter, passes);
    }
    painter_end(&painter);
}
