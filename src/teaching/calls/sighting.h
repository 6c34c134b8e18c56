/* For the probe: watches a lesson's vertices go by, and keeps what covers one pixel, with the
 * lights and the material that OpenGL had for it. */
#ifndef VITRINE_TEACHING_CALLS_SIGHTING_H
#define VITRINE_TEACHING_CALLS_SIGHTING_H

#include "model/mesh/material.h"
#include "render/gpu/gl.h"
#include "scene/core/settings.h"
#include "scene/core/view.h"
#include "teaching/lesson/own_model.h"

enum { MOST_SIGHTED = 8 };

typedef struct SentVertex {
    vec4s position, color;
    vec3s normal;
    vec2s texcoord;
} SentVertex;

/* Places and directions are in eye space. */
typedef struct Sighted {
    float depth;
    vec3s position, normal;
    Material material; /* with no maps */
    vec3s texel, ambient;
    Light light; /* GL_LIGHT0 */
    float lit;   /* by the depth map on unit 1, if there is one */
    Fog fog;
} Sighted;

/* Starts zeroed but for its first two. */
typedef struct Sighting {
    vec2s pixel; /* from the bottom left */
    int gl_version;
    Sighted layers[MOST_SIGHTED]; /* the nearest first */
    size_t layer_count;

    /* Between glBegin and glEnd. */
    SentVertex current, first, last[3];
    size_t vertex_count;
    GLenum primitive;
    View view;
    vec2s point;        /* the pixel, from -1 to 1 across the viewport */
    float culled;       /* 1 if anticlockwise faces are, -1 if the others are, or 0 */
    SentVertex nearest; /* at the pixel */
    float nearest_depth;
} Sighting;

/* Just before glBegin, and just after glEnd and glClear. */
void sighting_begin(Sighting *sighting, GLenum primitive);
void sighting_end(Sighting *sighting);
void sighting_clear(Sighting *sighting);

/* With the rest of `current`. */
void sighting_add_vertex(Sighting *sighting, vec4s position);

/* All three steps, just after glDrawArrays. */
void sighting_add_array(Sighting *sighting, GLenum primitive, const PlainVertex *vertices,
                        size_t count);

#endif
