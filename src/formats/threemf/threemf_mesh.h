/* A run of one object's triangles, with their colours and textures, put in a draft in one place. */
#ifndef VITRINE_FORMATS_THREEMF_THREEMF_MESH_H
#define VITRINE_FORMATS_THREEMF_THREEMF_MESH_H

#include "formats/threemf/palette.h"

typedef struct MeshCopy {
    const ThreeMfPart *part;
    const ThreeMfResource *object;
    size_t first, end; /* of its triangles */
    Affine transform;
    Printing printing;
    unsigned group;
} MeshCopy;

/* Adds it to the palette's draft. False with an error. */
bool threemf_add_mesh(Palette *palette, const MeshCopy *copy);

#endif
