#include "viewer/inspect/ruler.h"

#include "scene/core/section.h"
#include "viewer/inspect/on_screen.h"
#include "viewer/navigation/pick.h"

bool ruler_click(Ruler *ruler, const Pose *pose, View view, const Canvas *picture, vec2s pixel)
{
    /* A corner lies on the outline, so a click beside it has to count too. */
    static const vec2s NUDGES[] = {{{0, 0}}, {{1, 1}},  {{-1, 1}}, {{1, -1}}, {{-1, -1}},
                                   {{1, 0}}, {{-1, 0}}, {{0, 1}},  {{0, -1}}};
    const float snap = 0.6F * (float)picture->font.size;
    Pick pick;
    bool is_picked =
        pick_anything(pose, view, screen_to_view(picture, pixel), snap / picture->height, &pick);
    for (size_t i = 1; i < COUNT_OF(NUDGES) && !is_picked; i++) {
        is_picked = pick_face(
            pose, view, screen_to_view(picture, glms_vec2_muladds(NUDGES[i], snap / 2, pixel)),
            &pick);
    }
    if (!is_picked) {
        return false;
    }
    vec2s corner;
    const bool snaps = screen_place(picture, view, pick.corner, &corner) &&
                       glms_vec2_distance(corner, pixel) <= snap;
    ruler->count %= 2;
    ruler->ends[ruler->count++] = snaps ? pick.corner : pick.position;
    return true;
}

static double in_file_units(const Scene *scene, float length)
{
    return fabsf(length) / scene->studio_scale;
}

void ruler_describe(const Ruler *ruler, const Scene *scene, char *out, size_t size)
{
    const vec3s span = glms_vec3_sub(ruler->ends[1], ruler->ends[0]);
    const float length = glms_vec3_norm(span);
    double along[3];
    for (int axis = 0; axis < 3; axis++) {
        const float part = glms_vec3_dot(span, section_axis(scene, axis));
        along[axis] = fabsf(part) < 1e-5F * length ? 0 : in_file_units(scene, part);
    }
    snprintf(out, size, "Distance %.5g (x %.5g, y %.5g, z %.5g)", in_file_units(scene, length),
             along[0], along[1], along[2]);
}

void ruler_draw(const Ruler *ruler, const Scene *scene, View view, const Canvas *picture)
{
    vec2s pixels[2];
    for (int i = 0; i < ruler->count; i++) {
        if (!screen_place(picture, view, ruler->ends[i], &pixels[i])) {
            return;
        }
    }
    if (ruler->count == 2) {
        char text[32];
        snprintf(text, sizeof text, "%.5g",
                 in_file_units(scene, glms_vec3_distance(ruler->ends[0], ruler->ends[1])));
        screen_draw_line(picture, pixels[0], pixels[1], INK_ACCENT);
        canvas_label(picture, glms_vec2_lerp(pixels[0], pixels[1], 0.5F), (vec2s){{0.5F, 1.2F}},
                     picture->width, INK_ACCENT, text);
    }
    for (int i = 0; i < ruler->count; i++) {
        screen_draw_dot(pixels[i], (float)picture->font.size / 5, INK_ACCENT);
    }
}
