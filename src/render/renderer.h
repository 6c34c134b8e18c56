/* The owner of every GL object. It lives as long as its context, and shows one scene at a time. */
#ifndef VITRINE_RENDER_RENDERER_H
#define VITRINE_RENDER_RENDERER_H

#include "render/display_lists.h"
#include "render/glass_order.h"
#include "render/offscreen.h"
#include "render/plan.h"
#include "render/programs.h"
#include "render/shadow.h"
#include "render/textures.h"

typedef struct Statistics {
    size_t triangles_drawn, triangles_culled;
    size_t objects_drawn, objects_culled;
} Statistics;

typedef struct Renderer {
    Capabilities capabilities;
    Plan plan; /* it is cut back if a shader fails to build, or memory runs out */
    Programs programs;

    /* Whoever owns the context keeps these up to date. Without framebuffer objects, depth maps are
     * drawn in the back buffer. */
    int buffer_width, buffer_height;
    bool may_be_covered;

    bool is_crowded; /* its small parts together have more triangles than a window has room for */
    DisplayLists lists;
    Textures textures;
    Shadow shadows[MOST_LIGHTS];
    GlassOrder glass;

    /* For sketches. */
    Shadow spare_shadows[MOST_LIGHTS];
    Offscreen offscreen;

    /* Of the last frame. */
    LightSet shadowed;
    Statistics statistics;
} Renderer;

/* For the current context, held to the limits of one of CARD_LIMIT_NAMES. NULL with an error. */
Renderer *renderer_create(const char *shader_folder, bool shaders_are_edited, int card,
                          Report *report);

/* Replaces the scene on the card. Every pose that is drawn afterwards must be of this scene. */
bool renderer_load(Renderer *renderer, const Scene *scene, Report *report);

/* Drops what has been kept from earlier poses, for when more has changed than time. */
void renderer_forget_pose(Renderer *renderer);

void renderer_unload(Renderer *renderer);
void renderer_release(Renderer *renderer);

#endif
