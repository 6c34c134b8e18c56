#include "formats/gltf/gltf_scene.h"

#include "formats/gltf/gltf_animation.h"
#include "formats/gltf/gltf_primitive.h"

#include <stdlib.h>

typedef struct Size {
    double vertices, faces;
} Size;

typedef enum Painting {
    PAINTING_UNSEEN,
    PAINTING_WHITE,
    PAINTING_COLORED,
    PAINTING_WITH_ALPHA
} Painting;

typedef struct Reader {
    const Gltf *gltf;
    GltfTree tree;
    DracoMeshes draco;
    GltfLook *looks;     /* by material; the last is the default */
    Size *sizes;         /* by mesh */
    Painting *paintings; /* by accessor */
    ARRAY(Affine) bones;
    size_t skin_of_bones; /* index + 1 */
} Reader;

static GltfItem first_primitive(GltfItem mesh)
{
    return gltf_first(gltf_member(mesh, "primitives"));
}

static GltfLook *look_of(const Reader *reader, GltfItem material)
{
    return &reader
                ->looks[material.json ? material.index : reader->gltf->lists[GLTF_MATERIALS].count];
}

static double count_of(const Gltf *gltf, GltfItem item, const char *key)
{
    return (double)gltf_size(gltf, gltf_link(gltf, item, key, GLTF_ACCESSORS), "count", 0);
}

/* Exporters fill the list with white where nothing has been painted. Draco's colours cannot be seen
 * yet, and read as clear black here. */
static Painting painting_of(const Gltf *gltf, GltfItem accessor)
{
    Painting painting = PAINTING_WHITE;
    Accessor colors;
    const bool is_open = accessor_open(gltf, accessor, 3, &colors);
    const Painting most = colors.components == 4 ? PAINTING_WITH_ALPHA : PAINTING_COLORED;
    for (size_t i = 0; is_open && i < colors.count && painting != most; i++) {
        const Precise3 color = accessor_vector(&colors, i);
        if (most == PAINTING_WITH_ALPHA && accessor_value(&colors, i, 3) < 1) {
            painting = PAINTING_WITH_ALPHA;
        } else if (color.raw[0] < 1 || color.raw[1] < 1 || color.raw[2] < 1) {
            painting = PAINTING_COLORED;
        }
    }
    accessor_close(&colors);
    return painting;
}

/* Many primitives may share one long list, which is then gone through only once. */
static void survey_colors(const Reader *reader, GltfItem attributes, GltfLook *look)
{
    const GltfItem accessor = gltf_link(reader->gltf, attributes, "COLOR_0", GLTF_ACCESSORS);
    if (!accessor.json) {
        return;
    }
    Painting *painting = &reader->paintings[accessor.index];
    if (*painting == PAINTING_UNSEEN) {
        *painting = painting_of(reader->gltf, accessor);
    }
    look->has_vertex_colors |= *painting != PAINTING_WHITE;
    look->has_vertex_alpha |= *painting == PAINTING_WITH_ALPHA;
}

static void survey_mesh(const Reader *reader, GltfItem mesh)
{
    /* Even an empty primitive takes time. */
    enum { LEAST_VERTICES = 8 };
    const Gltf *gltf = reader->gltf;
    for (GltfItem primitive = first_primitive(mesh); primitive.json;
         primitive = gltf_next(primitive)) {
        const GltfItem attributes = gltf_member(primitive, "attributes");
        const double vertices = count_of(gltf, attributes, "POSITION");
        const double indices = gltf_member(primitive, "indices").json
                                   ? count_of(gltf, primitive, "indices")
                                   : vertices;
        const size_t mode = gltf_size(gltf, primitive, "mode", 4);
        reader->sizes[mesh.index].vertices += fmax(fmin(vertices, indices), LEAST_VERTICES);
        reader->sizes[mesh.index].faces += mode > 4 ? indices : mode > 0 ? indices / 3 : 0;
        survey_colors(reader, attributes,
                      look_of(reader, gltf_link(gltf, primitive, "material", GLTF_MATERIALS)));
    }
}

static GltfItem instances_of(GltfItem node)
{
    return gltf_member(gltf_extension(node, "EXT_mesh_gpu_instancing"), "attributes");
}

