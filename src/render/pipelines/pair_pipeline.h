/* Draws with the shaders that --program names. They get what a plain OpenGL program would give
 * them: its lights, its material, an image on unit 0 and the first light's depth map on unit 1. */
#ifndef VITRINE_RENDER_PIPELINES_PAIR_PIPELINE_H
#define VITRINE_RENDER_PIPELINES_PAIR_PIPELINE_H

#include "render/pipelines/pipeline.h"

extern const Pipeline PAIR_PIPELINE;

#endif
