#include "teaching/page/lesson_picture.h"

#include "base/system/system.h"

#include <stdlib.h>
#include <string.h>

/* A picture that is larger than the back buffer is drawn smaller, and stretched. */
static Viewport fit_buffer(const Viewer *viewer, Viewport viewport)
{
    const float scale =
        fminf(1, fminf((float)viewer->renderer->buffer_width / (float)viewport.width,
                       (float)viewer->renderer->buffer_height / (float)viewport.height));
    viewport.width = int_max((int)(scale * (float)viewport.width), 1);
    viewport.height = int_max((int)(scale * (float)viewport.height), 1);
    return viewport;
}

static void note_trouble(Classroom *classroom, const Report *report, size_t earlier_warnings)
{
    if (report_failed(report) || report->warning_count > earlier_warnings) {
        memcpy(classroom->trouble,
               report_failed(report) ? report->error : report->warnings[earlier_warnings].text,
               sizeof classroom->trouble);
    }
}

static void prepare(Classroom *classroom, const Viewer *viewer)
{
    const size_t warnings = viewer->report->warning_count;
    classroom_update(classroom, &viewer->settings, viewer->report);
    if (!classroom->is_pair_tried && viewer->renderer->plan.shaders) {
        classroom->is_pair_tried = true;
        shader_pair_build(&classroom->pair, viewer->report);
    }
    note_trouble(classroom, viewer->report, warnings);
}

static Drawing drawing_of(const Classroom *classroom, const Viewer *viewer,
                          const Viewport *viewport, bool is_shaded)
{
    return (Drawing){.viewport = viewport,
                     .settings = &viewer->settings,
                     .ambient = viewer->scene->ambient,
                     .light_turn = viewer->light_turn,
                     .pair = is_shaded && classroom->pair.program ? &classroom->pair : NULL,
                     .gl_version = viewer->renderer->capabilities.has[CAPABILITY_GL_VERSION],
                     .has_polygon_mode = viewer->renderer->plan.has_polygon_mode,
                     .report = viewer->report};
}

static void run(Classroom *classroom, const Drawing *drawing)
{
    Runner *runner = &classroom->runner;
    const size_t warnings = drawing->report->warning_count;
    const int missing_before = runner->missing_version;
    runner_draw(runner, drawing);
    if (runner->missing_version > missing_before) {
        report_warning(drawing->report, (Place){classroom->lesson.path.text, 0},
                       "these calls need OpenGL %d.%d, which this card lacks",
                       runner->missing_version / 10, runner->missing_version % 10);
    }
    note_trouble(classroom, drawing->report, warnings);
}

/* Leaves in `shaded` what is to be shown. */
static void compare(uint8_t *shaded, const uint8_t *fixed, const Viewport *viewport,
                    const Settings *settings)
{
    const size_t row = 3 * (size_t)viewport->width;
    const size_t divider = 3 * (size_t)roundf(settings->split * (float)viewport->width);
    for (size_t i = 0; i < row * (size_t)viewport->height; i++) {
        if (settings->pipeline == PIPELINE_DIFFERENCE) {
            shaded[i] = (uint8_t)int_min(abs(shaded[i] - fixed[i]) * DIFFERENCE_GAIN, UINT8_MAX);
        } else if (i % row < divider) {
            shaded[i] = fixed[i];
        }
    }
}

