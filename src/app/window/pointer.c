#include "app/window/pointer.h"

#include "app/window/lab_actions.h"
#include "base/system/system.h"
#include "teaching/page/lesson_input.h"
#include "teaching/page/slider_panel.h"
#include "viewer/inspect/on_screen.h"
#include "viewer/inspect/section_handle.h"
#include "viewer/navigation/pick.h"

#include <math.h>

static const float ORBIT_DEGREES_PER_HEIGHT = 240;
static const float LOOK_DEGREES_PER_HEIGHT = 120;
static const float ZOOM_PER_NOTCH = 0.87F;

static const float CLICK_PIXELS = 4;
static const double DOUBLE_CLICK_SECONDS = 0.4;

/* True if the menu, a dialog or a list has taken the press. */
static bool press_on_panels(Menu *menu, Session *session, Button button, bool is_modified, vec2s at)
{
    const MenuSource source = menu_source(session);
    if (session->dialog.is_open) {
        if (file_dialog_click(&session->dialog, &source.canvas, at)) {
            session_open(session, (const char *const[]){session->dialog.chosen.text}, 1);
        }
        return true;
    }
    if (menu->is_open && menu_contains(menu, &source, at)) {
        menu_point_at(menu, &source, at);
        return true;
    }
    const PartsAnswer answer = menu->is_open
                                   ? PARTS_IGNORED
                                   : parts_panel_click(&session->parts, &source.canvas, at,
                                                       button != BUTTON_LEFT || is_modified);
    if (answer == PARTS_CHANGED) {
        session_apply_parts(session);
    }
    if (answer == PARTS_IGNORED && (menu->is_open || button == BUTTON_RIGHT)) {
        *menu = (Menu){.is_open = button == BUTTON_RIGHT, .corner = at};
        return true;
    }
    return answer != PARTS_IGNORED;
}

static Drag drag_at(const Session *session, Button button, vec2s at)
{
    const Viewer *viewer = &session->page.viewer;
    const Canvas picture = page_picture_canvas(&session->page);
    if (button == BUTTON_MIDDLE) {
        return DRAG_PAN;
    }
    if (section_handle_is_at(viewer, &picture, at)) {
        return DRAG_SECTION;
    }
    const bool is_on_divider =
        viewer->settings.pipeline == PIPELINE_SPLIT &&
        fabsf(at.x - viewer->settings.split * picture.width) < 0.5F * (float)picture.font.size;
    return is_on_divider ? DRAG_DIVIDER : DRAG_ORBIT;
}

/* True if a lesson or a slider has taken the press. */
static bool press_on_controls(Pointer *pointer, Page *page, vec2s at)
{
    Classroom *classroom = page->classroom;
    const Canvas picture = page_picture_canvas(page);
    const Knob *knob = lesson_knob_at(classroom, at);
    const int handle = lesson_handle_at(classroom, at, 0.7F * (float)picture.font.size);
    const int slider = classroom || page->hides_panels
                           ? -1
                           : slider_panel_slider_at(&picture, &page->viewer.renderer->pair, at);
    if (classroom && knob) {
        /* A first click on a word's name only chooses it. */
        pointer->knob_has_turned = knob != classroom->selected && lesson_is_on_name(classroom, at);
        lesson_select(classroom, knob);
        pointer->drag = DRAG_KNOB;
    } else if (handle >= 0 || slider >= 0) {
        pointer->drag = handle >= 0 ? DRAG_HANDLE : DRAG_SLIDER;
        pointer->dragged = int_max(handle, slider);
        slider_panel_drag(&picture, &page->viewer.renderer->pair, slider, at);
    } else if (classroom && !page->is_probing && area_contains(classroom->exercise_area, at)) {
        lesson_advance_exercise(classroom, &page->viewer.settings);
        return true;
    }
    return pointer->drag != DRAG_NONE;
}

bool pointer_press(Pointer *pointer, Session *session, Button button, Drag modified, vec2s at)
{
    pointer->at = pointer->pressed_at = pointer->knob_origin = at;
    pointer->has_dragged = pointer->knob_has_turned = false;
    pointer->drag = DRAG_NONE;
    if (press_on_panels(&pointer->menu, session, button, modified != DRAG_NONE, at) ||
        lab_session_click_panels(session, at) || press_on_controls(pointer, &session->page, at)) {
        return true;
    }
    if (area_contains(page_picture(&session->page), at)) {
        pointer->drag = modified != DRAG_NONE ? modified : drag_at(session, button, at);
    }
    return false;
}

static void measure(Session *session, View view, const Canvas *picture, vec2s at)
{
    const Viewer *viewer = &session->page.viewer;
    if (!ruler_click(&session->ruler, &viewer->pose, view, picture, at)) {
        messages_say(&session->messages, "There is nothing there to measure");
    } else if (session->ruler.count == 1) {
        messages_say(&session->messages, "Click the second point");
    } else {
        char text[128];
        ruler_describe(&session->ruler, viewer->scene, text, sizeof text);
        messages_say(&session->messages, "%s", text);
        puts(text);
        fflush(stdout);
    }
}

