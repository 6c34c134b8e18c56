/* Lighting per pixel, by the GLSL 1.20 programs in shaders_glsl120/. */
#ifndef VITRINE_RENDER_PIPELINES_SHADER_PIPELINE_H
#define VITRINE_RENDER_PIPELINES_SHADER_PIPELINE_H

#include "render/pipelines/pipeline.h"

/* A surface whose program does not build has no layers, and the plan then has no shaders. */
extern const Pipeline SHADER_PIPELINE;

#endif
