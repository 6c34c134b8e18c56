#include "formats/gltf/gltf_nodes.h"

#include <stdlib.h>

static GltfItem first_child(const Gltf *gltf, size_t node)
{
    return gltf_first(gltf_member(gltf_entry(gltf, GLTF_NODES, node), "children"));
}

static bool read_node(const Gltf *gltf, GltfTree *tree, size_t index)
{
    const GltfItem item = gltf_entry(gltf, GLTF_NODES, index);
    Track *tracks = tree->nodes[index].tracks;
    tracks[TRACK_TURN].rest[3] = tracks[TRACK_SCALE].rest[0] = tracks[TRACK_SCALE].rest[1] =
        tracks[TRACK_SCALE].rest[2] = 1;
    gltf_numbers(gltf, item, "translation", tracks[TRACK_OFFSET].rest, 3);
    gltf_numbers(gltf, item, "rotation", tracks[TRACK_TURN].rest, 4);
    gltf_numbers(gltf, item, "scale", tracks[TRACK_SCALE].rest, 3);
    for (GltfItem each = first_child(gltf, index); each.json; each = gltf_next(each)) {
        const GltfItem child = gltf_follow(gltf, each, GLTF_NODES);
        if (!child.json || tree->nodes[child.index].parent > 0) {
            return gltf_error(gltf, child, "it is a child twice over");
        }
        tree->nodes[child.index].parent = index + 1;
    }
    return gltf_is_sound(gltf);
}

/* Depth first, so that parts are listed as their author's outline has them. */
static bool put_in_order(const Gltf *gltf, GltfTree *tree, size_t root)
{
    ARRAY(GltfItem) pending = {0};
    bool going = ARRAY_PUSH(&tree->order, root) && ARRAY_PUSH(&pending, first_child(gltf, root));
    while (going && pending.count > 0) {
        const GltfItem each = pending.items[pending.count - 1];
        if (!each.json) {
            pending.count--;
            continue;
        }
        const size_t child = gltf_follow(gltf, each, GLTF_NODES).index;
        pending.items[pending.count - 1] = gltf_next(each);
        going = ARRAY_PUSH(&tree->order, child) && ARRAY_PUSH(&pending, first_child(gltf, child));
    }
    free(pending.items);
    return going || draft_out_of_memory(gltf->draft);
}

/* A file with no scene is a library of things, all of which are shown. */
static bool choose_scene(const Gltf *gltf, GltfTree *tree)
{
    GltfItem scene = gltf_link(gltf, gltf_root(gltf), "scene", GLTF_SCENES);
    scene = scene.json ? scene : gltf_entry(gltf, GLTF_SCENES, 0);
    const GltfItem first = gltf_first(gltf_member(scene, "nodes"));
    for (GltfItem each = first; each.json; each = gltf_next(each)) {
        const GltfItem node = gltf_follow(gltf, each, GLTF_NODES);
        if (!node.json) {
            return false;
        }
        tree->nodes[node.index].is_shown = true;
    }
    for (size_t i = 0; i < tree->order.count; i++) {
        GltfNode *node = &tree->nodes[tree->order.items[i]];
        node->is_shown |=
            !first.json || (node->parent > 0 && tree->nodes[node->parent - 1].is_shown);
    }
    return gltf_is_sound(gltf);
}

static bool hide_invisible(const Gltf *gltf, GltfTree *tree)
{
    bool has_hidden = false;
    bool has_shown = false;
    for (size_t i = 0; i < tree->order.count; i++) {
        const size_t index = tree->order.items[i];
        GltfNode *node = &tree->nodes[index];
        const GltfItem visibility =
            gltf_extension(gltf_entry(gltf, GLTF_NODES, index), "KHR_node_visibility");
        node->is_invisible = cJSON_IsFalse(gltf_member(visibility, "visible").json) ||
                             (node->parent > 0 && tree->nodes[node->parent - 1].is_invisible);
        if (node->is_shown && gltf_member(gltf_entry(gltf, GLTF_NODES, index), "mesh").json) {
            *(node->is_invisible ? &has_hidden : &has_shown) = true;
        }
        node->is_shown &= !node->is_invisible;
    }
    return has_shown || !has_hidden ||
           gltf_error(gltf, gltf_root(gltf),
                      "nothing to show: all of its meshes are marked as invisible");
}

