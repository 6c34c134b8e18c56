/* Keeps a software renderer's two halves in step. It sets triangles up as they come, but starts on
 * their pixels only at a flush, and holds some 300 bytes for each until they are drawn. */
#ifndef VITRINE_RENDER_GPU_THROTTLE_H
#define VITRINE_RENDER_GPU_THROTTLE_H

#include "render/gpu/gl.h"

/* Starts zeroed. */
typedef struct Throttle {
    unsigned steps;
    GLuint marker;
} Throttle;

/* Call it every few thousand triangles. It flushes, and waits if the pixels are far behind. */
void throttle_step(Throttle *throttle);

void throttle_release(Throttle *throttle);

#endif
