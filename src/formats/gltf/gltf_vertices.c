#include "formats/gltf/gltf_vertices.h"

#include "base/system/thread.h"

#include <stdlib.h>

typedef struct Opener {
    const Gltf *gltf;
    const DracoMesh *draco;
    size_t count; /* of the positions */
} Opener;

static bool open_attribute(const Opener *opener, GltfItem attributes, const char *name,
                           size_t fewest, Accessor *accessor)
{
    const Gltf *gltf = opener->gltf;
    const bool is_decoded = opener->draco && draco_accessor(gltf, opener->draco, name, accessor);
    if (!is_decoded &&
        !accessor_open(gltf, gltf_link(gltf, attributes, name, GLTF_ACCESSORS), fewest, accessor)) {
        return false;
    }
    if (accessor->data && (accessor->count < opener->count || accessor->components < fewest)) {
        report_warning(gltf->draft->report, (Place){gltf->draft->path, 0},
                       "meshes[%zu]: its %s is left out, since it is shorter than its POSITION",
                       attributes.index, name);
        accessor_close(accessor);
    }
    return true;
}

static bool open_targets(const Opener *opener, GltfItem primitive, GltfVertices *vertices)
{
    const Opener plain = {opener->gltf, NULL, opener->count};
    GltfItem weight = gltf_first(vertices->placement->weights);
    for (GltfItem target = gltf_first(gltf_member(primitive, "targets"));
         target.json && weight.json; target = gltf_next(target), weight = gltf_next(weight)) {
        if (!cJSON_IsNumber(weight.json) || weight.json->valuedouble == 0) {
            continue;
        }
        if (!ARRAY_PUSH(&vertices->targets, (MorphTarget){.weight = weight.json->valuedouble})) {
            return draft_out_of_memory(opener->gltf->draft);
        }
        MorphTarget *added = &vertices->targets.items[vertices->targets.count - 1];
        if (!open_attribute(&plain, target, "POSITION", 3, &added->positions) ||
            !open_attribute(&plain, target, "NORMAL", 3, &added->normals)) {
            return false;
        }
    }
    return true;
}

bool gltf_vertices_open(const Gltf *gltf, GltfItem primitive, const DracoMesh *draco,
                        GltfVertices *vertices)
{
    const GltfItem attributes = gltf_member(primitive, "attributes");
    Opener opener = {gltf, draco, 0};
    char name[40];
    snprintf(name, sizeof name, "TEXCOORD_%zu", vertices->look->leader.set);
    bool going = open_attribute(&opener, attributes, "POSITION", 3, &vertices->positions);
    opener.count = vertices->positions.count;
    going = going && open_attribute(&opener, attributes, "NORMAL", 3, &vertices->normals) &&
            open_attribute(&opener, attributes, name, 2, &vertices->texcoords) &&
            open_attribute(&opener, attributes, "COLOR_0", 3, &vertices->colors) &&
            open_targets(&opener, primitive, vertices);
    if (going && opener.count > 0 && vertices->look->is_textured && !vertices->texcoords.data) {
        report_warning(gltf->draft->report, (Place){gltf->draft->path, 0},
                       "meshes[%zu]: its material has a texture, but it has no %s", primitive.index,
                       name);
    }
    if (going && vertices->look->has_second_set) {
        snprintf(name, sizeof name, "TEXCOORD_%zu", vertices->look->second.set);
        going = open_attribute(&opener, attributes, name, 2, &vertices->second_texcoords);
    }
    for (int set = 0; going && vertices->placement->bones && set < BONE_SETS; set++) {
        snprintf(name, sizeof name, "JOINTS_%d", set);
        going = open_attribute(&opener, attributes, name, 4, &vertices->bones[set]);
        snprintf(name, sizeof name, "WEIGHTS_%d", set);
        going = going && open_attribute(&opener, attributes, name, 4, &vertices->bone_weights[set]);
    }
    return going;
}

void gltf_vertices_close(GltfVertices *vertices)
{
    accessor_close(&vertices->positions);
    accessor_close(&vertices->normals);
    accessor_close(&vertices->texcoords);
    accessor_close(&vertices->second_texcoords);
    accessor_close(&vertices->colors);
    for (size_t set = 0; set < BONE_SETS; set++) {
        accessor_close(&vertices->bones[set]);
        accessor_close(&vertices->bone_weights[set]);
    }
    for (size_t i = 0; i < vertices->targets.count; i++) {
        accessor_close(&vertices->targets.items[i].positions);
        accessor_close(&vertices->targets.items[i].normals);
    }
    free(vertices->targets.items);
}

typedef struct Copy {
    const GltfVertices *vertices;
    size_t first;
    const Accessor *chosen;
    Affine for_normals;
    Draft *draft;
    DraftCounts before;
} Copy;

