#include "teaching/page/depth_panel.h"

#include "teaching/page/depth_readback.h"

#include <stdlib.h>

Area depth_panel_draw(const Shadow *shadow, Area room, vec2s align)
{
    enum { LARGEST_SIDE = 1024 };
    if (!shadow) {
        return (Area){0};
    }
    const float aspect = depth_readback_aspect(shadow);
    Area area = {.width = floorf(fminf(room.width, room.height * aspect))};
    area.height = floorf(area.width / aspect);
    area.x = room.x + align.x * (room.width - area.width);
    area.y = room.y + align.y * (room.height - area.height);

    const int side =
        int_min((int)array_power_of_two_above((size_t)fmaxf(area.width, 0)), LARGEST_SIDE);
    uint8_t *greys = array_allocate((size_t)side, (size_t)side);
    if (greys && depth_readback(shadow, side, side, greys)) {
        canvas_image(area, greys, side);
    }
    free(greys);
    return area;
}

void depth_panel_draw_in_corner(const Canvas *canvas, const Shadow *shadow)
{
    const float margin = canvas_margin(canvas);
    const Area room = {0.66F * canvas->width, 0.6F * canvas->height, 0.34F * canvas->width - margin,
                       0.4F * canvas->height - margin};
    const Area area = depth_panel_draw(shadow, room, glms_vec2_one());
    canvas_label(canvas, (vec2s){{room.x + room.width, room.y + room.height - area.height}},
                 glms_vec2_one(), canvas->width, INK,
                 area.width > 0 ? "Depth from the light" : "No light has a depth map");
}