static const char *const INSTANCE_PARTS[TRACK_KINDS] = {"TRANSLATION", "ROTATION", "SCALE"};

static size_t count_copies(const Gltf *gltf, GltfItem node)
{
    double most = 1;
    for (TrackKind kind = 0; kind < TRACK_KINDS; kind++) {
        most = fmax(most, count_of(gltf, instances_of(node), INSTANCE_PARTS[kind]));
    }
    return (size_t)most;
}

static bool has_room(const Reader *reader)
{
    const Gltf *gltf = reader->gltf;
    Size all = {0, 0};
    for (size_t m = 0; m < gltf->lists[GLTF_MESHES].count; m++) {
        survey_mesh(reader, gltf_entry(gltf, GLTF_MESHES, m));
    }
    for (size_t n = 0; n < reader->tree.count; n++) {
        const GltfItem node = gltf_entry(gltf, GLTF_NODES, n);
        const GltfItem mesh = gltf_link(gltf, node, "mesh", GLTF_MESHES);
        if (mesh.json && reader->tree.nodes[n].is_shown) {
            all.vertices +=
                (double)count_copies(gltf, node) * fmax(reader->sizes[mesh.index].vertices, 1);
            all.faces += (double)count_copies(gltf, node) * reader->sizes[mesh.index].faces;
        }
    }
    return gltf_is_sound(gltf) && draft_can_hold(gltf->draft, all.vertices, all.faces);
}

static bool add_mesh(const Reader *reader, GltfItem mesh, const GltfPlacement *placement)
{
    const Gltf *gltf = reader->gltf;
    for (GltfItem primitive = first_primitive(mesh); primitive.json;
         primitive = gltf_next(primitive)) {
        const GltfItem material = gltf_link(gltf, primitive, "material", GLTF_MATERIALS);
        GltfLook *look = look_of(reader, material);
        if ((!look->is_read && !gltf_read_material(gltf, material, look)) ||
            !gltf_add_primitive(gltf, primitive, draco_find(&reader->draco, primitive), look,
                                placement)) {
            return false;
        }
    }
    return !gltf->draft->report->cancelled || report_progress(gltf->draft->report, 0, 1);
}