bool gltf_tree_read(const Gltf *gltf, GltfTree *tree)
{
    tree->nodes = array_allocate(gltf->lists[GLTF_NODES].count, sizeof *tree->nodes);
    if (!tree->nodes) {
        return draft_out_of_memory(gltf->draft);
    }
    tree->count = gltf->lists[GLTF_NODES].count;
    bool going = true;
    for (size_t i = 0; going && i < tree->count; i++) {
        going = read_node(gltf, tree, i);
    }
    for (size_t i = 0; going && i < tree->count; i++) {
        going = tree->nodes[i].parent > 0 || put_in_order(gltf, tree, i);
    }
    return going &&
           (tree->order.count == tree->count ||
            gltf_error(gltf, gltf_root(gltf), "some of its nodes are their own ancestors")) &&
           choose_scene(gltf, tree) && hide_invisible(gltf, tree);
}

static Affine parent_from_node(const Gltf *gltf, size_t index, GltfNode *node)
{
    double matrix[16];
    if (!node->is_animated && gltf_numbers(gltf, gltf_entry(gltf, GLTF_NODES, index), "matrix",
                                           matrix, COUNT_OF(matrix))) {
        return affine_from_columns(matrix, 4);
    }
    /* What grows from nothing has to be kept at a size that it can be scaled from. */
    double *scale = node->tracks[TRACK_SCALE].rest;
    for (size_t i = 0; i < 3 && node->tracks[TRACK_SCALE].keys.count > 0; i++) {
        scale[i] = fabs(scale[i]) < 1e-6 ? 1 : scale[i];
    }
    return affine_from_parts(node->tracks[TRACK_OFFSET].rest, node->tracks[TRACK_TURN].rest, scale);
}

static bool add_joint(Draft *draft, GltfNode *node, const GltfNode *parent)
{
    Joint joint = {.parent = parent->joint,
                   .parent_from_base = parent->joint_from_node,
                   .joint_from_file = affine_invert(node->file_from_node)};
    memcpy(joint.tracks, node->tracks, sizeof joint.tracks);
    if (!ARRAY_PUSH(&draft->linkage.joints, joint)) {
        return draft_out_of_memory(draft);
    }
    memset(node->tracks, 0, sizeof node->tracks);
    node->joint = draft->linkage.joints.count;
    node->joint_from_node = affine_identity();
    return true;
}

bool gltf_tree_place(const Gltf *gltf, GltfTree *tree)
{
    /* An avatar of VRM 0 faces -Z, and all else in glTF faces +Z. */
    static const Affine ABOUT_FACE = {.axes = {{{-1, 0, 0}}, {{0, 1, 0}}, {{0, 0, -1}}}};
    const Affine turn =
        gltf_extension(gltf_root(gltf), "VRM").json ? ABOUT_FACE : affine_identity();
    const GltfNode world = {.file_from_node = turn, .joint_from_node = turn, .inherited_name = ""};
    for (size_t i = 0; i < tree->order.count; i++) {
        const size_t index = tree->order.items[i];
        GltfNode *node = &tree->nodes[index];
        const GltfNode *parent = node->parent > 0 ? &tree->nodes[node->parent - 1] : &world;
        const char *name = gltf_text(gltf_entry(gltf, GLTF_NODES, index), "name");
        const Affine own = parent_from_node(gltf, index, node);
        node->file_from_node = affine_multiply(parent->file_from_node, own);
        node->joint = parent->joint;
        node->joint_from_node = affine_multiply(parent->joint_from_node, own);
        node->inherited_name = *name ? name : parent->inherited_name;
        if (node->is_animated && !add_joint(gltf->draft, node, parent)) {
            return false;
        }
    }
    return gltf_is_sound(gltf);
}

void gltf_tree_release(GltfTree *tree)
{
    for (size_t i = 0; i < tree->count * TRACK_KINDS; i++) {
        free(tree->nodes[i / TRACK_KINDS].tracks[i % TRACK_KINDS].keys.items);
    }
    free(tree->nodes);
    free(tree->order.items);
}
