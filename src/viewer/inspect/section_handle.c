#include "viewer/inspect/section_handle.h"

#include "scene/core/section.h"
#include "viewer/inspect/on_screen.h"

enum { CORNERS = 4, HANDLES = CORNERS + 1 };

typedef struct Outline {
    vec2s points[HANDLES]; /* round the corners, then the middle */
    bool is_ahead[HANDLES];
} Outline;

static Outline outline_at(const Viewer *viewer, const Canvas *picture, float share)
{
    Section section = viewer->settings.section;
    section.share = share;
    Outline outline = {0};
    if (!section.is_on || box_is_empty(viewer->model_bounds)) {
        return outline;
    }
    const View view = viewer_view(viewer, (int)picture->width, (int)picture->height);
    const Box box = section_outline(section, viewer->scene, viewer->model_bounds);
    const vec3s along = section_axis(viewer->scene, section.axis);
    const int first = along.x != 0 ? 2 : 1;
    const int second = along.z != 0 ? 2 : 4;
    const int corners[CORNERS] = {0, first, first | second, second};
    for (int i = 0; i < HANDLES; i++) {
        outline.is_ahead[i] =
            screen_place(picture, view, i < CORNERS ? box_corner(box, corners[i]) : box_center(box),
                         &outline.points[i]);
    }
    return outline;
}

void section_handle_draw(const Viewer *viewer, const Canvas *picture)
{
    const Outline outline = outline_at(viewer, picture, viewer->settings.section.share);
    for (int i = 0; i < CORNERS; i++) {
        if (outline.is_ahead[i] && outline.is_ahead[(i + 1) % CORNERS]) {
            screen_draw_line(picture, outline.points[i], outline.points[(i + 1) % CORNERS],
                             INK_ACCENT);
        }
    }
    for (int i = 0; i < HANDLES; i++) {
        if (outline.is_ahead[i]) {
            screen_draw_dot(outline.points[i], (float)picture->font.size / 3, INK_ACCENT);
        }
    }
}

bool section_handle_is_at(const Viewer *viewer, const Canvas *picture, vec2s pixel)
{
    const Outline outline = outline_at(viewer, picture, viewer->settings.section.share);
    bool is_at = false;
    for (int i = 0; i < HANDLES; i++) {
        is_at |= outline.is_ahead[i] &&
                 glms_vec2_distance(outline.points[i], pixel) < (float)picture->font.size;
    }
    return is_at;
}

void section_handle_drag(Viewer *viewer, const Canvas *picture, vec2s moved)
{
    static const float STEP = 0.02F;
    Section *section = &viewer->settings.section;
    const float share = fminf(section->share, 1 - STEP);
    const Outline from = outline_at(viewer, picture, share);
    const Outline to = outline_at(viewer, picture, share + STEP);
    vec2s whole_way = glms_vec2_divs(glms_vec2_sub(to.points[CORNERS], from.points[CORNERS]), STEP);
    if (!from.is_ahead[CORNERS] || !to.is_ahead[CORNERS] ||
        glms_vec2_norm(whole_way) < picture->height / 10) {
        whole_way = (vec2s){{0, -picture->height / 2}};
    }
    section->share =
        glm_clamp_zo(section->share + glms_vec2_dot(moved, whole_way) / glms_vec2_norm2(whole_way));
    viewer_pose_afresh(viewer, viewer->report);
}
