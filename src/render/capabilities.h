/* What the graphics card and its driver can do, read once. */
#ifndef VITRINE_RENDER_CAPABILITIES_H
#define VITRINE_RENDER_CAPABILITIES_H

#include "base/report.h"

typedef struct Capabilities {
    bool has_glsl_120;
    bool has_shadow_compare;
    bool has_framebuffer_objects;
    int largest_texture;
    int texture_units; /* of the fixed pipeline */
} Capabilities;

/* Loads GL's entry points for the current context and asks it. */
bool capabilities_read(Capabilities *capabilities, Report *report);

#endif
