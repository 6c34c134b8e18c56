#include "app/window/actions.h"

#include "app/window/lab_actions.h"
#include "base/system/system.h"
#include "scene/core/section.h"
#include "teaching/page/lesson_input.h"
#include "teaching/page/stepper.h"
#include "viewer/desktop/desktop.h"

#include <GL/freeglut.h>

void action_toggle(Session *session, int offset)
{
    bool *flag = (bool *)((char *)session + offset);
    *flag = !*flag;
}

void action_reset_camera(Session *session, int unused)
{
    Viewer *viewer = &session->page.viewer;
    (void)unused;
    viewer->playback.is_touring = false;
    viewer->camera = viewer_home_camera(viewer);
    viewer->light_turn = glms_mat4_identity();
    navigator_reset(&session->navigator, viewer, false);
    viewer_pose(viewer, viewer->report);
}

void action_look_from(Session *session, int view)
{
    navigator_look_from(&session->navigator, &session->page.viewer,
                        standard_view_angles((StandardView)view), system_seconds());
}

void action_look_from_opposite(Session *session, int unused)
{
    (void)unused;
    Viewer *viewer = &session->page.viewer;
    const Camera *camera =
        session->navigator.is_gliding ? &session->navigator.glide_to : &viewer->camera;
    const bool is_at_pole = fabsf(camera->elevation_degrees) == 90;
    const vec2s angles = {{remainderf(camera->azimuth_degrees + (is_at_pole ? 0.0F : 180.0F), 360),
                           is_at_pole ? -camera->elevation_degrees : camera->elevation_degrees}};
    navigator_look_from(&session->navigator, viewer, angles, system_seconds());
}

void action_next_up(Session *session, int unused)
{
    (void)unused;
    Viewer *viewer = &session->page.viewer;
    if (!viewer->scene->is_studio) {
        messages_say(&session->messages, "A scene file says itself which way is up");
        return;
    }
    session->browser.turned_up = up_axis_next(viewer->scene->up.axis);
    session->ruler.count = 0;
    viewer_turn_model(viewer, session->browser.turned_up);
    messages_say(&session->messages, "--up %s", UP_AXIS_NAMES[session->browser.turned_up]);
}

void action_next_plate(Session *session, int unused)
{
    Viewer *viewer = &session->page.viewer;
    const Mesh *mesh = session_mesh_with_plates(session);
    if (!mesh) {
        messages_say(&session->messages, "There is only one plate here");
        return;
    }
    session->browser.plate = plates_next(&mesh->plates, mesh->plate);
    session->browser.has_own_plate = true;
    session->ruler.count = 0;
    viewer_show_plate(viewer, session->browser.plate);
    action_reset_camera(session, unused);
    session_say_plate(session);
}

void action_toggle_flying(Session *session, int unused)
{
    (void)unused;
    navigator_toggle_flying(&session->navigator, &session->page.viewer);
    glutSetCursor(session->navigator.is_flying ? GLUT_CURSOR_NONE : GLUT_CURSOR_INHERIT);
}

void action_toggle_projection(Session *session, int unused)
{
    Viewer *viewer = &session->page.viewer;
    (void)unused;
    camera_toggle_projection(&viewer->camera);
    camera_toggle_projection(&session->navigator.glide_to);
    camera_toggle_projection(&viewer->playback.before_tour);
}

void action_toggle_tour(Session *session, int unused)
{
    Viewer *viewer = &session->page.viewer;
    (void)unused;
    if (viewer->playback.is_touring) {
        viewer->playback.is_touring = false;
    } else {
        navigator_take_over(&session->navigator, viewer);
        playback_begin_tour(&viewer->playback, viewer_shown_camera(viewer), system_seconds());
    }
}

void action_next_pipeline(Session *session, int unused)
{
    Viewer *viewer = &session->page.viewer;
    /* A program starts with the fixed pipeline, and all else with the shaders. */
    const PipelineChoice first = session->page.lab ? PIPELINE_FIXED : PIPELINE_SHADER;
    const PipelineChoice second = session->page.lab ? PIPELINE_SHADER : PIPELINE_FIXED;
    PipelineChoice *pipeline = &viewer->settings.pipeline;
    (void)unused;
    if (*pipeline == first) {
        *pipeline = second;
    } else {
        *pipeline = *pipeline == second ? PIPELINE_SPLIT : first;
    }
}

