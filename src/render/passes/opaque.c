#include "render/passes/opaque.h"

#include "render/passes/floor_shadow.h"

/* The studio's floor fills most of the picture, and the shadow little of the floor. Elsewhere the
 * comparison is sure to pass, and costs more than all the rest of the shader. */
static void draw_floor(Painter *painter, const Pass *pass, const Surface *floor)
{
    const Frame *frame = painter->frame;
    if (pass->shadowed != 1U || pass->is_for_one_tile || pass->shows_mask) {
        painter_draw(painter, pass, floor);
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
            painter_draw(painter, &unshadowed, floor);
        }
    }
    painter_set_pass(painter, pass);
    if (gl_scissor(shaded)) {
        painter_draw(painter, pass, floor);
    }
    gl_scissor(whole);
}

void opaque_draw(const Frame *frame, const Pass *pass, Blender blend)
{
    /* Clearing the stencil buffer alone is slow, so it waits until there are marks in it. */
    if (frame->renderer->stencil_is_marked) {
        glClear(GL_STENCIL_BUFFER_BIT);
    }
    frame->renderer->stencil_is_marked = !pass->is_first;

    Painter painter = painter_begin(frame, blend);
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        const Surface *surface = &frame->pose->surfaces.items[i];
        if (!painter_shows(&painter, surface) || material_is_glass(surface->material)) {
            continue;
        }
        if (surface->object->is_backdrop && frame->settings->culls) {
            draw_floor(&painter, pass, surface);
        } else {
            painter_draw(&painter, pass, surface);
        }
    }
    painter_end(&painter);
}

void opaque_add_once(const Pass *pass, int layer)
{
    glDepthMask(GL_FALSE);
    glDepthFunc(GL_EQUAL);

    /* Files often hold a face twice. Depth cannot tell the two apart, so a pass that adds light
     * marks each pixel in the stencil buffer. */
    gl_set_enabled(GL_STENCIL_TEST, !pass->is_first);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glStencilFunc(GL_NOTEQUAL, 1 << layer, 1U << layer);
    glStencilMask(1U << layer);
}
