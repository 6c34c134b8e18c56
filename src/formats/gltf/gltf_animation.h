/* The keys that move a glTF file's nodes. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_ANIMATION_H
#define VITRINE_FORMATS_GLTF_GLTF_ANIMATION_H

#include "formats/gltf/gltf_nodes.h"

/* Gives the nodes their keys, and the draft its duration. Animations that move different things
 * play together, since exporters write one for each object. Of those that move the same, the first
 * plays. */
bool gltf_read_animations(const Gltf *gltf, GltfTree *tree);

#endif
