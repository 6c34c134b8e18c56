/* One model part of a 3MF package, as its XML states it. */
#ifndef VITRINE_FORMATS_THREEMF_THREEMF_PART_H
#define VITRINE_FORMATS_THREEMF_THREEMF_PART_H

#include "base/core/affine.h"
#include "base/core/array.h"
#include "base/core/bytes.h"
#include "base/core/name_table.h"
#include "base/core/report.h"
#include "formats/threemf/tag.h"
#include "model/mesh/material.h"

#define THREEMF_NONE TAG_NO_INDEX

typedef struct ThreeMfTriangle {
    uint32_t vertices[3];
    uint32_t group, properties[3]; /* a resource's id, and places in its list */
    uint32_t line;
} ThreeMfTriangle;

/* A component, or an item of the build. */
typedef struct ThreeMfUse {
    uint32_t object;
    char *path; /* of another part, or NULL */
    Affine transform;
    size_t line;
} ThreeMfUse;

typedef ARRAY(ThreeMfUse) ThreeMfUses;

typedef struct ThreeMfProperty {
    char *name;
    uint32_t color; /* 0xRRGGBBAA */
    vec2s texcoord;
    uint32_t layers[2]; /* of a blend: places in its groups' lists */
    uint32_t material;  /* that the draft has for it, counting from 1; or 0 */
} ThreeMfProperty;

typedef enum ThreeMfKind {
    THREEMF_OBJECT,
    THREEMF_MATERIALS,
    THREEMF_COLORS,
    THREEMF_TEXTURE,
    THREEMF_TEXCOORDS,
    THREEMF_LAYERS,
    THREEMF_MIXTURES
} ThreeMfKind;

typedef struct ThreeMfResource {
    ThreeMfKind kind;
    size_t line;
    char *name; /* an object's, or a texture's path; or NULL */

    /* Of an object. */
    bool is_shown;
    uint32_t group, property;
    ARRAY(Precise3) vertices;
    ARRAY(ThreeMfTriangle) triangles;
    ThreeMfUses components;
    double all_vertices,
        all_triangles; /* with its components'; negative while they are being counted */

    /* Of the others. */
    ARRAY(ThreeMfProperty) properties;
    uint32_t
        refers_to[2]; /* a texture; the first and the last of some layers; a mixture's materials */
    Wrap wraps[2];
    Magnifying magnifying;
} ThreeMfResource;

/* Starts zeroed. */
typedef struct ThreeMfPart {
    char *path;
    double millimetres; /* in its unit */
    ARRAY(ThreeMfResource) resources;
    NameTable resource_of_id;
    ThreeMfUses build;
} ThreeMfPart;

/* False when memory runs out. */
bool threemf_begin_resource(ThreeMfPart *part, uint32_t id, ThreeMfKind kind, size_t line);

/* There must be one. */
ThreeMfResource *threemf_last_resource(const ThreeMfPart *part);

/* NULL if there is none. */
ThreeMfResource *threemf_resource(const ThreeMfPart *part, uint32_t id);

void threemf_part_release(ThreeMfPart *part);

#endif
