/* What the graphics card and its driver can do, read once. */
#ifndef VITRINE_RENDER_GPU_CAPABILITIES_H
#define VITRINE_RENDER_GPU_CAPABILITIES_H

#include "base/core/report.h"

enum { DRIVER_TEXT_SIZE = 128 };

/* The yes-or-no entries are ints too, so that a lesser card is the minimum of each entry. */
typedef enum Capability {
    CAPABILITY_GL_VERSION,   /* 21 for 2.1 */
    CAPABILITY_GLSL_VERSION, /* 120 for 1.20; 0 for none */
    CAPABILITY_SHADOW_COMPARE,
    CAPABILITY_FRAMEBUFFER_OBJECTS,
    CAPABILITY_ANY_TEXTURE_SIZE,
    CAPABILITY_LARGEST_TEXTURE,
    CAPABILITY_LARGEST_VIEWPORT,
    CAPABILITY_FIXED_UNITS,
    CAPABILITY_SHADER_UNITS,
    CAPABILITY_VARYING_FLOATS,
    CAPABILITY_FRAGMENT_INSTRUCTIONS,
    CAPABILITY_DEPTH_BITS,
    CAPABILITY_QUICK_RELAY, /* flat varyings are cheaper than uniforms; relay.glsl says more */
    CAPABILITY_POLYGON_MODE,
    CAPABILITY_WIDE_INDICES,       /* above 65,535 */
    CAPABILITY_FILTERS_COMPARISON, /* it compares depths and then filters, not the reverse */
    CAPABILITY_MEMORY_MEGABYTES,   /* 0 if the driver does not say */
    CAPABILITY_COUNT
} Capability;

typedef struct Capabilities {
    char vendor[DRIVER_TEXT_SIZE], renderer[DRIVER_TEXT_SIZE], version[DRIVER_TEXT_SIZE];
    bool is_software;
    int has[CAPABILITY_COUNT];
} Capabilities;

/* Loads GL's entry points for the current context and asks it. */
bool capabilities_read(Capabilities *capabilities, Report *report);

#endif
