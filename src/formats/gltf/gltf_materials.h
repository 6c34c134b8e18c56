/* glTF's physically based materials, as the nearest that Phong's formula comes to them. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_MATERIALS_H
#define VITRINE_FORMATS_GLTF_GLTF_MATERIALS_H

#include "formats/gltf/gltf_textures.h"

/* What a primitive has to know of its material. */
typedef struct GltfLook {
    bool is_read;
    uint32_t material; /* in the draft */
    Precise3 base;     /* its colour as shares of light, which vertex colours multiply */
    bool is_textured;
    TexturePlacement leader;
    bool has_second_set; /* of texture coordinates, for occlusion */
    TexturePlacement second;

    /* Some primitive of it has, so all get them. */
    bool has_vertex_colors, has_vertex_alpha;
    float opacity; /* which their alpha multiplies */
    float cutoff;  /* or 0; below that alpha they are clear, and else solid */
    double alpha_sum, alpha_count;
} GltfLook;

/* Adds it to the draft, and fills in the look, which says already what its vertices have. One
 * with no JSON is the default. */
bool gltf_read_material(const Gltf *gltf, GltfItem item, GltfLook *look);

#endif
