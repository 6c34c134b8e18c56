/* OpenGL's own lighting, with no program bound: per vertex, with Blinn's highlight. */
#ifndef VITRINE_RENDER_FIXED_PIPELINE_H
#define VITRINE_RENDER_FIXED_PIPELINE_H

#include "render/painter.h"

/* False when the surface has no such layer in the painter's pass. */
bool fixed_pipeline_prepare(Painter *painter, const Surface *surface, int layer);

/* For a depth map: no lighting, but the holes of a cut-out. */
void fixed_pipeline_prepare_depth(Painter *painter, const Surface *surface);

/* For a tint map: the colour that glass leaves in the light, times how much of it it touches. */
void fixed_pipeline_prepare_tint(Painter *painter, const Surface *surface);

/* Turns off all that those turn on. */
void fixed_pipeline_leave(Painter *painter);

#endif
