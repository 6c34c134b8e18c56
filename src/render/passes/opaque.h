/* The opaque surfaces, which the dim pass and the lit pass both draw. */
#ifndef VITRINE_RENDER_PASSES_OPAQUE_H
#define VITRINE_RENDER_PASSES_OPAQUE_H

#include "render/passes/painter.h"

void opaque_draw(const Frame *frame, const Pass *pass, Blender blend);

/* For a Blender: lets a layer reach only the pixels that the surface has already won, and each of
 * them once. */
void opaque_add_once(const Pass *pass, int layer);

#endif
