/* Lighting per pixel, by the GLSL 1.20 programs in shaders_glsl120/. */
#ifndef VITRINE_RENDER_SHADER_PIPELINE_H
#define VITRINE_RENDER_SHADER_PIPELINE_H

#include "render/painter.h"

/* False when the surface has no such layer. Also if the program does not build; the renderer's
 * plan.shaders is then false too. */
bool shader_pipeline_prepare(Painter *painter, const Surface *surface, int layer);

void shader_pipeline_leave(Painter *painter);

#endif
