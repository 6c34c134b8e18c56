/* Where the nodes of a glTF file stand, and which of them are shown. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_NODES_H
#define VITRINE_FORMATS_GLTF_GLTF_NODES_H

#include "formats/gltf/gltf_document.h"

typedef struct GltfNode {
    size_t parent; /* index + 1, or 0 */
    bool is_shown;
    bool is_invisible;         /* it says so, or an ancestor does */
    Track tracks[TRACK_KINDS]; /* its own place at rest, and any keys until a joint takes them */
    bool is_animated;
    Affine file_from_node; /* at rest */
    size_t joint;          /* that moves it, counting from 1; or 0 */
    Affine joint_from_node;
    const char *inherited_name;
} GltfNode;

/* Starts zeroed. */
typedef struct GltfTree {
    GltfNode *nodes;
    size_t count;
    ARRAY(size_t) order; /* each after its parent */
} GltfTree;

/* Reads who is whose child, and which are in the scene. */
bool gltf_tree_read(const Gltf *gltf, GltfTree *tree);

/* Works out their transforms, and makes those that have keys joints of the draft. */
bool gltf_tree_place(const Gltf *gltf, GltfTree *tree);

void gltf_tree_release(GltfTree *tree);

#endif
