#include "render/frame.h"

#include "render/depth_pass.h"
#include "render/difference.h"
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
                           .compares_within = frame->settings->shadows == SHADOWS_SINGLE &&
                                              frame->settings->stage == STAGE_ALL,
                           .shadowed = renderer->shadowed};
    for (size_t i = 0; i < frame->pose->scene->light_count; i++) {
        const ShadowLayout *layout = &renderer->shadows[i].layout;
        request.lights |= 1U << i;
        request.with_ambient |= vec3_is_zero(frame->pose->lights[i].ambient) ? 0 : 1U << i;
        request.tile_counts[i] = layout->tile_count + (layout->shape == SHAPE_CASCADES);
    }
    return request;
}

/* For the stepper: depth as usual, then white where the first light's comparison passes. */
static void draw_mask(const Frame *frame, const PassList *passes)
{
    const LightSet asked = frame->settings->masked_lights;
    const LightSet shown = frame->renderer->shadowed & (asked ? asked : ~0U);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    for (size_t i = 0; i < passes->count; i++) {
        Pass pass = passes->items[i];
        pass.shows_mask = true;
        if (shown && light_set_has(pass.shadowed, light_set_first(shown))) {
            glClear(GL_STENCIL_BUFFER_BIT);
            passes_draw_opaque(frame, &pass);
        }
    }
}

static void draw_passes(const Frame *frame, bool shaders)
{
    const Renderer *renderer = frame->renderer;
    const Stage stage = frame->settings->stage;
    const vec3s background = frame->shot->background;
    glClearColor(background.x, background.y, background.z, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);

    /* Dim: the opaque scene, as if it lay wholly in the shadow of every light that casts one.
     * Lit: each of those lights, added where the depth comparison says that it reaches. */
    PassRequest request = request_passes(frame, shaders);
    PassList passes = pass_list_of(&request, &renderer->plan);
    for (size_t i = 0; i < passes.count && stage != STAGE_DEPTH; i++) {
        if (!passes.items[i].shadowed || stage == STAGE_ALL || stage >= STAGE_LIT) {
            /* Only passes that add light mark the stencil buffer, and clearing it alone is slow. */
            if (i > 1) {
                glClear(GL_STENCIL_BUFFER_BIT);
            }
            passes_draw_opaque(frame, &passes.items[i]);
        }
    }
    if (stage == STAGE_MASK) {
        draw_mask(frame, &passes);
    } else if (stage != STAGE_DEPTH) {
        sky_draw(frame);
    }

    /* The card gets on with all that while the glass is sorted. */
    glFlush();
    if (!glass_order_update(&frame->renderer->glass, frame->pose, frame->whole_view,
                            frame->settings->glass)) {
        report_out_of_memory(frame->report, NOWHERE);
        return;
    }
    if (stage != STAGE_ALL && stage != STAGE_GLASS) {
        return;
    }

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

/* The picture's columns from `left` up to `right`, where they are in the back buffer. */
static Rect columns_of(const Shot *shot, int left, int right)
{
    return rect_intersection((Rect){left - shot->tile.x, -shot->tile.y, right - left, shot->height},
                             (Rect){0, 0, shot->tile.width, shot->tile.height});
}

static void draw_pipelines(const Frame *frame)
{
    const Shot *shot = frame->shot;
    const Plan *plan = &frame->renderer->plan;
    const Pipeline pipeline = plan->shaders ? frame->settings->pipeline : PIPELINE_FIXED;
    const int split = (int)roundf(frame->settings->split * (float)shot->width);
    const int divider = pipeline == PIPELINE_FIXED   ? shot->width
                        : pipeline == PIPELINE_SPLIT ? split
                                                     : 0;
    if (gl_scissor(columns_of(shot, divider, shot->width))) {
        if (pipeline == PIPELINE_DIFFERENCE) {
            difference_draw(frame, columns_of(shot, 0, shot->width), draw_passes);
        } else {
            draw_passes(frame, true);
        }
    }
    /* The plan is asked again, because a shader may just have failed to build. */
    if (gl_scissor(columns_of(shot, 0, plan->shaders ? divider : shot->width))) {
        draw_passes(frame, false);
    }
}

View frame_view(const Renderer *renderer, const Pose *pose, const Shot *shot)
{
    return shot->subject && shot->looks_through_subject
               ? *shot->subject
               : view_from_camera(&shot->camera, pose, shot_aspect(shot),
                                  renderer->plan.has_shallow_depth);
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
    const View whole = frame_view(renderer, pose, shot);
    const Frame frame = {.renderer = renderer,
                         .pose = pose,
                         .settings = settings,
                         .view =
                             view_crop(whole, shot->width, shot->height, shot->tile, shot->jitter),
                         .whole_view = whole,
                         .shot = shot,
                         .frustum = frustum_of(shot->subject ? *shot->subject : whole),
                         .fog = settings->stage == STAGE_MASK ? (Fog){0} : shot->fog,
                         .report = report};
    textures_set_filters(&renderer->textures, settings, &renderer->plan);

    /* Depth: the casters as each light sees them. */
    renderer->shadowed = draw_depth_maps(&frame);

    glViewport(0, 0, shot->tile.width, shot->tile.height);
    glEnable(GL_SCISSOR_TEST);
    draw_pipelines(&frame);
    gl_scissor(columns_of(shot, 0, shot->width));
    guides_draw(&frame);
    glDisable(GL_SCISSOR_TEST);
    renderer->statistics = count_drawn(&frame);
    return display_lists_check(&renderer->lists, report) && gl_check("drawing", report) &&
           !report_failed(report);
}
