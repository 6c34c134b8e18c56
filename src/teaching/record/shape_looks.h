/* A draw's material, lights and manner, in the terms of a scene. */
#ifndef VITRINE_TEACHING_RECORD_SHAPE_LOOKS_H
#define VITRINE_TEACHING_RECORD_SHAPE_LOOKS_H

#include "scene/core/recorded.h"
#include "teaching/record/shape.h"

typedef struct Looks {
    Material material; /* with no image yet */
    bool has_colors;   /* its vertices' own show */
    RecordedDraw draw; /* with no rig yet */
} Looks;

Looks shape_looks(const Shape *shape);

/* The material that lights one side of it, 0 or 1, with glColor's part if that is the same all
 * over. */
FaceColors shape_face_colors(const Shape *shape, size_t side);

/* True if its texture takes the place of its colour, lit or not. */
bool shape_shows_texture_alone(const Shape *shape);

LightRig shape_light_rig(const LightingRecord *lighting, mat4s world_from_eye);

#endif