/* It measures; or, if it is the second of two, makes that point the pivot. */
static bool click_on_picture(Pointer *pointer, Session *session, vec2s at)
{
    Viewer *viewer = &session->page.viewer;
    const Canvas picture = page_picture_canvas(&session->page);
    const View view = viewer_view(viewer, (int)picture.width, (int)picture.height);
    if (session->ruler.is_on) {
        measure(session, view, &picture, at);
        return true;
    }
    const double now = system_seconds();
    const bool is_double = now - pointer->clicked_when < DOUBLE_CLICK_SECONDS &&
                           glms_vec2_distance(at, pointer->clicked_at) <= CLICK_PIXELS;
    pointer->clicked_when = is_double ? 0 : now;
    pointer->clicked_at = at;
    if (session->page.lab && !(is_double && session->lab->showing.is_from_outside)) {
        lab_session_click_picture(session, at);
        return true;
    }
    Pick pick;
    if (!is_double || !pick_anything(&viewer->pose, view, screen_to_view(&picture, at),
                                     2 * CLICK_PIXELS / picture.height, &pick)) {
        return false;
    }
    navigator_look_at(&session->navigator, viewer, pick.position, now);
    return true;
}

bool pointer_release(Pointer *pointer, Session *session, vec2s at)
{
    Classroom *classroom = session->page.classroom;
    const Drag drag = pointer->drag;
    pointer->drag = DRAG_NONE;
    pointer->at = at;
    if (pointer->menu.is_open && pointer->menu.chosen) {
        pointer->menu.is_open = false;
        action_perform(pointer->menu.chosen, session);
        return true;
    }
    if (drag == DRAG_KNOB && !pointer->knob_has_turned && classroom && classroom->selected &&
        classroom->selected->words.count > 0) {
        lesson_turn(classroom, classroom->selected, 1, &session->page.viewer.settings);
        return true;
    }
    const bool is_click = (drag == DRAG_ORBIT || drag == DRAG_SECTION || drag == DRAG_DIVIDER) &&
                          !pointer->has_dragged;
    return is_click && !session->navigator.is_flying && click_on_picture(pointer, session, at);
}

static vec2s center_of(const Viewer *viewer)
{
    const int x = viewer->width / 2;
    const int y = viewer->height / 2;
    return (vec2s){{(float)x, (float)y}};
}

bool pointer_wants_centering(Pointer *pointer, const Session *session)
{
    const Viewer *viewer = &session->page.viewer;
    enum { MOST_STALE_MOVES = 16 };
    const vec2s center = center_of(viewer);
    if (!session->navigator.is_flying || pointer->menu.is_open ||
        pointer->moves_until_centered > 0 ||
        glms_vec2_distance(pointer->at, center) < glms_vec2_min(center) / 2) {
        return false;
    }
    pointer->moves_until_centered = MOST_STALE_MOVES;
    return true;
}

/* Right or up raises it. Words and doublings take a longer pull. */
static bool drag_knob(Pointer *pointer, Session *session)
{
    const Knob *knob = session->page.classroom->selected;
    const float pixels_a_step = !knob || knob->words.count > 0 || knob->factor > 0 ? 30 : 5;
    const vec2s moved = glms_vec2_sub(pointer->at, pointer->knob_origin);
    const int steps = (int)((moved.x - moved.y) / pixels_a_step);
    if (steps != 0) {
        pointer->knob_origin.x += (float)steps * pixels_a_step;
        pointer->knob_has_turned = true;
        lesson_turn(session->page.classroom, knob, steps, &session->page.viewer.settings);
    }
    return steps != 0;
}

/* The first light goes round the camera's target, the way the pointer goes. */
static void drag_light(Session *session, float right, float down)
{
    Viewer *viewer = &session->page.viewer;
    const vec3s pivot = viewer->camera.target;
    const vec3s across =
        glms_vec3(transform_invert_rigid(camera_eye_from_world(&viewer->camera)).col[0]);
    const mat4s turn =
        glms_mat4_mul(transform_rotation(right * ORBIT_DEGREES_PER_HEIGHT, vec3_of(0, 1, 0)),
                      transform_rotation(down * ORBIT_DEGREES_PER_HEIGHT, across));
    const mat4s about_pivot =
        glms_translate(glms_mat4_mul(glms_translate_make(pivot), turn), glms_vec3_negate(pivot));
    if (!lesson_move_light(session->page.classroom, about_pivot, &viewer->settings)) {
        viewer->light_turn = glms_mat4_mul(about_pivot, viewer->light_turn);
        viewer_pose(viewer, viewer->report);
    }
}

