/* Draws the surfaces of a pass, through one pipeline or the other:
 *
 *     Painter painter = painter_begin(frame, blend);
 *     painter_draw(&painter, pass, surface);   for each surface
 *     painter_end(&painter);
 *
 * The pipeline decides a fragment's colour, and the pass's `blend` how it meets the picture. */
#ifndef VITRINE_RENDER_PASSES_PAINTER_H
#define VITRINE_RENDER_PASSES_PAINTER_H

#include "render/passes/frame_inputs.h"
#include "render/pipelines/shading.h"

/* Sets the blend, depth and stencil state for one layer of a surface. */
typedef void (*Blender)(const Shading *shading, int layer);

typedef struct Painter {
    const Frame *frame;
    Shading shading;
    Blender blend;
    Pass whole; /* of every light at once, for shaders that know nothing of passes */
    const Surface *last_in_one_layer; /* in this pass, if GL is still set up for it */
} Painter;

/* For what the camera sees: it loads the projection and the fog. */
Painter painter_begin(const Frame *frame, Blender blend);

/* For what a light sees: it changes nothing in GL. */
Painter painter_of(const Frame *frame);

/* Leaves GL writing colour and depth, with lighting, texturing, blending and the shaders off. */
void painter_end(Painter *painter);

/* False for what is out of view, invisible or hidden by the settings. */
bool painter_shows(const Painter *painter, const Surface *surface);

/* Every layer, from its display lists. */
void painter_draw(Painter *painter, const Pass *pass, const Surface *surface);

/* The same for some of its triangles, from the vertex arrays that are enabled. */
void painter_draw_triangles(Painter *painter, const Pass *pass, const Surface *surface,
                            const uint32_t *indices, size_t count);

/* Loads its lights, unless they are loaded. A pass is known by its address, so it must stay there
 * until another is set. */
void painter_set_pass(Painter *painter, const Pass *pass);

#endif
