/* OpenGL's own lighting, with no program bound: per vertex, with Blinn's highlight. */
#ifndef VITRINE_RENDER_PIPELINES_FIXED_PIPELINE_H
#define VITRINE_RENDER_PIPELINES_FIXED_PIPELINE_H

#include "render/pipelines/pipeline.h"

extern const Pipeline FIXED_PIPELINE;

#endif