/* False if the pointer is doing none of these. */
static bool study(Pointer *pointer, Session *session, float right, float down)
{
    const Area picture = page_picture(&session->page);
    if (pointer->drag == DRAG_LIGHT) {
        drag_light(session, right, down);
    } else if (pointer->drag == DRAG_HANDLE && session->page.classroom) {
        lesson_drag_handle(session->page.classroom, pointer->dragged, pointer->at,
                           &session->page.viewer.settings);
    } else if (pointer->drag == DRAG_SLIDER) {
        const Canvas canvas = page_picture_canvas(&session->page);
        slider_panel_drag(&canvas, &session->page.viewer.renderer->pair, pointer->dragged,
                          pointer->at);
    } else if (pointer->drag == DRAG_DIVIDER) {
        session->page.viewer.settings.split =
            glm_clamp(pointer->at.x / picture.width, 0.02F, 0.98F);
    } else if (pointer->drag == DRAG_NONE && !session->navigator.is_flying &&
               area_contains(picture, pointer->at)) {
        session->page.probe_point = pointer->at;
        return session->page.is_probing;
    }
    return pointer->drag != DRAG_NONE && pointer->drag != DRAG_ORBIT && pointer->drag != DRAG_PAN;
}

bool pointer_move(Pointer *pointer, Session *session, vec2s at)
{
    Viewer *viewer = &session->page.viewer;
    const float right = (at.x - pointer->at.x) / (float)viewer->height;
    const float down = (at.y - pointer->at.y) / (float)viewer->height;
    const vec2s moved = glms_vec2_sub(at, pointer->at);
    pointer->at = at;
    pointer->has_dragged |= glms_vec2_distance(at, pointer->pressed_at) > CLICK_PIXELS;
    if (pointer->menu.is_open) {
        const MenuSource source = menu_source(session);
        return menu_point_at(&pointer->menu, &source, at);
    }
    if (pointer->drag == DRAG_SECTION) {
        const Canvas picture = page_picture_canvas(&session->page);
        section_handle_drag(viewer, &picture, moved);
        return true;
    }
    if (pointer->drag == DRAG_KNOB) {
        return session->page.classroom && drag_knob(pointer, session);
    }
    if (study(pointer, session, right, down)) {
        return true;
    }
    if (pointer->moves_until_centered > 0) {
        const bool has_arrived = glms_vec2_eqv(at, center_of(viewer));
        pointer->moves_until_centered = has_arrived ? 0 : pointer->moves_until_centered - 1;
        if (has_arrived) {
            return false;
        }
    }
    /* A hand that slips in a click must not take the picture away from the program's camera. */
    if (session->page.lab && pointer->drag != DRAG_NONE && !pointer->has_dragged) {
        return false;
    }
    if (pointer->drag != DRAG_NONE || session->navigator.is_flying) {
        navigator_take_over(&session->navigator, viewer);
    }
    if (session->navigator.is_flying && pointer->drag != DRAG_PAN) {
        camera_look(&viewer->camera, -right * LOOK_DEGREES_PER_HEIGHT,
                    down * LOOK_DEGREES_PER_HEIGHT);
        return true;
    }
    /* The model follows the pointer, so the camera goes the other way. */
    if (pointer->drag == DRAG_ORBIT) {
        camera_orbit(&viewer->camera, -right * ORBIT_DEGREES_PER_HEIGHT,
                     down * ORBIT_DEGREES_PER_HEIGHT);
    } else if (pointer->drag == DRAG_PAN) {
        const float shown = viewer->camera.orthographic
                                ? 1
                                : viewer_shown_camera(viewer).distance / viewer->camera.distance;
        camera_pan(&viewer->camera, viewer_aspect(viewer), -right * shown, down * shown);
    }
    return pointer->drag != DRAG_NONE;
}

void pointer_turn_wheel(Session *session, int notches, vec2s at)
{
    enum { ROWS_A_NOTCH = 3 };
    const Canvas canvas = page_canvas(&session->page);
    const Canvas picture = page_picture_canvas(&session->page);
    const Knob *knob = lesson_knob_at(session->page.classroom, at);
    Viewer *viewer = &session->page.viewer;
    if (session->dialog.is_open || parts_panel_contains(&session->parts, &canvas, at)) {
        list_box_move(session->dialog.is_open ? &session->dialog.list : &session->parts.list,
                      -(long)notches * ROWS_A_NOTCH);
    } else if (session->page.lab && !area_contains(page_picture(&session->page), at)) {
        lab_session_scroll(session, -(long)notches * ROWS_A_NOTCH);
    } else if (knob) {
        lesson_turn(session->page.classroom, knob, notches, &viewer->settings);
    } else if (session->page.classroom) {
        const float home = viewer->scene->camera.distance;
        camera_zoom(&viewer->camera, powf(ZOOM_PER_NOTCH, (float)notches),
                    (ZoomRange){home / 8, home * 8});
    } else {
        const bool has_point =
            area_contains(page_picture(&session->page), at) && !session->navigator.is_flying;
        /* Notches come faster than frames, and each has to know where the last one ended. */
        session_advance(session);
        navigator_zoom(&session->navigator, &session->page.viewer, picture.width / picture.height,
                       has_point ? screen_to_view(&picture, at) : glms_vec2_zero(),
                       powf(ZOOM_PER_NOTCH, (float)notches));
    }
}