static void put_in_place(const uint8_t *pixels, const Viewport *drawn, const Viewport *viewport)
{
    glViewport(0, 0, viewport->tile.width, viewport->tile.height);
    gl_load_matrix(GL_PROJECTION, glms_mat4_identity());
    gl_load_matrix(GL_MODELVIEW, glms_mat4_identity());
    glDisable(GL_DEPTH_TEST);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    /* A raster position outside the viewport would be dropped, but an empty bitmap can move it
     * there. */
    glRasterPos2f(-1, -1);
    glBitmap(0, 0, 0, 0, (float)-viewport->tile.x, (float)-viewport->tile.y, NULL);
    glPixelZoom((float)viewport->width / (float)drawn->width,
                (float)viewport->height / (float)drawn->height);
    glDrawPixels(drawn->width, drawn->height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    glPixelZoom(1, 1);
}

bool lesson_picture_draw(Classroom *classroom, const Viewer *viewer, const Viewport *viewport)
{
    const Viewport drawn = fit_buffer(viewer, *viewport);
    const size_t size = 3 * (size_t)drawn.width * (size_t)drawn.height;
    const PipelineChoice choice = renderer_pipeline(viewer->renderer, &viewer->settings);
    const size_t drawings = choice == PIPELINE_SHADER || choice == PIPELINE_FIXED ? 1 : 2;
    uint8_t *pixels = array_allocate(drawings, size);
    if (!pixels) {
        return report_out_of_memory(viewer->report, NOWHERE);
    }
    prepare(classroom, viewer);
    for (size_t i = 0; i < drawings; i++) {
        const Drawing drawing =
            drawing_of(classroom, viewer, &drawn, i == 0 && choice != PIPELINE_FIXED);
        run(classroom, &drawing);
        gl_read_pixels((Rect){0, 0, drawn.width, drawn.height}, pixels + i * size);
    }
    if (drawings == 2) {
        compare(pixels, pixels + size, &drawn, &viewer->settings);
    }
    put_in_place(pixels, &drawn, viewport);
    free(pixels);
    for (size_t i = 0; i < classroom->runner.notes.mark_count; i++) {
        Mark *mark = &classroom->runner.notes.marks[i];
        mark->at = glms_vec2_scale(mark->at, (float)viewport->width / (float)drawn.width);
    }
    return gl_check("drawing", viewer->report) && !report_failed(viewer->report);
}

/* The best of a few frames, played from a tape so that no time goes on running the script. The
 * first drawing makes whatever is made once. NaN if it cannot be drawn. */
static double time_frame(Runner *runner, Drawing drawing)
{
    enum { TRIES = 4 };
    Tape tape = {0};
    bool is_drawn = runner_draw(runner, &drawing);
    drawing.tape = &tape;
    is_drawn = is_drawn && runner_draw(runner, &drawing) && !runner->missing_version;
    double best = NAN;
    for (int i = 0; is_drawn && i < TRIES; i++) {
        glFinish();
        const double start = system_seconds();
        runner_draw(runner, &drawing);
        glFinish();
        best = fmin(best, fmax(system_seconds() - start, 1e-9));
    }
    free(tape.items);
    return best;
}

bool lesson_picture_time_next(Classroom *classroom, const Viewer *viewer, const Viewport *viewport)
{
    Lesson *lesson = &classroom->lesson;
    const Viewport drawn = fit_buffer(viewer, *viewport);
    if (classroom->timed_pixels != drawn.width * drawn.height) {
        classroom->timed_pixels = drawn.width * drawn.height;
        memset(classroom->seconds, 0, sizeof classroom->seconds);
    }
    size_t word = 0;
    while (word < MOST_TIMED_WORDS && classroom->seconds[word] != 0) {
        word++;
    }
    if (!lesson->timed || word == MOST_TIMED_WORDS || word >= lesson->timed->words.count) {
        return false;
    }
    prepare(classroom, viewer);
    const double chosen = knob_value(lesson, lesson->timed);
    Report ignored = {.warning_count = 0};
    Listing calls = {.text = {0}};
    Runner runner = {.script = NULL};
    Drawing drawing =
        drawing_of(classroom, viewer, &drawn, viewer->settings.pipeline != PIPELINE_FIXED);
    drawing.report = &ignored;
    knob_write(lesson, lesson->timed, (double)word);
    classroom->seconds[word] =
        classroom_build(classroom, &calls, &runner, &ignored) ? time_frame(&runner, drawing) : NAN;
    knob_write(lesson, lesson->timed, chosen);
    runner_release(&runner);
    listing_release(&calls);
    return true;
}

static vec3s drawn_pixel(Classroom *classroom, const Drawing *drawing, vec2s pixel)
{
    uint8_t bytes[3] = {0};
    run(classroom, drawing);
    gl_read_pixels((Rect){(int)pixel.x, (int)pixel.y, 1, 1}, bytes);
    return glms_vec3_divs(vec3_of(bytes[0], bytes[1], bytes[2]), UINT8_MAX);
}

static SurfaceTerms terms_of(const Sighted *seen, View view, const Settings *settings)
{
    const mat4s world_from_eye = transform_invert_rigid(view.eye_from_world);
    Pose pose = {.lights = {seen->light}, .light_count = 1, .ambient = seen->ambient};
    pose.lights[0].position = transform_point(world_from_eye, seen->light.position);
    pose.lights[0].direction = transform_direction(world_from_eye, seen->light.direction);
    const FormulaRequest request = {.pose = &pose,
                                    .settings = settings,
                                    .view = view,
                                    .fog = seen->fog,
                                    .shadowed = seen->material.opacity == 1,
                                    .lit = {glms_vec3_broadcast(seen->lit)}};
    const SurfaceTerms at = {.position = transform_point(world_from_eye, seen->position),
                             .normal = transform_direction(world_from_eye, seen->normal),
                             .texture = seen->texel,
                             .opacity = seen->material.opacity};
    return pixel_formula_finish(&request, seen->material, (Footprint){.at = {{0}}}, at);
}

Reading lesson_picture_probe(Classroom *classroom, const Viewer *viewer, const Viewport *viewport,
                             vec2s point)
{
    const Viewport drawn = fit_buffer(viewer, *viewport);
    const float scale = (float)drawn.width / (float)viewport->width;
    prepare(classroom, viewer);
    const Drawing shaded = drawing_of(classroom, viewer, &drawn, true);
    Drawing fixed = drawing_of(classroom, viewer, &drawn, false);
    Sighting sighting = {.pixel = {{floorf(scale * point.x) + 0.5F,
                                    (float)drawn.height - floorf(scale * point.y) - 0.5F}},
                         .gl_version = fixed.gl_version};
    fixed.sighting = &sighting;
    Reading reading = {.view = runner_view(viewport),
                       .light_count = 1,
                       .has_shader = shaded.pair != NULL,
                       .shader = drawn_pixel(classroom, &shaded, sighting.pixel)};
    reading.fixed = drawn_pixel(classroom, &fixed, sighting.pixel);

    Settings settings = viewer->settings;
    settings.highlight = span_is(path_stem(classroom->pair.paths[1].text), "phong")
                             ? HIGHLIGHT_PHONG
                             : HIGHLIGHT_BLINN;
    float uncovered = 1;
    for (size_t i = 0; i < sighting.layer_count && uncovered > 0; i++) {
        pixel_formula_add_layer(&reading.formula,
                                terms_of(&sighting.layers[i], reading.view, &settings), &uncovered);
    }
    reading.formula.color =
        glms_vec3_muladds(viewport->background, uncovered, reading.formula.color);
    return reading;
}
