#include "render/passes/replay_pass.h"

#include "render/passes/painter.h"

/* The first drawing of a surface meets the picture as the program had it. Any further one adds a
 * light where that has got through. */
static void blend(const Shading *shading, int layer)
{
    const Merging *merging = &shading->recorded->manner.merging;
    const uint8_t *writes = merging->writes_color;
    gl_set_enabled(GL_DEPTH_TEST, merging->tests_depth);
    glDepthRange(merging->depth_range[0], merging->depth_range[1]);
    glColorMask(writes[0], writes[1], writes[2], GL_TRUE);
    if (pass_adds(shading->pass, layer)) {
        glDisable(GL_ALPHA_TEST);
        glDepthMask(GL_FALSE);
        glDepthFunc(merging->writes_depth ? GL_EQUAL : merging->depth_function);
        glEnable(GL_BLEND);
        glBlendFunc(shading->program_bound && !merging->blends ? GL_ONE : GL_SRC_ALPHA, GL_ONE);
        return;
    }
    gl_set_enabled(GL_ALPHA_TEST, merging->tests_alpha);
    glAlphaFunc(merging->tests_alpha ? merging->alpha_function : GL_ALWAYS,
                merging->alpha_reference);
    glDepthMask(merging->writes_depth);
    glDepthFunc(merging->depth_function);
    gl_set_enabled(GL_BLEND, merging->blends);
    glBlendFunc(merging->source_factor, merging->destination_factor);
}

/* The depth maps are of the scene's lights. They serve a draw's own where those stand alike. */
static LightSet lights_with_maps(const Frame *frame, const Pose *lit)
{
    LightSet alike = 0;
    for (size_t i = 0; i < lit->light_count; i++) {
        const Light *own = &lit->lights[i];
        const Light *mapped = &frame->pose->lights[i];
        if (own->type == mapped->type && glms_vec3_eqv(own->position, mapped->position) &&
            glms_vec3_eqv(own->direction, mapped->direction)) {
            alike |= 1U << i;
        }
    }
    return frame->renderer->shadowed & alike;
}

static void draw_surface(const Frame *whole, const Surface *surface)
{
    const Recorded *recorded = whole->pose->scene->recorded;
    const RecordedDraw *draw = pose_recorded_draw(whole->pose, surface);
    const Viewport *viewport = whole->viewport;
    Rect reach = recorded_reach(recorded, draw, viewport->width, viewport->height);
    reach.x -= viewport->tile.x;
    reach.y -= viewport->tile.y;
    if (!gl_scissor(rect_intersection(whole->region, reach))) {
        return;
    }

    const Pose lit = pose_lit_as_recorded(whole->pose, draw, whole->settings);
    Frame frame = *whole;
    frame.pose = &lit;
    frame.fog = draw->manner.fog;
    frame.uses_shaders &= !draw->needs_fixed_pipeline;
    if (!recorded->is_seen_from_outside) {
        frame.whole_view = view_as_recorded(recorded, draw, viewport->width, viewport->height);
        frame.view = view_crop(frame.whole_view, viewport->width, viewport->height, viewport->tile,
                               viewport->jitter);
        frame.frustum = frustum_of(frame.whole_view);
    }

    PassRequest request = frame_pass_request(&frame);
    request.compares_within = true;
    request.shadowed = surface_is_unlit(surface) ? 0 : lights_with_maps(whole, &lit);
    const PassList passes = pass_list_of(&request, &frame.renderer->plan);
    Painter painter = painter_begin(&frame, blend);
    painter.shading.recorded = draw;
    for (size_t i = 0; i < passes.count; i++) {
        painter_draw(&painter, &passes.items[i], surface);
    }
    painter_end(&painter);
}

void replay_pass_draw(const Frame *frame)
{
    glClearDepth(frame->pose->scene->recorded->cleared_depth);
    frame_clear(frame);
    glClearDepth(1);
    glPushAttrib(GL_LINE_BIT | GL_POINT_BIT | GL_POLYGON_BIT | GL_LIGHTING_BIT | GL_VIEWPORT_BIT);
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        draw_surface(frame, &frame->pose->surfaces.items[i]);
    }
    glPopAttrib();
    glEnable(GL_DEPTH_TEST);
}
