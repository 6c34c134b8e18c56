#include "render/passes/frame.h"

#include "render/passes/comparison.h"
#include "render/passes/depth_pass.h"
#include "render/passes/dim_pass.h"
#include "render/passes/edges.h"
#include "render/passes/glass_pass.h"
#include "render/passes/guides.h"
#include "render/passes/lit_pass.h"
#include "render/passes/partial_frame.h"
#include "render/passes/replay_pass.h"
#include "render/passes/sky_pass.h"

#include <math.h>

/* Shadow mapping is the first three. */
static void draw_passes(const Frame *frame)
{
    depth_pass_draw(frame); /* the casters as each light sees them, into a depth texture */
    dim_pass_draw(frame);   /* the opaque scene as the camera sees it, all in shadow */
    lit_pass_draw(frame);   /* each light, added where its depth comparison passes */
    sky_pass_draw(frame);   /* wherever nothing has been drawn */
    glass_pass_draw(frame); /* blended over all that, from back to front */
}

/* Somebody's program has settled the order itself. */
static void draw_recorded(const Frame *frame)
{
    depth_pass_draw(frame);
    replay_pass_draw(frame);
}

View frame_view(const Renderer *renderer, const Pose *pose, const Viewport *viewport)
{
    const Recorded *recorded = pose->scene->recorded;
    if (recorded && !recorded->is_seen_from_outside) {
        return (View){
            recorded->eye_from_world,
            recorded_projection(recorded, &recorded->lens, viewport->width, viewport->height)};
    }
    return view_from_camera(&viewport->camera, pose, viewport_aspect(viewport),
                            renderer->plan.has_shallow_depth);
}

static Statistics count_drawn(const Frame *frame)
{
    Statistics statistics = {0};
    const Object *last_seen = NULL;
    const Object *last_drawn = NULL;
    size_t objects = 0;
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        const Surface *surface = &frame->pose->surfaces.items[i];
        const size_t triangles =
            surface->part->primitive == PRIMITIVE_TRIANGLES ? surface->part->index_count / 3 : 0;
        if (surface->object->is_backdrop) {
            continue;
        }
        objects += surface->object != last_seen;
        last_seen = surface->object;
        if (frame_sees(frame, surface)) {
            statistics.triangles_drawn += triangles;
            statistics.objects_drawn += surface->object != last_drawn;
            last_drawn = surface->object;
        } else {
            statistics.triangles_culled += triangles;
        }
    }
    statistics.objects_culled = objects - statistics.objects_drawn;
    return statistics;
}

bool frame_draw(Renderer *renderer, const Pose *pose, const Settings *settings,
                const Viewport *viewport, Report *report)
{
    const View whole = frame_view(renderer, pose, viewport);
    const Frame frame = {.renderer = renderer,
                         .pose = pose,
                         .settings = settings,
                         .view = view_crop(whole, viewport->width, viewport->height, viewport->tile,
                                           viewport->jitter),
                         .whole_view = whole,
                         .viewport = viewport,
                         .frustum = frustum_of(whole),
                         .detail = detail_of(viewport, settings),
                         .fog = settings->stage == STAGE_MASK ? (Fog){0} : viewport->fog,
                         .report = report,
                         .region = viewport_columns(viewport, 0, viewport->width)};
    const bool stops_early = settings->stage != STAGE_ALL && settings->stage != STAGE_GLASS;

    textures_set_filters(&renderer->textures, settings->is_preview);
    if (pose->scene->recorded) {
        comparison_draw(&frame, draw_recorded);
    } else {
        comparison_draw(&frame, stops_early ? partial_frame_draw : draw_passes);
    }
    if (gl_scissor(frame.region)) {
        edges_draw(&frame);
        guides_draw(&frame);
    }
    glDisable(GL_SCISSOR_TEST);
    renderer->statistics = count_drawn(&frame);
    return display_lists_check(&renderer->lists, report) && gl_check("drawing", report) &&
           !report_failed(report);
}
