/* What the renderer will do on a card. It follows from the capabilities alone: no GL here. */
#ifndef VITRINE_RENDER_GPU_PLAN_H
#define VITRINE_RENDER_GPU_PLAN_H

#include "render/gpu/capabilities.h"

typedef struct Plan {
    bool shaders;
    int lights_in_first_pass, lights_per_pass, shadows_per_pass;
    int widest_filter;        /* in look-ups a side */
    bool keeps_shaders_short; /* a light's diffuse and specular terms are drawn apart, and a depth
                                 map tile by tile */

    bool relays_uniforms;
    bool writes_clip_vertex;
    bool has_edited_shaders; /* they may read anything, and need not know our economies */

    bool shadows, framebuffer_objects;
    bool cube_shadows, cascades, tinted_shadows;
    bool filters_comparison;
    int largest_shadow_map;

    int lights_per_fixed_pass;
    int texture_units; /* of the fixed pipeline */
    int largest_texture;
    bool needs_powers_of_two;
    bool generates_mipmaps, mirrors_textures;
    bool has_polygon_mode, has_wide_indices;
    double memory_budget; /* in bytes, for textures and depth maps together; it may be infinite */
    bool has_gl_12;       /* clamping to the edge, and a highlight that is added after texturing */

    int largest_viewport;
    bool has_shallow_depth;
    bool is_software;
} Plan;

Plan plan_for(const Capabilities *capabilities);

/* What one side of an image is resized to. */
int plan_texture_side(const Plan *plan, int side);

#endif
