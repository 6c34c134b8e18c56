/* The owner of every GL object. It lives as long as its context, and shows one scene at a time. */
#ifndef VITRINE_RENDER_PASSES_RENDERER_H
#define VITRINE_RENDER_PASSES_RENDERER_H

#include "render/glass/glass_order.h"
#include "render/gpu/offscreen.h"
#include "render/gpu/plan.h"
#include "render/gpu/textures.h"
#include "render/lists/display_lists.h"
#include "render/pipelines/programs.h"
#include "render/pipelines/shader_pair.h"
#include "render/shadow/shadow.h"

/* The studio's floor does not count. */
typedef struct Statistics {
    size_t triangles_drawn, triangles_culled;
    size_t objects_drawn, objects_culled;
} Statistics;

typedef struct Renderer {
    Capabilities capabilities;
    Plan plan; /* it is cut back if a shader fails to build, or memory runs out */
    Programs programs;
    ShaderPair pair; /* once it has built, it draws all but the studio's floor in their place */

    /* Whoever owns the context keeps these up to date. Without framebuffer objects, depth maps are
     * drawn in the back buffer. */
    int buffer_width, buffer_height;
    bool may_be_covered;

    bool is_crowded; /* as Shading has it */
    DisplayLists lists;
    Textures textures;
    Shadow shadows[MOST_LIGHTS];
    GlassOrder glass;

    /* For previews. */
    Shadow spare_shadows[MOST_LIGHTS];
    Offscreen offscreen;

    /* Of the last frame. */
    LightSet shadowed; /* the lights that have a depth map */
    bool stencil_is_marked;
    Statistics statistics;
} Renderer;

/* For the current context, held to the limits of one of CARD_LIMIT_NAMES. NULL with an error. */
Renderer *renderer_create(const char *shader_folder, bool shaders_are_edited, int card,
                          Report *report);

/* Replaces the scene on the card. Every pose that is drawn afterwards must be of this scene. */
bool renderer_load(Renderer *renderer, const Scene *scene, Report *report);

/* The same for when only its meshes have changed. */
bool renderer_reload_meshes(Renderer *renderer, const Scene *scene, Report *report);

/* Drops what has been kept from earlier poses, for when more has changed than time. */
void renderer_forget_pose(Renderer *renderer);

void renderer_unload(Renderer *renderer);
void renderer_release(Renderer *renderer);

/* What is drawn when that is asked for. */
static inline PipelineChoice renderer_pipeline(const Renderer *renderer, const Settings *settings)
{
    return renderer->plan.shaders ? settings->pipeline : PIPELINE_FIXED;
}

#endif