void action_next_highlight(Session *session, int unused)
{
    Viewer *viewer = &session->page.viewer;
    (void)unused;
    viewer->settings.highlight = (viewer->settings.highlight + 1) % HIGHLIGHT_COUNT;
}

void action_next_shadows(Session *session, int unused)
{
    Viewer *viewer = &session->page.viewer;
    (void)unused;
    viewer->settings.shadows = (viewer->settings.shadows + 1) % SHADOWS_COUNT;
}

void action_next_glass(Session *session, int unused)
{
    Viewer *viewer = &session->page.viewer;
    (void)unused;
    viewer->settings.glass = (viewer->settings.glass + 1) % GLASS_METHODS;
}

void action_next_detail(Session *session, int unused)
{
    Viewer *viewer = &session->page.viewer;
    (void)unused;
    viewer->settings.detail = (viewer->settings.detail + 1) % DETAIL_COUNT;
}

void action_change_softness(Session *session, int steps)
{
    Viewer *viewer = &session->page.viewer;
    viewer->settings.softness = glm_clamp(viewer->settings.softness + (float)steps, 0, SOFTEST);
    messages_say(&session->messages, "Shadow softness %g", viewer->settings.softness);
}

void action_set_style(Session *session, int style)
{
    session->page.viewer.settings.style = (DrawStyle)style;
}

/* Steps are factors, so that they suit any scene. The thinnest fog just shows at the target. */
void action_change_fog(Session *session, int steps)
{
    Viewer *viewer = &session->page.viewer;
    const float own = viewer->scene->fog.density;
    const float thinnest = own > 0 ? own / 4 : 0.2F / viewer->scene->camera.distance;
    float *density = &viewer->fog.density;
    *density = *density > 0 ? fminf(*density * powf(1.3F, (float)steps), 200 * thinnest)
                            : (float)steps * thinnest;
    *density = *density < 0.99F * thinnest ? 0 : *density;
    messages_say(&session->messages, "Fog density %.3g", *density);
}

void action_change_speed(Session *session, int doublings)
{
    Classroom *classroom = session->page.classroom;
    if (classroom) {
        lesson_turn(classroom, classroom->selected, doublings, &session->page.viewer.settings);
    } else {
        playback_change_speed(&session->page.viewer.playback, doublings);
    }
}

void action_swing_hinges(Session *session, int unused)
{
    Viewer *viewer = &session->page.viewer;
    (void)unused;
    playback_swing(&viewer->playback, system_seconds());
    if (!viewer->scene->has_hinges) {
        messages_say(&session->messages, "Nothing here has a hinge");
    }
}

void action_toggle_floor(Session *session, int unused)
{
    (void)unused;
    Viewer *viewer = &session->page.viewer;
    viewer->settings.hides_floor = !viewer->settings.hides_floor;
    viewer_pose_afresh(viewer, viewer->report);
}

void action_next_lighting(Session *session, int unused)
{
    (void)unused;
    Viewer *viewer = &session->page.viewer;
    viewer->settings.lighting = (viewer->settings.lighting + 1) % LIGHTING_COUNT;
    viewer_pose_afresh(viewer, viewer->report);
}

/* Off, x, y, z; each with the side toward the camera cut away. */
void action_next_section(Session *session, int unused)
{
    (void)unused;
    Viewer *viewer = &session->page.viewer;
    Section *section = &viewer->settings.section;
    const int axis = section->is_on ? section->axis + 1 : 0;
    *section = (Section){.is_on = axis < 3, .axis = axis % 3, .share = 0.5F};
    section->keeps_high_side = glms_vec3_dot(section_axis(viewer->scene, section->axis),
                                             camera_backward(&viewer->camera)) < -1e-3F;
    viewer_pose_afresh(viewer, viewer->report);
    if (section->is_on) {
        messages_say(&session->messages, "Drag a yellow square to move the section");
    }
}

void action_toggle_ruler(Session *session, int unused)
{
    (void)unused;
    session->ruler = (Ruler){.is_on = !session->ruler.is_on};
    if (session->ruler.is_on) {
        messages_say(&session->messages, "Click two points to measure");
    }
}