/* False if no bone has any weight on it. */
static bool blend_bones(const GltfVertices *vertices, size_t vertex, Affine *blend)
{
    Affine sum = {.offset = {{0}}};
    double total = 0;
    for (size_t i = 0; i < (size_t)4 * BONE_SETS && vertices->bones[i / 4].data &&
                       vertices->bone_weights[i / 4].data;
         i++) {
        const uint32_t bone = accessor_index(&vertices->bones[i / 4], vertex, i % 4);
        const double weight = accessor_value(&vertices->bone_weights[i / 4], vertex, i % 4);
        if (bone < vertices->placement->bone_count && weight > 0) {
            const Affine *own = &vertices->placement->bones[bone];
            for (size_t axis = 0; axis < 3; axis++) {
                sum.axes[axis] =
                    precise_add(sum.axes[axis], precise_scale(own->axes[axis], weight));
            }
            sum.offset = precise_add(sum.offset, precise_scale(own->offset, weight));
            total += weight;
        }
    }
    if (total > 0) {
        *blend = affine_multiply(
            (Affine){.axes = {{{1 / total, 0, 0}}, {{0, 1 / total, 0}}, {{0, 0, 1 / total}}}}, sum);
    }
    return total > 0;
}

static void copy_shape(const Copy *copy, size_t vertex, size_t place)
{
    const GltfVertices *vertices = copy->vertices;
    Precise3 position = accessor_vector(&vertices->positions, vertex);
    Precise3 normal =
        vertices->normals.data ? accessor_vector(&vertices->normals, vertex) : (Precise3){{0}};
    for (size_t i = 0; i < vertices->targets.count; i++) {
        const MorphTarget *target = &vertices->targets.items[i];
        if (target->positions.data) {
            position =
                precise_add(position, precise_scale(accessor_vector(&target->positions, vertex),
                                                    target->weight));
        }
        if (target->normals.data) {
            normal = precise_add(
                normal, precise_scale(accessor_vector(&target->normals, vertex), target->weight));
        }
    }
    Affine skin[2];
    const bool is_skinned = vertices->placement->bones && blend_bones(vertices, vertex, &skin[0]);
    if (is_skinned) {
        skin[1] = affine_for_normals(skin[0]);
    }
    copy->draft->positions.items[copy->before.positions + place] = draft_checked_position(
        affine_point(is_skinned ? &skin[0] : &vertices->placement->file_from_mesh, position));
    if (vertices->normals.data) {
        copy->draft->normals.items[copy->before.normals + place] =
            vec3_direction(affine_direction(is_skinned ? &skin[1] : &copy->for_normals, normal));
    }
}

static bool has_extras(const GltfLook *look)
{
    return look->has_vertex_alpha || look->has_second_set;
}

static Extra extra_of(const GltfVertices *vertices, size_t vertex)
{
    const GltfLook *look = vertices->look;
    const Accessor *second = &vertices->second_texcoords;
    Extra extra = {.alpha = 1};
    if (look->has_vertex_alpha) {
        const double own =
            vertices->colors.components == 4 ? accessor_value(&vertices->colors, vertex, 3) : 1;
        extra.alpha =
            look->opacity * (float)(look->cutoff > 0 ? own >= look->cutoff : fmin(fmax(own, 0), 1));
    }
    if (second->data) {
        extra.second_texcoord = texture_placement_apply(
            &look->second, accessor_value(second, vertex, 0), accessor_value(second, vertex, 1));
    }
    return extra;
}

static void copy_vertices(void *context, Stretch stretch)
{
    const Copy *copy = context;
    const GltfVertices *vertices = copy->vertices;
    const GltfLook *look = vertices->look;
    for (size_t i = stretch.first; i < stretch.end; i++) {
        /* One that is out of range is in no face that survives. */
        const size_t vertex =
            size_min(copy->chosen ? accessor_index(copy->chosen, i, 0) : copy->first + i,
                     vertices->positions.count - 1);
        copy_shape(copy, vertex, i);
        if (vertices->texcoords.data) {
            copy->draft->texcoords.items[copy->before.texcoords + i] = texture_placement_apply(
                &look->leader, accessor_value(&vertices->texcoords, vertex, 0),
                accessor_value(&vertices->texcoords, vertex, 1));
        }
        if (has_extras(look)) {
            copy->draft->extras.items[copy->before.positions + i] = extra_of(vertices, vertex);
        }
        if (look->has_vertex_colors) {
            Precise3 color = look->base;
            for (size_t c = 0; vertices->colors.data && c < 3; c++) {
                color.raw[c] *= accessor_value(&vertices->colors, vertex, c);
            }
            copy->draft->colors.items[copy->before.positions + i] = color_from_linear(color);
        }
    }
}

bool gltf_vertices_add(const GltfVertices *vertices, size_t first, const Accessor *chosen,
                       size_t count, Draft *draft, DraftCounts *before)
{
    const DraftCounts more = {.positions = count,
                              .normals = vertices->normals.data ? count : 0,
                              .texcoords = vertices->texcoords.data ? count : 0};
    if (!draft_extend(draft, more, before) ||
        (has_extras(vertices->look) && !draft_extend_extras(draft)) ||
        (vertices->look->has_vertex_colors && !draft_extend_colors(draft, before->positions))) {
        return false;
    }
    Copy copy = {vertices, first,  chosen, affine_for_normals(vertices->placement->file_from_mesh),
                 draft,    *before};
    thread_share_list(copy_vertices, &copy, count);
    return true;
}
