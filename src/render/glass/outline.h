/* A triangle as the camera sees it: where it is in the picture, and how deep at each point. */
#ifndef VITRINE_RENDER_GLASS_OUTLINE_H
#define VITRINE_RENDER_GLASS_OUTLINE_H

#include "base/core/geometry.h"

#include <stddef.h>

/* In normalised device coordinates, where a plane's depth is linear in x and y. */
typedef struct Outline {
    Precise3 corners[4]; /* anticlockwise; the near plane may cut off a corner and so make four */
    size_t count;
    Precise3 depth; /* at x, y it is depth . (x, y, 1) */
    double nearest, farthest;
    bool shows_back;
} Outline;

/* False if none of it has any area in front of the near plane. */
bool outline_project(const vec3s triangle[3], mat4s clip_from_world, Outline *outline);

/* Flat, and cut to the picture. Empty if it is outside. */
Box outline_bounds(const Outline *outline);

/* Neighbours that only share an edge do not overlap. */
bool outlines_overlap(const Outline *a, const Outline *b);

/* For two that overlap: how much deeper `a` is than `b`, in the middle of the overlap. */
double outlines_depth_difference(const Outline *a, const Outline *b);

#endif
