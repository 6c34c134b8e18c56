/* From a material's reference to a texture, to a Map. A mesh of ours has one set of texture
 * coordinates and a Map cannot turn them, so one texture leads: its set is the one that is read,
 * and its transform is applied to the coordinates themselves. Occlusion alone may have a second
 * set. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_TEXTURES_H
#define VITRINE_FORMATS_GLTF_GLTF_TEXTURES_H

#include "formats/gltf/gltf_document.h"

/* KHR_texture_transform, on coordinates whose second runs down the image. */
typedef struct TexturePlacement {
    size_t set;
    double offset[2], scale[2], radians;
} TexturePlacement;

TexturePlacement gltf_texture_placement(const Gltf *gltf, GltfItem reference);

bool texture_placements_equal(const TexturePlacement *a, const TexturePlacement *b);

/* Into coordinates of ours, whose second runs up. */
vec2s texture_placement_apply(const TexturePlacement *placement, double u, double v);

/* It has no image if there is no such texture; or, with a warning, if that cannot be used. */
Map gltf_texture_map(const Gltf *gltf, GltfItem reference, const TexturePlacement *leader,
                     ImageRecipe recipe);

#endif
