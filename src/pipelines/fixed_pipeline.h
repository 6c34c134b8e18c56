/* OpenGL's own lighting, with no program bound: per vertex, with Blinn's highlight. */
#ifndef VITRINE_PIPELINES_FIXED_PIPELINE_H
#define VITRINE_PIPELINES_FIXED_PIPELINE_H

#include "pipelines/pipeline.h"

extern const Pipeline FIXED_PIPELINE;

#endif