void action_choose_file(Session *session, int unused)
{
    (void)unused;
    /* Nobody keeps their own models among the worlds and lessons. */
    const char *shown = session->browser.path.text;
    const bool is_shipped =
        session->shipped->found && span_starts_with(span_of(shown), session->shipped->root.text);
    if (session->navigator.is_flying) {
        action_toggle_flying(session, 0);
    }
    NameList chosen = {0};
    if (!desktop_choose_files(is_shipped ? "" : shown, &chosen)) {
        file_dialog_open(&session->dialog, is_shipped ? "" : shown);
    } else if (chosen.count > 0) {
        session_open(session, (const char *const *)chosen.items, chosen.count);
    }
    name_list_release(&chosen);
}

void action_turn_page(Session *session, int pages)
{
    const int lesson = session->browser.lesson;
    if (lesson) {
        action_open_lesson(session, lesson_number_after(lesson, pages));
    } else {
        browser_turn(&session->browser, pages);
    }
}

void action_reload(Session *session, int unused)
{
    (void)unused;
    browser_reload(&session->browser);
}

void action_open_world(Session *session, int index)
{
    Path path;
    if (shipped_world(session->shipped, index, &path, session->page.viewer.report)) {
        browser_open(&session->browser, path.text, 0);
    }
}

void action_open_lesson(Session *session, int number)
{
    Path path;
    if (shipped_lesson(session->shipped, number, &path, session->page.viewer.report)) {
        browser_open(&session->browser, path.text, number);
    }
}

void action_select_value(Session *session, int direction)
{
    if (session->page.classroom) {
        lesson_select_next(session->page.classroom, direction);
    }
}

void action_advance_exercise(Session *session, int unused)
{
    (void)unused;
    if (session->page.classroom) {
        session->page.is_probing = false; /* its table lies over the exercise */
        lesson_advance_exercise(session->page.classroom, &session->page.viewer.settings);
    }
}

void action_export_lesson(Session *session, int unused)
{
    (void)unused;
    session_export_lesson(session);
}

static bool has_own_model(const Session *session)
{
    return session->lab || *session->own_path.text || session->options->lesson.model;
}

void action_leave_lesson(Session *session, int unused)
{
    (void)unused;
    if (session->lab) {
        lab_session_return(session);
    } else if (*session->own_path.text) {
        browser_open(&session->browser, session->own_path.text, 0);
        session->browser.is_off_list = session->is_own_off_list;
    } else {
        session_open(session, has_own_model(session) ? &session->options->lesson.model : WORLDS, 1);
    }
}

void action_step(Session *session, int direction)
{
    Viewer *viewer = &session->page.viewer;
    stepper_step(&viewer->settings, direction, (int)viewer->renderer->glass.runs.count);
}

void action_toggle_difference(Session *session, int unused)
{
    (void)unused;
    PipelineChoice *pipeline = &session->page.viewer.settings.pipeline;
    *pipeline = *pipeline == PIPELINE_DIFFERENCE ? PIPELINE_SHADER : PIPELINE_DIFFERENCE;
}

void action_screenshot(Session *session, int unused)
{
    (void)unused;
    session_take_screenshot(session);
}

void action_toggle_full_screen(Session *session, int unused)
{
    (void)session, (void)unused;
    glutFullScreenToggle();
}

void action_escape(Session *session, int unused)
{
    Viewer *viewer = &session->page.viewer;
    if (session->dialog.is_open) {
        file_dialog_close(&session->dialog);
    } else if (session->shows_help) {
        session->shows_help = false;
    } else if (session->parts.is_open) {
        session->parts.is_open = false;
    } else if (session->ruler.is_on) {
        action_toggle_ruler(session, unused);
    } else if (session->navigator.is_flying) {
        action_toggle_flying(session, unused);
    } else if (viewer->settings.section.is_on) {
        viewer->settings.section.is_on = false;
        viewer_pose_afresh(viewer, viewer->report);
    } else if (glutGet(GLUT_FULL_SCREEN)) {
        action_toggle_full_screen(session, unused);
    } else if (session->page.lab &&
               (session->lab->showing.chosen != NO_DRAW || session->lab->is_frozen)) {
        action_show_all_draws(session, unused);
    } else if (session->page.classroom && has_own_model(session)) {
        action_leave_lesson(session, unused);
    } else {
        action_quit(session, unused);
    }
}

void action_quit(Session *session, int unused)
{
    (void)session, (void)unused;
    glutLeaveMainLoop();
}
