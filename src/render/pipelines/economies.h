/* What a shader variant can leave out, or do in another way, to be quicker. None of it changes the
 * picture. */
#ifndef VITRINE_RENDER_PIPELINES_ECONOMIES_H
#define VITRINE_RENDER_PIPELINES_ECONOMIES_H

#include "render/pipelines/shading.h"

void economies_choose(const Shading *shading, const Surface *surface, ShaderVariant *variant);

#endif
