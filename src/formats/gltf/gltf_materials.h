/* glTF's physically based materials, as the nearest that Phong's formula comes to them. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_MATERIALS_H
#define VITRINE_FORMATS_GLTF_GLTF_MATERIALS_H

#include "formats/gltf/gltf_textures.h"

/* What a primitive has to know of its material. */
typedef struct GltfLook {
    bool is_read;
    uint32_t material; /* in the draft */
    Precise3 base;     /* its colour as shares of light, which vertex colours multiply */
    bool is_blended;
    bool is_textured;
    bool has_vertex_colors; /* some primitive of it has, so all get them */
    TexturePlacement leader;
} GltfLook;

/* Adds it to the draft, and fills in the look but for `has_vertex_colors`. One with no JSON is the
 * default. */
bool gltf_read_material(const Gltf *gltf, GltfItem item, GltfLook *look);

#endif
