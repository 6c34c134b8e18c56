#include "render/frame.h"

#include "render/passes.h"

#include <math.h>

Shot shot_of(const Scene *scene, Camera camera, int width, int height)
{
    return (Shot){.camera = camera,
                  .background = scene->background,
                  .width = width,
                  .height = height,
                  .tile = {0, 0, width, height}};
}

/* Returns the lights that have a depth map. */
static LightSet draw_depth_maps(const Frame *frame, Rect scratch)
{
    const bool wanted = frame->settings->shadows != SHADOWS_OFF &&
                        frame->settings->style == DRAW_SOLID &&
                        frame->renderer->capabilities.has_shadow_compare;
    LightSet shadowed = 0;
    for (size_t i = 0; wanted && i < frame->pose->scene->light_count; i++) {
        if (frame->pose->lights[i].casts_shadow && pass_depth(frame, i, scratch)) {
            shadowed |= 1U << i;
        }
    }
    return shadowed;
}

static void draw_passes(const Frame *frame, vec3s background, LightSet shadowed, bool shaders)
{
    const size_t light_count = frame->pose->scene->light_count;
    const LightSet all = (1U << light_count) - 1;
    glClearColor(background.x, background.y, background.z, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

    /* Dim: the opaque scene, as if it lay wholly in the shadow of every light that casts one. */
    pass_opaque(frame,
                (Pass){.uses_shaders = shaders, .is_first = true, .direct = all & ~shadowed});

    /* Lit: each of those lights, added where the depth comparison says that it reaches. */
    for (size_t i = 0; i < light_count; i++) {
        if (light_set_has(shadowed, i)) {
            pass_opaque(frame, (Pass){.uses_shaders = shaders,
                                      .direct = 1U << i,
                                      .shadow = &frame->renderer->shadows[i]});
        }
    }

    /* Glass: back to front, over all that. */
    pass_glass(frame, (Pass){.uses_shaders = shaders, .is_first = true, .direct = all});
}

/* How many of the tile's columns, from the left, the fixed pipeline draws. */
static int fixed_columns(const Frame *frame, const Shot *shot)
{
    const Pipeline pipeline = frame->settings->pipeline;
    if (pipeline == PIPELINE_FIXED || !frame->renderer->shaders_work) {
        return shot->tile.width;
    }
    const int divider = (int)roundf(frame->settings->split * (float)shot->width) - shot->tile.x;
    return pipeline == PIPELINE_SPLIT ? int_max(0, int_min(divider, shot->tile.width)) : 0;
}

bool frame_draw(Renderer *renderer, const Pose *pose, const Settings *settings, const Shot *shot,
                Report *report)
{
    const View whole =
        view_from_camera(&shot->camera, pose, (float)shot->width / (float)shot->height);
    const Frame frame = {.renderer = renderer,
                         .pose = pose,
                         .settings = settings,
                         .view =
                             view_crop(whole, shot->width, shot->height, shot->tile, shot->jitter),
                         .picture_height = shot->height,
                         .report = report};
    if (!glass_order_update(&renderer->glass, pose, &shot->camera)) {
        return report_out_of_memory(report, NOWHERE);
    }
    const Rect viewport = {0, 0, shot->tile.width, shot->tile.height};

    /* Depth: the casters as each light sees them. */
    const LightSet shadowed = draw_depth_maps(&frame, viewport);

    glViewport(0, 0, viewport.width, viewport.height);
    glEnable(GL_SCISSOR_TEST);
    int divider = fixed_columns(&frame, shot);
    if (divider < viewport.width) {
        glScissor(divider, 0, viewport.width - divider, viewport.height);
        draw_passes(&frame, shot->background, shadowed, true);
    }
    /* Asked again, because a shader may just have failed to build. */
    divider = fixed_columns(&frame, shot);
    if (divider > 0) {
        glScissor(0, 0, divider, viewport.height);
        draw_passes(&frame, shot->background, shadowed, false);
    }
    glDisable(GL_SCISSOR_TEST);
    return gl_check("drawing", report);
}
