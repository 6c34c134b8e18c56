/* A physically based surface's metalness and roughness, as the terms of Phong's formula that look
 * like them. */
#ifndef VITRINE_MODEL_IMAGE_FINISH_H
#define VITRINE_MODEL_IMAGE_FINISH_H

#include "base/core/geometry.h"

/* Both from 0 to 1. */
typedef struct Finish {
    float metalness, roughness;
} Finish;

/* The strength of the highlight that its metal gives, in its own colour. */
static inline float finish_metal_highlight(Finish finish)
{
    return finish.metalness * (1 - 0.7F * finish.roughness);
}

/* And that of the rest of it, in white. */
static inline float finish_plain_highlight(Finish finish)
{
    const float smoothness = 1 - finish.roughness;
    return (1 - finish.metalness) * 0.6F * smoothness * smoothness;
}

/* The share of its colour that it shows by mirroring rather than diffusely. Very rough metal
 * mirrors nothing that can be made out, and looks better under the lights. */
static inline float finish_mirrored_share(Finish finish)
{
    return finish_metal_highlight(finish) * (1 - glm_smoothstep(0.6F, 0.95F, finish.roughness));
}

/* From the brightest channel of a specular colour in sRGB. Nothing but metal has much. */
static inline float finish_metalness_of(float specular)
{
    return glm_smoothstep(0.31F, 0.6F, specular);
}

#endif
