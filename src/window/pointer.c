#include "window/pointer.h"

#include <math.h>

static const float ORBIT_DEGREES_PER_HEIGHT = 240;
static const float LOOK_DEGREES_PER_HEIGHT = 120;
static const float ZOOM_PER_NOTCH = 0.87F;

bool pointer_press(Pointer *pointer, Session *session, Button button, Drag modified, vec2s at)
{
    Viewer *viewer = &session->page.viewer;
    const Canvas canvas = page_canvas(&session->page);
    Menu *menu = &pointer->menu;
    *pointer = (Pointer){.at = at, .menu = pointer->menu};
    if (menu->is_open && menu_contains(menu, &canvas, at)) {
        return menu_point_at(menu, &canvas, at);
    }
    if (menu->is_open || button == BUTTON_RIGHT) {
        *menu = (Menu){.is_open = button == BUTTON_RIGHT, .corner = at};
        return true;
    }
    const Area picture = page_picture(&session->page);
    const Knob *knob = classroom_knob_at(&session->page.classroom, at);
    const bool is_on_divider =
        viewer->settings.pipeline == PIPELINE_SPLIT &&
        fabsf(at.x - viewer->settings.split * picture.width) < 0.5F * (float)canvas.font.size;
    if (knob) {
        session->page.classroom.selected = knob;
        pointer->drag = DRAG_KNOB;
        pointer->knob_origin = at;
    } else if (area_contains(picture, at)) {
        const Drag plain = button == BUTTON_MIDDLE ? DRAG_PAN
                           : is_on_divider         ? DRAG_DIVIDER
                                                   : DRAG_ORBIT;
        pointer->drag = modified != DRAG_NONE ? modified : plain;
    }
    return knob != NULL;
}

bool pointer_release(Pointer *pointer, Session *session, vec2s at)
{
    const Action *chosen = pointer->menu.is_open ? pointer->menu.chosen : NULL;
    const bool clicks_word = pointer->drag == DRAG_KNOB && !pointer->knob_has_turned &&
                             session->page.classroom.lesson &&
                             session->page.classroom.selected->choices;
    if (clicks_word) {
        classroom_turn(&session->page.classroom, session->page.classroom.selected, 1);
    }
    *pointer = (Pointer){.at = at, .menu = pointer->menu};
    if (chosen) {
        pointer->menu.is_open = false;
        action_perform(chosen, session);
    }
    return chosen || clicks_word;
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
    if (!session->is_flying || pointer->menu.is_open || pointer->moves_until_centered > 0 ||
        glms_vec2_distance(pointer->at, center) < glms_vec2_min(center) / 2) {
        return false;
    }
    pointer->moves_until_centered = MOST_STALE_MOVES;
    return true;
}

/* Right or up raises it. Words and doublings take a longer pull. */
static bool drag_knob(Pointer *pointer, Session *session)
{
    const Knob *knob = session->page.classroom.selected;
    const float pixels_a_step = knob->choices || knob->storage == AS_POWER ? 30 : 5;
    const vec2s moved = glms_vec2_sub(pointer->at, pointer->knob_origin);
    const int steps = (int)((moved.x - moved.y) / pixels_a_step);
    if (steps != 0) {
        pointer->knob_origin.x += (float)steps * pixels_a_step;
        pointer->knob_has_turned = true;
        classroom_turn(&session->page.classroom, knob, steps);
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
    if (!classroom_move_light(&session->page.classroom, about_pivot)) {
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
    } else if (pointer->drag == DRAG_DIVIDER) {
        session->page.viewer.settings.split =
            glm_clamp(pointer->at.x / picture.width, 0.02F, 0.98F);
    } else if (pointer->drag == DRAG_NONE && !session->is_flying &&
               area_contains(picture, pointer->at)) {
        session->page.probe_point = pointer->at;
        return session->page.is_probing;
    }
    return pointer->drag == DRAG_LIGHT || pointer->drag == DRAG_DIVIDER;
}

bool pointer_move(Pointer *pointer, Session *session, vec2s at)
{
    Viewer *viewer = &session->page.viewer;
    const float right = (at.x - pointer->at.x) / (float)viewer->height;
    const float down = (at.y - pointer->at.y) / (float)viewer->height;
    pointer->at = at;
    if (pointer->menu.is_open) {
        const Canvas canvas = page_canvas(&session->page);
        return menu_point_at(&pointer->menu, &canvas, at);
    }
    if (pointer->drag == DRAG_KNOB) {
        return session->page.classroom.lesson && drag_knob(pointer, session);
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
    viewer->playback.is_touring &= pointer->drag == DRAG_NONE && !session->is_flying;
    if (session->is_flying && pointer->drag != DRAG_PAN) {
        camera_look(&viewer->camera, -right * LOOK_DEGREES_PER_HEIGHT,
                    down * LOOK_DEGREES_PER_HEIGHT);
        return true;
    }
    /* The model follows the pointer, so the camera goes the other way. */
    if (pointer->drag == DRAG_ORBIT) {
        camera_orbit(&viewer->camera, -right * ORBIT_DEGREES_PER_HEIGHT,
                     down * ORBIT_DEGREES_PER_HEIGHT);
    } else if (pointer->drag == DRAG_PAN) {
        camera_pan(&viewer->camera, viewer_aspect(viewer), -right, down);
    }
    return pointer->drag != DRAG_NONE;
}

void pointer_turn_wheel(Session *session, int notches, vec2s at)
{
    Viewer *viewer = &session->page.viewer;
    const Knob *knob = classroom_knob_at(&session->page.classroom, at);
    if (knob) {
        classroom_turn(&session->page.classroom, knob, notches);
        return;
    }
    viewer->playback.is_touring = false;
    camera_zoom(&viewer->camera, powf(ZOOM_PER_NOTCH, (float)notches),
                pose_zoom_range(&viewer->pose));
}
