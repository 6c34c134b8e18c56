#include "app/depth_panel.h"

#include "render/depth_picture.h"

#include <stdlib.h>

Area depth_panel_draw(const Renderer *renderer, Area room, vec2s align)
{
    enum { LARGEST_SIDE = 1024 };
    if (!renderer->shadowed) {
        return (Area){0};
    }
    const Shadow *shadow = &renderer->shadows[light_set_first(renderer->shadowed)];
    const float aspect = depth_picture_aspect(shadow);
    Area area = {.width = floorf(fminf(room.width, room.height * aspect))};
    area.height = floorf(area.width / aspect);
    area.x = room.x + align.x * (room.width - area.width);
    area.y = room.y + align.y * (room.height - area.height);

    const int side =
        int_min((int)array_power_of_two_above((size_t)fmaxf(area.width, 0)), LARGEST_SIDE);
    uint8_t *greys = array_allocate((size_t)side, (size_t)side);
    if (greys && depth_picture_read(shadow, side, side, greys)) {
        canvas_image(area, greys, side);
    }
    free(greys);
    return area;
}
