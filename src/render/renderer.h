/* The owner of every GL object. It lives as long as its context, and shows one scene at a time. */
#ifndef VITRINE_RENDER_RENDERER_H
#define VITRINE_RENDER_RENDERER_H

#include "render/display_lists.h"
#include "render/glass_order.h"
#include "render/pass.h"
#include "render/programs.h"
#include "render/textures.h"

typedef struct Statistics {
    size_t triangles_drawn, triangles_culled;
    size_t objects_drawn, objects_culled;
} Statistics;

typedef struct Renderer {
    Capabilities capabilities;
    Programs programs;
    bool shaders_work; /* false if the card has none, or once one has failed to build */

    DisplayLists lists;
    Textures textures;
    Shadow shadows[MOST_LIGHTS];
    GlassOrder glass;
    Statistics statistics; /* of the last frame */
} Renderer;

/* For the current context. NULL with an error. */
Renderer *renderer_create(const char *shader_folder, Report *report);

/* Replaces the scene on the card. Every pose that is drawn afterwards must be of this scene. */
bool renderer_load(Renderer *renderer, const Scene *scene, Report *report);

void renderer_unload(Renderer *renderer);
void renderer_release(Renderer *renderer);

#endif
