#include "teaching/page/lab_picture.h"

#include "viewer/inspect/on_screen.h"

#include <stdlib.h>

static const vec4s MARGIN_COLOR = {{0.16F, 0.17F, 0.2F, 1}};

bool lab_picture_show(const Lab *lab, Viewer *viewer, Report *report)
{
    const Recorded *last = viewer->scene->recorded;
    const bool keeps_camera = last && last->is_seen_from_outside && lab->showing.is_from_outside;
    const mat4s light_turn = last ? viewer->light_turn : glms_mat4_identity();
    /* While a new build starts, the old picture keeps the camera's place. */
    if (!lab->recording && last) {
        return true;
    }
    Scene *scene =
        lab->recording ? frame_scene_build(lab->recording, lab->showing) : scene_create();
    if (!scene) {
        return report_out_of_memory(report, NOWHERE);
    }
    viewer_take_scene(viewer, scene, keeps_camera);
    viewer->light_turn = light_turn;
    viewer->has_started_levels = true; /* the next frame would come before them */
    return viewer_upload(viewer, report);
}

static View view_of_surface(const Viewer *viewer, const Surface *surface, int width, int height)
{
    const Recorded *recorded = viewer->scene->recorded;
    return recorded->is_seen_from_outside
               ? viewer_view(viewer, width, height)
               : view_as_recorded(recorded, pose_recorded_draw(&viewer->pose, surface), width,
                                  height);
}

static void shade_margins(const Recorded *recorded, const Canvas *picture)
{
    const Rect whole = {0, 0, (int)picture->width, (int)picture->height};
    const Rect window = recorded_pixels(recorded, (Rect){0, 0, recorded->width, recorded->height},
                                        whole.width, whole.height);
    for (int side = 0; side < RECT_SIDES; side++) {
        const Rect margin = rect_beside(whole, rect_intersection(window, whole), side);
        canvas_fill((Area){(float)margin.x, (float)(whole.height - margin.y - margin.height),
                           (float)margin.width, (float)margin.height},
                    MARGIN_COLOR);
    }
}

/* In the picture's pixels, as the x and y of a box. */
static Box extent_of_draw(const Viewer *viewer, const Canvas *picture, size_t number)
{
    const Pose *pose = &viewer->pose;
    Box extent = box_empty();
    for (const Surface *surface = pose->surfaces.items;
         surface < pose->surfaces.items + pose->surfaces.count; surface++) {
        if (pose_recorded_draw(pose, surface)->number != number) {
            continue;
        }
        const View view =
            view_of_surface(viewer, surface, (int)picture->width, (int)picture->height);
        for (size_t i = 0; i < surface->part->index_count; i++) {
            vec2s pixel;
            if (screen_place(picture, view, mesh_corner(surface->mesh, i)->position, &pixel)) {
                extent = box_with_point(extent, vec3_of(pixel.x, pixel.y, 0));
            }
        }
    }
    return box_intersection(extent,
                            (Box){{{4, 4, 0}}, {{picture->width - 4, picture->height - 4, 0}}});
}

static void bracket_draw(const Viewer *viewer, const Canvas *picture, size_t number)
{
    const Box extent = extent_of_draw(viewer, picture, number);
    for (int corner = 0; corner < 4 && !box_is_empty(extent); corner++) {
        const vec2s inward = {{corner & 1 ? -1 : 1, corner & 2 ? -1 : 1}};
        const vec2s at = glms_vec2_muladds(inward, -3, glms_vec2(box_corner(extent, corner)));
        const float length = 0.8F * (float)picture->font.size;
        screen_draw_line(picture, at, (vec2s){{at.x + length * inward.x, at.y}}, INK);
        screen_draw_line(picture, at, (vec2s){{at.x, at.y + length * inward.y}}, INK);
    }
}

typedef struct Labeller {
    Canvas canvas;
    View view;
    ARRAY(Area) taken;
} Labeller;

/* NULL if there is none. */
static const Area *label_in_the_way(const Labeller *labeller, Area box)
{
    for (size_t i = 0; i < labeller->taken.count; i++) {
        const Area *other = &labeller->taken.items[i];
        if (box.x < other->x + other->width && other->x < box.x + box.width &&
            fabsf(box.y - other->y) < box.height) {
            return other;
        }
    }
    return NULL;
}

/* Above the place, or higher up until it is clear of the others. */
static void label(Labeller *labeller, vec3s place, const char *text)
{
    const Canvas *canvas = &labeller->canvas;
    const float size = (float)canvas->font.size;
    const float width = canvas_text_width(canvas, canvas->font, span_of(text)) + size;
    vec2s at;
    if (!screen_place(canvas, labeller->view, place, &at) ||
        !area_contains((Area){0, 0, canvas->width, canvas->height}, at)) {
        return;
    }
    Area box = {glm_clamp(at.x - width / 2, 0, canvas->width - width), at.y - 3 * size, width,
                1.9F * size};
    for (const Area *other = label_in_the_way(labeller, box); other;
         other = label_in_the_way(labeller, box)) {
        box.y = other->y - box.height - 1;
    }
    (void)ARRAY_PUSH(&labeller->taken, box);
    canvas_label(canvas, (vec2s){{box.x, fmaxf(box.y, 0)}}, glms_vec2_zero(), canvas->width,
                 INK_ACCENT, text);
}

static void label_camera(const Viewer *viewer, const Canvas *picture)
{
    const Recorded *recorded = viewer->scene->recorded;
    const vec3s *corners = recorded->frustum;
    Labeller labeller = {
        *picture, viewer_view(viewer, (int)picture->width, (int)picture->height), {0}};
    vec2s eye;
    labeller.canvas.font.size = picture->font.size * 5 / 6;
    if (recorded->has_eye && screen_place(picture, labeller.view, recorded->eye, &eye)) {
        screen_draw_dot(eye, (float)picture->font.size / 4, INK_ACCENT);
        label(&labeller, recorded->eye, "camera");
    }
    label(&labeller, glms_vec3_center(corners[2], corners[3]), "near");
    label(&labeller, glms_vec3_center(corners[6], corners[7]), "far");
    for (size_t i = 0; i < viewer->pose.light_count; i++) {
        const Light *light = &viewer->pose.lights[i];
        if (light->type != LIGHT_DIRECTIONAL) {
            label(&labeller, light->position, "light");
        }
    }
    free(labeller.taken.items);
}

void lab_picture_draw_marks(const Lab *lab, const Viewer *viewer, const Canvas *picture,
                            bool has_panels)
{
    const Recorded *recorded = viewer->scene->recorded;
    if (!recorded) {
        return;
    }
    /* The picture is then that of the last build, and must not pass for this one's. */
    if (!lab->recording) {
        canvas_fill((Area){0, 0, picture->width, picture->height}, MARGIN_COLOR);
    } else if (recorded->is_seen_from_outside) {
        label_camera(viewer, picture);
    } else if (has_panels) {
        shade_margins(recorded, picture);
    }
    if (has_panels && lab->showing.chosen != NO_DRAW) {
        bracket_draw(viewer, picture, lab->showing.chosen);
    }
}
