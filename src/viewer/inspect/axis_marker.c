#include "viewer/inspect/axis_marker.h"

#include "scene/core/section.h"
#include "viewer/inspect/on_screen.h"

void axis_marker_draw(const Canvas *picture, const Scene *scene, const Camera *camera)
{
    static const vec4s INKS[] = {
        {{0.95F, 0.4F, 0.38F, 1}}, {{0.5F, 0.85F, 0.4F, 1}}, {{0.45F, 0.62F, 1, 1}}};
    static const char NAMES[] = "XYZ";
    const Font font = {.size = picture->font.size * 5 / 6};
    const float length = 1.5F * (float)picture->font.size;
    const float reach = length + 0.6F * (float)font.size;
    const vec2s center = {{picture->width - reach - (float)font.size / 2 - 2,
                           picture->height - reach - (float)font.size / 2 - 2}};

    vec3s seen[3];
    for (int axis = 0; axis < 3; axis++) {
        seen[axis] = transform_direction(camera_eye_from_world(camera), section_axis(scene, axis));
    }
    /* Those that point away come first, to be drawn over. */
    for (int i = 0; i < 6; i++) {
        const int axis = i % 3;
        const vec2s along = {{seen[axis].x, -seen[axis].y}};
        const Span name = {NAMES + axis, NAMES + axis + 1};
        if ((seen[axis].z > 0) != (i >= 3)) {
            continue;
        }
        const vec2s tip = glms_vec2_muladds(along, reach, center);
        const Area label = {tip.x - 0.45F * (float)font.size, tip.y - 0.5F * (float)font.size,
                            0.9F * (float)font.size, (float)font.size};
        screen_draw_line(picture, center, glms_vec2_muladds(along, length, center), INKS[axis]);
        canvas_fill(label, PANEL_COLOR);
        canvas_text(picture, font, tip.x - canvas_text_width(picture, font, name) / 2, label.y,
                    INKS[axis], name);
    }
}
