/* The vertices of a glTF primitive: morphed, skinned and placed. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_VERTICES_H
#define VITRINE_FORMATS_GLTF_GLTF_VERTICES_H

#include "formats/gltf/gltf_draco.h"
#include "formats/gltf/gltf_materials.h"

typedef struct GltfPlacement {
    Affine file_from_mesh;
    const Affine *bones; /* if there is a skin; they stand in for that */
    size_t bone_count;
    GltfItem weights; /* of its morph targets */
    unsigned group;
} GltfPlacement;

typedef struct MorphTarget {
    double weight;
    Accessor positions, normals;
} MorphTarget;

enum { BONE_SETS = 2 };

typedef struct GltfVertices {
    const GltfLook *look;
    const GltfPlacement *placement;
    Accessor positions, normals, texcoords, second_texcoords, colors;
    Accessor bones[BONE_SETS], bone_weights[BONE_SETS];
    ARRAY(MorphTarget) targets; /* those that have any weight */
} GltfVertices;

/* `vertices` has its look and placement, and is otherwise zeroed. It must be closed either way.
 * `draco` may be NULL. */
bool gltf_vertices_open(const Gltf *gltf, GltfItem primitive, const DracoMesh *draco,
                        GltfVertices *vertices);
void gltf_vertices_close(GltfVertices *vertices);

/* Adds `count` of them to the draft: those from `first` on, or else those that `chosen` lists.
 * `before` gets the draft's counts from before. */
bool gltf_vertices_add(const GltfVertices *vertices, size_t first, const Accessor *chosen,
                       size_t count, Draft *draft, DraftCounts *before);

#endif
