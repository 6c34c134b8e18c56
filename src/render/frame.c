#include "render/frame.h"

#include "render/depth_pass.h"
#include "render/guides.h"
#include "render/passes.h"
#include "render/sky.h"

#include <math.h>

/* Returns the lights that have a depth map. */
static LightSet draw_depth_maps(const Frame *frame)
{
    const bool wanted = frame->settings->shadows != SHADOWS_OFF &&
                        frame->settings->style == DRAW_SOLID && frame->renderer->plan.shadows;
    LightSet shadowed = 0;
    Scratch scratch = {0};
    for (size_t i = 0; wanted && i < frame->pose->scene->light_count; i++) {
        if (frame->pose->lights[i].casts_shadow && depth_pass_draw(frame, i, &scratch)) {
            shadowed |= 1U << i;
        }
    }
    return shadowed;
}

static PassRequest request_passes(const Frame *frame, bool shaders)
{
    const Renderer *renderer = frame->renderer;
    PassRequest request = {.uses_shaders = shaders,
                           .compares_within = frame->settings->shadows == SHADOWS_SINGLE,
                           .shadowed = renderer->shadowed};
    for (size_t i = 0; i < frame->pose->scene->light_count; i++) {
        const ShadowLayout *layout = &renderer->shadows[i].layout;
        request.lights |= 1U << i;
        request.with_ambient |= vec3_is_zero(frame->pose->lights[i].ambient) ? 0 : 1U << i;
        request.tile_counts[i] = layout->tile_count + (layout->shape == SHAPE_CASCADES);
    }
    return request;
}

static void draw_passes(const Frame *frame, bool shaders)
{
    const Renderer *renderer = frame->renderer;
    const vec3s background = frame->shot->background;
    glClearColor(background.x, background.y, background.z, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

    /* Dim: the opaque scene, as if it lay wholly in the shadow of every light that casts one.
     * Lit: each of those lights, added where the depth comparison says that it reaches. */
    PassRequest request = request_passes(frame, shaders);
    PassList passes = pass_list_of(&request, &renderer->plan);
    for (size_t i = 0; i < passes.count; i++) {
        passes_draw_opaque(frame, &passes.items[i]);
    }

    sky_draw(frame);

    /* Glass: back to front, over all that. Where shadows take lit passes of their own, those
     * would be added in the wrong order within a run that covers a pixel twice. */
    request.compares_within = true;
    request.shadowed =
        (shaders && !renderer->plan.keeps_shaders_short) || renderer->glass.runs_are_flat
            ? request.shadowed
            : 0;
    passes = pass_list_of(&request, &renderer->plan);
    passes_draw_glass(frame, &passes);
}

/* How many of the tile's columns, from the left, the fixed pipeline draws. */
static int fixed_columns(const Frame *frame, const Shot *shot)
{
    const Pipeline pipeline = frame->settings->pipeline;
    if (pipeline == PIPELINE_FIXED || !frame->renderer->plan.shaders) {
        return shot->tile.width;
    }
    const int divider = (int)roundf(frame->settings->split * (float)shot->width) - shot->tile.x;
    return pipeline == PIPELINE_SPLIT ? int_max(0, int_min(divider, shot->tile.width)) : 0;
}

static Statistics count_drawn(const Frame *frame)
{
    Statistics statistics = {0};
    const Object *last_drawn = NULL;
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        const Surface *surface = &frame->pose->surfaces.items[i];
        const size_t triangles =
            surface->part->primitive == PRIMITIVE_TRIANGLES ? surface->part->index_count / 3 : 0;
        if (frame_sees(frame, surface)) {
            statistics.triangles_drawn += triangles;
            statistics.objects_drawn += surface->object != last_drawn;
            last_drawn = surface->object;
        } else {
            statistics.triangles_culled += triangles;
        }
    }
    statistics.objects_culled = frame->pose->scene->objects.count - statistics.objects_drawn;
    return statistics;
}

bool frame_draw(Renderer *renderer, const Pose *pose, const Settings *settings, const Shot *shot,
                Report *report)
{
    const View whole =
        view_from_camera(&shot->camera, pose, shot_aspect(shot), renderer->plan.has_shallow_depth);
    const Frame frame = {.renderer = renderer,
                         .pose = pose,
                         .settings = settings,
                         .view =
                             view_crop(whole, shot->width, shot->height, shot->tile, shot->jitter),
                         .shot = shot,
                         .frustum = frustum_of(whole),
                         .report = report};
    if (!glass_order_update(&renderer->glass, pose, whole, settings->glass)) {
        return report_out_of_memory(report, NOWHERE);
    }
    const Rect viewport = {0, 0, shot->tile.width, shot->tile.height};

    /* Depth: the casters as each light sees them. */
    renderer->shadowed = draw_depth_maps(&frame);

    glViewport(0, 0, viewport.width, viewport.height);
    glEnable(GL_SCISSOR_TEST);
    int divider = fixed_columns(&frame, shot);
    if (divider < viewport.width) {
        glScissor(divider, 0, viewport.width - divider, viewport.height);
        draw_passes(&frame, true);
    }
    /* Asked again, because a shader may just have failed to build. */
    divider = fixed_columns(&frame, shot);
    if (divider > 0) {
        glScissor(0, 0, divider, viewport.height);
        draw_passes(&frame, false);
    }
    glDisable(GL_SCISSOR_TEST);
    guides_draw(&frame);
    renderer->statistics = count_drawn(&frame);
    return gl_check("drawing", report);
}
