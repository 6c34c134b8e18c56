/* KHR_draco_mesh_compression. The library is optional. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_DRACO_H
#define VITRINE_FORMATS_GLTF_GLTF_DRACO_H

#include "formats/gltf/gltf_accessor.h"

typedef struct DracoMesh {
    GltfItem primitive;
    Span indices;
    Span attributes; /* as the helper's answer has them */
} DracoMesh;

/* Starts zeroed. */
typedef struct DracoMeshes {
    ARRAY(DracoMesh) list; /* by the address of their primitives */
    Bytes answer;
} DracoMeshes;

/* Decodes all that the file has. */
bool draco_decode(const Gltf *gltf, DracoMeshes *meshes);

/* NULL if that primitive is not compressed. */
const DracoMesh *draco_find(const DracoMeshes *meshes, GltfItem primitive);

/* False if it has no attribute of that name. NULL names the indices. */
bool draco_accessor(const Gltf *gltf, const DracoMesh *mesh, const char *name, Accessor *accessor);

void draco_release(DracoMeshes *meshes);

#endif
