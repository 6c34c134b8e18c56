/* The skybox: a cube round the eye, unlit and unfogged, behind everything else. */
#ifndef VITRINE_RENDER_SKY_H
#define VITRINE_RENDER_SKY_H

#include "render/painter.h"

/* Draws where the depth buffer is still clear. */
void sky_draw(const Frame *frame);

#endif
