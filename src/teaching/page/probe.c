#include "teaching/page/probe.h"

#include "render/passes/frame.h"

static vec3s drawn_pixel(const Viewer *viewer, const Viewport *viewport, PipelineChoice pipeline,
                         Stage stage, LightSet masked)
{
    Settings settings = viewer->settings;
    settings.pipeline = pipeline;
    settings.stage = stage;
    settings.detail = DETAIL_FULL;
    settings.masked_lights = masked;
    settings.shows_lights = settings.shows_boxes = settings.shows_normals = settings.shows_focus =
        false;
    uint8_t pixel[3] = {0};
    frame_draw(viewer->renderer, &viewer->pose, &settings, viewport, viewer->report);
    gl_read_pixels((Rect){0, 0, 1, 1}, pixel);
    return glms_vec3_divs(vec3_of(pixel[0], pixel[1], pixel[2]), UINT8_MAX);
}

Viewport probe_viewport(const Viewer *viewer, Rect area, vec2s point)
{
    return viewer_viewport(viewer, area,
                           (Rect){(int)point.x, viewer->height - 1 - (int)point.y, 1, 1});
}

Reading probe_read_drawn(const Viewer *viewer, Rect area, vec2s point)
{
    const Viewport viewport = probe_viewport(viewer, area, point);
    const Stage stage = viewer->settings.stage;
    return (Reading){.view = frame_view(viewer->renderer, &viewer->pose, &viewport),
                     .light_count = viewer->pose.light_count,
                     .has_shader = viewer->renderer->plan.shaders,
                     .shader = drawn_pixel(viewer, &viewport, PIPELINE_SHADER, stage, 0),
                     .fixed = drawn_pixel(viewer, &viewport, PIPELINE_FIXED, stage, 0)};
}

Reading probe_read(const Viewer *viewer, Rect area, vec2s point)
{
    const Viewport viewport = probe_viewport(viewer, area, point);
    const Stage stage = viewer->settings.stage;
    const bool is_lit = stage == STAGE_ALL || stage >= STAGE_LIT;
    Reading reading = probe_read_drawn(viewer, area, point);
    const vec3s backdrop = drawn_pixel(viewer, &viewport, PIPELINE_SHADER, STAGE_LIT, 0);
    const vec2s size = {{2 / (float)area.width, 2 / (float)area.height}};
    const vec2s center = {{((float)viewport.tile.x + 0.5F) * size.x - 1,
                           ((float)viewport.tile.y + 0.5F) * size.y - 1}};
    FormulaRequest request = {.pose = &viewer->pose,
                              .settings = &viewer->settings,
                              .view = reading.view,
                              .fog = viewer->fog,
                              .shadowed = viewer->renderer->shadowed,
                              .leaves_out_glass = stage != STAGE_ALL && stage != STAGE_GLASS,
                              .point = center,
                              .pixel = size,
                              .backdrop = backdrop};
    for (size_t i = 0; i < MOST_LIGHTS; i++) {
        if (light_set_has(request.shadowed, i) && (is_lit || stage == STAGE_MASK)) {
            request.lit[i] = drawn_pixel(viewer, &viewport, PIPELINE_SHADER, STAGE_MASK, 1U << i);
        }
    }
    reading.formula = pixel_formula_at(&request);
    /* These two stages show no lighting. */
    if (stage == STAGE_DEPTH) {
        reading.formula = (PixelFormula){.color = viewport.background};
    } else if (stage == STAGE_MASK) {
        reading.formula.color =
            request.lit[request.shadowed ? light_set_first(request.shadowed) : 0];
    }
    return reading;
}
