#include "app/pointer.h"

#include "app/actions.h"

#include <math.h>

static const float ORBIT_DEGREES_PER_HEIGHT = 240;
static const float LOOK_DEGREES_PER_HEIGHT = 120;
static const float ZOOM_PER_NOTCH = 0.87F;

bool pointer_press(Pointer *pointer, Viewer *viewer, Button button, bool shifted, vec2s at)
{
    const Canvas canvas = viewer_canvas(viewer);
    Menu *menu = &viewer->menu;
    *pointer = (Pointer){.at = at};
    if (menu->is_open && menu_contains(menu, &canvas, at)) {
        return menu_point_at(menu, &canvas, at);
    }
    if (menu->is_open || button == BUTTON_RIGHT) {
        *menu = (Menu){.is_open = button == BUTTON_RIGHT, .corner = at};
        return true;
    }
    pointer->drag = button == BUTTON_MIDDLE || shifted ? DRAG_PAN : DRAG_ORBIT;
    return false;
}

bool pointer_release(Pointer *pointer, Viewer *viewer, vec2s at)
{
    const Action *chosen = viewer->menu.is_open ? viewer->menu.chosen : NULL;
    *pointer = (Pointer){.at = at};
    if (chosen) {
        viewer->menu.is_open = false;
        action_perform(chosen, viewer);
    }
    return chosen != NULL;
}

static vec2s center_of(const Viewer *viewer)
{
    const int x = viewer->width / 2;
    const int y = viewer->height / 2;
    return (vec2s){{(float)x, (float)y}};
}

bool pointer_wants_centering(Pointer *pointer, const Viewer *viewer)
{
    enum { MOST_STALE_MOVES = 16 };
    const vec2s center = center_of(viewer);
    if (!viewer->is_flying || viewer->menu.is_open || pointer->moves_until_centered > 0 ||
        glms_vec2_distance(pointer->at, center) < glms_vec2_min(center) / 2) {
        return false;
    }
    pointer->moves_until_centered = MOST_STALE_MOVES;
    return true;
}

bool pointer_move(Pointer *pointer, Viewer *viewer, vec2s at)
{
    const float right = (at.x - pointer->at.x) / (float)viewer->height;
    const float down = (at.y - pointer->at.y) / (float)viewer->height;
    pointer->at = at;
    if (viewer->menu.is_open) {
        const Canvas canvas = viewer_canvas(viewer);
        return menu_point_at(&viewer->menu, &canvas, at);
    }
    if (pointer->moves_until_centered > 0) {
        const bool has_arrived = glms_vec2_eqv(at, center_of(viewer));
        pointer->moves_until_centered = has_arrived ? 0 : pointer->moves_until_centered - 1;
        if (has_arrived) {
            return false;
        }
    }
    viewer->playback.is_touring &= pointer->drag == DRAG_NONE && !viewer->is_flying;
    if (viewer->is_flying && pointer->drag != DRAG_PAN) {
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

void pointer_turn_wheel(Viewer *viewer, int notches)
{
    viewer->playback.is_touring = false;
    camera_zoom(&viewer->camera, powf(ZOOM_PER_NOTCH, (float)notches), pose_radius(&viewer->pose));
}