/* Each takes the mesh from where it was bound to where its joint stands at rest. */
static bool place_bones(Reader *reader, GltfItem skin)
{
    const Gltf *gltf = reader->gltf;
    Accessor bindings;
    bool going = accessor_open(gltf, gltf_link(gltf, skin, "inverseBindMatrices", GLTF_ACCESSORS),
                               16, &bindings);
    reader->bones.count = 0;
    reader->skin_of_bones = skin.index + 1;
    for (GltfItem each = gltf_first(gltf_member(skin, "joints")); going && each.json;
         each = gltf_next(each)) {
        const GltfItem joint = gltf_follow(gltf, each, GLTF_NODES);
        double matrix[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
        for (size_t i = 0; reader->bones.count < bindings.count && i < COUNT_OF(matrix); i++) {
            matrix[i] = accessor_value(&bindings, reader->bones.count, i);
        }
        going = joint.json &&
                (ARRAY_PUSH(&reader->bones,
                            affine_multiply(reader->tree.nodes[joint.index].file_from_node,
                                            affine_from_columns(matrix, 4))) ||
                 draft_out_of_memory(gltf->draft));
    }
    accessor_close(&bindings);
    return going;
}

static bool add_copies(const Reader *reader, GltfItem node, GltfItem mesh, GltfPlacement placement)
{
    const Gltf *gltf = reader->gltf;
    const Affine file_from_node = placement.file_from_mesh;
    const size_t copies = count_copies(gltf, node);
    Accessor parts[TRACK_KINDS] = {{0}};
    bool going = true;
    for (TrackKind kind = 0; going && kind < TRACK_KINDS; kind++) {
        going = accessor_open(
            gltf, gltf_link(gltf, instances_of(node), INSTANCE_PARTS[kind], GLTF_ACCESSORS),
            kind == TRACK_TURN ? 4 : 3, &parts[kind]);
    }
    for (size_t copy = 0; going && copy < copies; copy++) {
        double values[TRACK_KINDS][4] = {{0}, {0, 0, 0, 1}, {1, 1, 1}};
        for (size_t i = 0; i < (size_t)TRACK_KINDS * 4; i++) {
            if (copy < parts[i / 4].count && i % 4 < parts[i / 4].components) {
                values[i / 4][i % 4] = accessor_value(&parts[i / 4], copy, i % 4);
            }
        }
        placement.file_from_mesh =
            affine_multiply(file_from_node, affine_from_parts(values[0], values[1], values[2]));
        going = add_mesh(reader, mesh, &placement);
    }
    for (TrackKind kind = 0; kind < TRACK_KINDS; kind++) {
        accessor_close(&parts[kind]);
    }
    return going;
}

static bool add_node(Reader *reader, size_t index)
{
    const Gltf *gltf = reader->gltf;
    const GltfNode *node = &reader->tree.nodes[index];
    const GltfItem item = gltf_entry(gltf, GLTF_NODES, index);
    const GltfItem mesh = gltf_link(gltf, item, "mesh", GLTF_MESHES);
    const GltfItem skin = gltf_link(gltf, item, "skin", GLTF_SKINS);
    if (!mesh.json || !node->is_shown) {
        return true;
    }
    if (skin.json && reader->skin_of_bones != skin.index + 1 && !place_bones(reader, skin)) {
        return false;
    }
    GltfPlacement placement = {
        .file_from_mesh = node->file_from_node,
        .bones = skin.json ? reader->bones.items : NULL,
        .bone_count = skin.json ? reader->bones.count : 0,
        .weights = gltf_member(gltf_member(item, "weights").json ? item : mesh, "weights")};
    const char *name = !*gltf_text(item, "name") && *gltf_text(mesh, "name")
                           ? gltf_text(mesh, "name")
                           : node->inherited_name;
    return draft_find_group(gltf->draft, span_of(name), &placement.group) &&
           draft_set_joint(gltf->draft, skin.json ? 0 : node->joint) &&
           add_copies(reader, item, mesh, placement);
}

static bool add_all(Reader *reader)
{
    const Gltf *gltf = reader->gltf;
    bool going = true;
    for (size_t i = 0; going && i < reader->tree.order.count; i++) {
        going = add_node(reader, reader->tree.order.items[i]) &&
                report_progress(gltf->draft->report, i, reader->tree.order.count);
    }
    /* Meshes that no node places. */
    for (size_t m = 0; going && reader->tree.count == 0 && m < gltf->lists[GLTF_MESHES].count;
         m++) {
        const GltfItem mesh = gltf_entry(gltf, GLTF_MESHES, m);
        GltfPlacement placement = {.file_from_mesh = affine_identity(),
                                   .weights = gltf_member(mesh, "weights")};
        going = draft_can_hold(gltf->draft,
                               (double)gltf->draft->positions.count + reader->sizes[m].vertices,
                               (double)gltf->draft->elements.count + reader->sizes[m].faces) &&
                draft_find_group(gltf->draft, span_of(gltf_text(mesh, "name")), &placement.group) &&
                add_mesh(reader, mesh, &placement);
    }
    return going;
}

bool gltf_read_scene(const Gltf *gltf)
{
    Reader reader = {
        .gltf = gltf,
        .looks = array_allocate(gltf->lists[GLTF_MATERIALS].count + 1, sizeof(GltfLook)),
        .sizes = array_allocate(gltf->lists[GLTF_MESHES].count, sizeof(Size)),
        .paintings = array_allocate(gltf->lists[GLTF_ACCESSORS].count, sizeof(Painting))};
    const bool has_memory = reader.looks && reader.sizes && reader.paintings;
    const bool is_read = has_memory && gltf_tree_read(gltf, &reader.tree) && has_room(&reader) &&
                         gltf_read_animations(gltf, &reader.tree) &&
                         gltf_tree_place(gltf, &reader.tree) && draco_decode(gltf, &reader.draco) &&
                         add_all(&reader);
    gltf_tree_release(&reader.tree);
    draco_release(&reader.draco);
    free(reader.looks);
    free(reader.sizes);
    free(reader.paintings);
    free(reader.bones.items);
    return (has_memory || draft_out_of_memory(gltf->draft)) && is_read && gltf_is_sound(gltf);
}
