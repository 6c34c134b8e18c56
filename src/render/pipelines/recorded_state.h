/* What a program's draw has of its own, where a model leaves the choice to us. It is put on top of
 * what a pipeline has prepared. */
#ifndef VITRINE_RENDER_PIPELINES_RECORDED_STATE_H
#define VITRINE_RENDER_PIPELINES_RECORDED_STATE_H

#include "render/pipelines/shading.h"

/* For `shading->recorded`. `scale` is the picture's pixels to one of the program's. */
void recorded_state_apply(const Shading *shading, const Surface *surface, int layer, float scale);

#endif
