/* Colours, from 0 to 1. */
#ifndef VITRINE_BASE_CORE_COLOR_H
#define VITRINE_BASE_CORE_COLOR_H

#include "base/core/geometry.h"
#include "base/core/span.h"

/* From 0xRRGGBB; higher bits are ignored. */
vec3s color_from_hexadecimal(uint32_t bits);

/* As people type one: "white", "#fff", "#ffffff", "1 1 1", or "255,255,255". */
bool color_parse(Span text, vec3s *color);

/* From a share of light to sRGB, in which all our colours are; and back. The first clamps. */
float color_encode(double linear);
float color_decode(float encoded);
vec3s color_from_linear(Precise3 linear);

float color_brightness(vec3s color);

/* The nearest to `color` that stands out against `ground`. */
vec3s color_against(vec3s color, vec3s ground);

#endif
