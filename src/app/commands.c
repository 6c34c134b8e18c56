#include "app/commands.h"

#include "app/stepper.h"
#include "base/system.h"

#include <GL/freeglut.h>

void command_toggle(Viewer *viewer, int offset)
{
    bool *flag = (bool *)((char *)viewer + offset);
    *flag = !*flag;
}

void command_reset_camera(Viewer *viewer, int unused)
{
    (void)unused;
    viewer->playback.is_touring = false;
    viewer->camera = options_camera(viewer->options, viewer->scene);
    viewer->light_turn = glms_mat4_identity();
    viewer_pose(viewer, viewer->report);
}

void command_toggle_flying(Viewer *viewer, int unused)
{
    (void)unused;
    viewer->playback.is_touring = false;
    viewer->is_flying = !viewer->is_flying;
    glutSetCursor(viewer->is_flying ? GLUT_CURSOR_NONE : GLUT_CURSOR_INHERIT);
}

void command_toggle_projection(Viewer *viewer, int unused)
{
    (void)unused;
    camera_toggle_projection(&viewer->camera);
    camera_toggle_projection(&viewer->playback.before_tour);
}

void command_toggle_tour(Viewer *viewer, int unused)
{
    (void)unused;
    if (viewer->playback.is_touring) {
        viewer->playback.is_touring = false;
    } else {
        playback_begin_tour(&viewer->playback, viewer->camera, system_seconds());
    }
}

void command_next_pipeline(Viewer *viewer, int unused)
{
    (void)unused;
    viewer->settings.pipeline = viewer->settings.pipeline < PIPELINE_SPLIT
                                    ? viewer->settings.pipeline + 1
                                    : PIPELINE_SHADER;
}

void command_next_highlight(Viewer *viewer, int unused)
{
    (void)unused;
    viewer->settings.highlight = (viewer->settings.highlight + 1) % HIGHLIGHT_COUNT;
}

void command_next_shadows(Viewer *viewer, int unused)
{
    (void)unused;
    viewer->settings.shadows = (viewer->settings.shadows + 1) % SHADOWS_COUNT;
}

void command_next_glass(Viewer *viewer, int unused)
{
    (void)unused;
    viewer->settings.glass = (viewer->settings.glass + 1) % GLASS_METHODS;
}

void command_change_softness(Viewer *viewer, int steps)
{
    viewer->settings.softness = glm_clamp(viewer->settings.softness + (float)steps, 0, SOFTEST);
    viewer_say(viewer, "Shadow softness %g", viewer->settings.softness);
}

void command_set_style(Viewer *viewer, int style)
{
    viewer->settings.style = (DrawStyle)style;
}

/* Steps are factors, so that they suit any scene. The thinnest fog just shows at the target. */
void command_change_fog(Viewer *viewer, int steps)
{
    const float own = viewer->scene->fog.density;
    const float thinnest = own > 0 ? own / 4 : 0.2F / viewer->scene->camera.distance;
    float *density = &viewer->fog.density;
    *density = *density > 0 ? fminf(*density * powf(1.3F, (float)steps), 200 * thinnest)
                            : (float)steps * thinnest;
    *density = *density < 0.99F * thinnest ? 0 : *density;
    viewer_say(viewer, "Fog density %.3g", *density);
}

void command_change_speed(Viewer *viewer, int doublings)
{
    if (viewer->classroom.lesson) {
        classroom_turn(viewer, viewer->classroom.selected, doublings);
    } else {
        playback_change_speed(&viewer->playback, doublings);
    }
}

void command_swing_hinges(Viewer *viewer, int unused)
{
    (void)unused;
    playback_swing(&viewer->playback, system_seconds());
    if (!viewer->scene->has_hinges) {
        viewer_say(viewer, "Nothing here has a hinge");
    }
}

void command_turn_page(Viewer *viewer, int pages)
{
    const int lesson = viewer->browser->lesson;
    if (lesson) {
        command_open_lesson(viewer, (lesson - 1 + pages + LESSON_COUNT) % LESSON_COUNT + 1);
    } else {
        browser_turn(viewer->browser, pages);
    }
}

void command_reload(Viewer *viewer, int unused)
{
    (void)unused;
    browser_reload(viewer->browser);
}

void command_open_world(Viewer *viewer, int index)
{
    Path path;
    if (shipped_world(viewer->shipped, index, &path, viewer->report)) {
        browser_open(viewer->browser, path.text, 0);
    }
}

void command_open_lesson(Viewer *viewer, int number)
{
    Path path;
    if (shipped_lesson(viewer->shipped, number, &path, viewer->report)) {
        browser_open(viewer->browser, path.text, number);
    }
}

void command_select_value(Viewer *viewer, int direction)
{
    classroom_select_next(&viewer->classroom, direction);
}

void command_step(Viewer *viewer, int direction)
{
    stepper_step(&viewer->settings, direction, (int)viewer->renderer->glass.runs.count);
}

void command_toggle_difference(Viewer *viewer, int unused)
{
    (void)unused;
    Pipeline *pipeline = &viewer->settings.pipeline;
    *pipeline = *pipeline == PIPELINE_DIFFERENCE ? PIPELINE_SHADER : PIPELINE_DIFFERENCE;
}

void command_screenshot(Viewer *viewer, int unused)
{
    (void)unused;
    viewer_take_screenshot(viewer);
}

void command_toggle_full_screen(Viewer *viewer, int unused)
{
    (void)viewer, (void)unused;
    glutFullScreenToggle();
}

void command_quit(Viewer *viewer, int unused)
{
    (void)viewer, (void)unused;
    glutLeaveMainLoop();
}
