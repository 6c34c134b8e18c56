/* What the renderer will do on a card. No GL here. */
#ifndef VITRINE_RENDER_PLAN_H
#define VITRINE_RENDER_PLAN_H

#include "render/capabilities.h"

typedef struct Plan {
    bool shaders;
    int lights_in_first_pass, lights_per_pass, shadows_per_pass;
    int widest_filter; /* in taps a side */

    bool shadows, framebuffer_objects;
    bool cube_shadows, cascades, tinted_shadows;
    int largest_shadow_map;
} Plan;

Plan plan_for(const Capabilities *capabilities);

#endif
