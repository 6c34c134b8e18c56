/* How a surface is drawn as a light sees it. That needs no lighting, so the fixed pipeline does it
 * for both; its `leave` undoes these. */
#ifndef VITRINE_RENDER_PIPELINES_CASTER_SHADING_H
#define VITRINE_RENDER_PIPELINES_CASTER_SHADING_H

#include "render/pipelines/shading.h"

/* For a depth map: nothing but the holes of a cut-out. */
void caster_prepare_depth(Shading *shading, const Surface *surface);

/* For a tint map: the colour that glass leaves in the light, times how much of it it touches. */
void caster_prepare_tint(Shading *shading, const Surface *surface);

#endif
