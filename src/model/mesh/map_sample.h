/* Reads a map as the card would, for working out a pixel without it. */
#ifndef VITRINE_MODEL_MESH_MAP_SAMPLE_H
#define VITRINE_MODEL_MESH_MAP_SAMPLE_H

#include "model/mesh/material.h"

/* Texture coordinates at a pixel, and their steps to the next pixel across and up. */
typedef struct Footprint {
    vec2s at, across, up;
} Footprint;

/* Trilinear, from 0 to 1. White if there is no such map. */
vec4s map_sample(const Map *map, Footprint footprint);

#endif
