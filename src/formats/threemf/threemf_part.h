/* One model part of a 3MF package, as its XML states it. */
#ifndef VITRINE_FORMATS_THREEMF_THREEMF_PART_H
#define VITRINE_FORMATS_THREEMF_THREEMF_PART_H

#include "base/core/affine.h"
#include "base/core/array.h"
#include "base/core/bytes.h"
#include "base/core/name_table.h"
#include "base/core/report.h"
#include "formats/common/tag.h"
#include "formats/slicers/project.h"
#include "model/mesh/material.h"

#define THREEMF_NONE TAG_NO_INDEX

enum { THREEMF_MOST_LAYERS = 8 };

typedef struct ThreeMfTriangle {
    uint32_t vertices[3];
    uint32_t group, properties[3]; /* a resource's id, and places in its list */
    uint32_t line;
    uint32_t number;   /* in the file; a painted triangle's pieces all have the same */
    uint32_t filament; /* that it is painted with, counting from 1; or 0 */
} ThreeMfTriangle;

typedef ARRAY(ThreeMfTriangle) ThreeMfTriangles;

/* A component, or an item of the build. */
typedef struct ThreeMfUse {
    uint32_t object;
    char *path; /* of another part, or NULL */
    Affine transform;
    size_t line;
    Printing printing;
} ThreeMfUse;

typedef ARRAY(ThreeMfUse) ThreeMfUses;

typedef struct ThreeMfProperty {
    char *name;
    uint32_t color; /* 0xRRGGBBAA */
    vec2s texcoord;
    uint32_t material; /* that the draft has for it, counting from 1; or 0 */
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
    ThreeMfTriangles triangles;
    Printing printing;
    ARRAY(char)
    paint_codes; /* a string for each triangle up to the last that a slicer has painted */
    size_t paint_code_count;
    ThreeMfUses components;
    double all_vertices,
        all_triangles; /* with its components'; negative while they are being counted */

    /* Of the others. */
    ARRAY(ThreeMfProperty) properties;
    uint32_t refers_to;   /* the id of a texture for coordinates, and of materials for a mixture */
    uint32_t first_mixed; /* the place of one of those materials */
    Map layer_map;        /* the texture of coordinates, once it has been loaded as a layer */
    bool has_layer_map;

    /* Of a texture. */
    Wrap wraps[2];
    bool is_clear_beyond[2];
    Magnifying magnifying;

    /* Of layers, from the bottom. */
    uint32_t layer_groups[THREEMF_MOST_LAYERS];
    bool multiplies[THREEMF_MOST_LAYERS];
    size_t layer_count;
    ARRAY(uint32_t) layer_choices; /* that many places in the groups' lists, for each property */
} ThreeMfResource;

/* Starts zeroed. */
typedef struct ThreeMfPart {
    const char *path;   /* the archive's */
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
