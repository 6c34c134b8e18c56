#include "model/mesh/mesh.h"

#include "base/system/thread.h"

#include <math.h>
#include <stdlib.h>

size_t mesh_primitive_count(const Mesh *mesh, Primitive primitive)
{
    size_t indices = 0;
    for (size_t i = 0; i < mesh->parts.count; i++) {
        const MeshPart *part = &mesh->parts.items[i];
        indices += part->primitive == primitive ? part->index_count : 0;
    }
    return indices / primitive_corners(primitive);
}

void mesh_choose_plate(Mesh *mesh, size_t number)
{
    const Plate *plate = number > 0 ? &mesh->plates.items[number - 1] : NULL;
    mesh->plate = number;
    mesh->has_strays = plate != NULL;
    mesh->bulk = plate ? (Box){mesh_position(mesh, plate->low), mesh_position(mesh, plate->high)}
                       : mesh->bounds;
}

Box mesh_bounds_of(const Mesh *mesh, const uint32_t *indices, size_t count)
{
    Box box = box_empty();
    for (size_t i = 0; i < count; i++) {
        const vec3s position = mesh->vertices.items[indices[i]].position;
        box = (Box){glms_vec3_minv(box.low, position), glms_vec3_maxv(box.high, position)};
    }
    return box;
}

typedef struct Measure {
    const Vertex *vertices;
    const uint32_t *indices;
    mat3s turn;
    double doubled_areas[MOST_STRETCHES];
} Measure;

static void measure_triangles(void *context, Stretch stretch)
{
    Measure *measure = context;
    const mat3s turn = measure->turn;
    double doubled = 0;
    for (size_t i = 3 * stretch.first; i < 3 * stretch.end; i += 3) {
        const vec3s apex = measure->vertices[measure->indices[i]].position;
        const vec3s u = glms_vec3_sub(measure->vertices[measure->indices[i + 1]].position, apex);
        const vec3s v = glms_vec3_sub(measure->vertices[measure->indices[i + 2]].position, apex);
        doubled += precise_length(precise_cross(vec3_widen(glms_mat3_mulv(turn, u)),
                                                vec3_widen(glms_mat3_mulv(turn, v))));
    }
    measure->doubled_areas[stretch.number] = doubled;
}

double mesh_part_area(const Mesh *mesh, const MeshPart *part, mat4s transform)
{
    Measure measure = {.vertices = mesh->vertices.items,
                       .indices = mesh->indices.items + part->first_index,
                       .turn = glms_mat4_pick3(transform)};
    const size_t triangles = part->primitive == PRIMITIVE_TRIANGLES ? part->index_count / 3 : 0;
    const size_t stretches = thread_share_list(measure_triangles, &measure, triangles);
    double doubled = 0;
    for (size_t i = 0; i < stretches; i++) {
        doubled += measure.doubled_areas[i];
    }
    return doubled / 2;
}

mat4s mesh_motion(const Mesh *mesh, Affine motion)
{
    static const double MOST_GROWTH = 1e6;
    motion.offset = precise_scale(
        precise_subtract(affine_point(&motion, mesh->origin), mesh->origin), 1 / mesh->unit);
    const double growth = precise_length(motion.axes[0]) + precise_length(motion.axes[1]) +
                          precise_length(motion.axes[2]) +
                          precise_length(motion.offset) / (box_radius(mesh->bounds) + FLT_MIN);
    return growth < MOST_GROWTH ? affine_narrow(motion) : glms_mat4_identity();
}

static void add_triangle_tangent(const Mesh *mesh, size_t first_index, vec4s *tangents)
{
    const Vertex *a = mesh_corner(mesh, first_index);
    const Vertex *b = mesh_corner(mesh, first_index + 1);
    const Vertex *c = mesh_corner(mesh, first_index + 2);
    const vec2s to_b = glms_vec2_sub(b->texcoord, a->texcoord);
    const vec2s to_c = glms_vec2_sub(c->texcoord, a->texcoord);
    const float handedness = glm_signf(glms_vec2_cross(to_b, to_c));
    const vec3s along =
        glms_vec3_sub(glms_vec3_scale(glms_vec3_sub(b->position, a->position), to_c.y),
                      glms_vec3_scale(glms_vec3_sub(c->position, a->position), to_b.y));
    const vec4s tangent = glms_vec4_scale(glms_vec4(glms_vec3_normalize(along), 1), handedness);
    for (size_t i = first_index; i < first_index + 3; i++) {
        vec4s *sum = &tangents[mesh->indices.items[i]];
        *sum = glms_vec4_add(*sum, tangent);
    }
}

bool mesh_add_tangents(Mesh *mesh)
{
    if (mesh->tangents) {
        return true;
    }
    vec4s *tangents = array_allocate(mesh->vertices.count, sizeof *tangents);
    if (!tangents) {
        return false;
    }
    for (size_t p = 0; p < mesh->parts.count; p++) {
        const MeshPart *part = &mesh->parts.items[p];
        for (size_t i = 0; part->primitive == PRIMITIVE_TRIANGLES && i < part->index_count;
             i += 3) {
            add_triangle_tangent(mesh, part->first_index + i, tangents);
        }
    }
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        const vec3s normal = mesh->vertices.items[i].normal;
        const vec3s sum = glms_vec3(tangents[i]);
        const vec3s flat = glms_vec3_sub(sum, glms_vec3_scale(normal, glms_vec3_dot(sum, normal)));
        const bool usable = glms_vec3_norm(flat) > 1e-6F;
        tangents[i] = glms_vec4(usable ? glms_vec3_normalize(flat) : vec3_perpendicular(normal),
                                tangents[i].w < 0 ? -1.0F : 1.0F);
    }
    mesh->tangents = tangents;
    return true;
}

Vertex vertex_blend(const Vertex *vertices, const float *weights, size_t count)
{
    Vertex blend = {0};
    float color[4] = {0};
    for (size_t i = 0; i < count; i++) {
        blend.position = glms_vec3_muladds(vertices[i].position, weights[i], blend.position);
        blend.normal = glms_vec3_muladds(vertices[i].normal, weights[i], blend.normal);
        blend.texcoord = glms_vec2_muladds(vertices[i].texcoord, weights[i], blend.texcoord);
        for (size_t c = 0; c < 4; c++) {
            color[c] += (float)vertices[i].color[c] * weights[i];
        }
    }
    for (size_t c = 0; c < 4; c++) {
        blend.color[c] = (uint8_t)fminf(fmaxf(color[c] + 0.5F, 0), 255);
    }
    return blend;
}

static void release_alone(Mesh *mesh)
{
    if (!mesh) {
        return;
    }
    for (size_t i = 0; i < mesh->parts.count; i++) {
        clusters_release(mesh->parts.items[i].clusters);
    }
    for (size_t i = 0; i < mesh->materials.count; i++) {
        free(mesh->materials.items[i].name);
    }
    free(mesh->materials.items);
    free(mesh->vertices.items);
    free(mesh->indices.items);
    free(mesh->parts.items);
    for (size_t i = 0; i < mesh->groups.count; i++) {
        free(mesh->groups.items[i].name);
    }
    free(mesh->groups.items);
    free(mesh->runs.items);
    free(mesh->all_indices.items);
    free(mesh->all_parts.items);
    free(mesh->tangents);
    free(mesh->second_texcoords);
    linkage_release(&mesh->linkage);
    plates_release(&mesh->plates);
    free(mesh);
}

void levels_release(LevelList *levels)
{
    for (size_t i = 0; i < levels->count; i++) {
        release_alone(levels->items[i].mesh);
    }
    free(levels->items);
    *levels = (LevelList){0};
}

void mesh_drop_optimizations(Mesh *mesh)
{
    for (size_t i = 0; i < mesh->parts.count; i++) {
        clusters_release(mesh->parts.items[i].clusters);
        mesh->parts.items[i].clusters = NULL;
        mesh->parts.items[i].is_solid = false;
    }
    levels_release(&mesh->levels);
    mesh->preview_level = 0;
    mesh->has_all_levels = false;
}

void mesh_release(Mesh *mesh)
{
    if (mesh) {
        levels_release(&mesh->levels);
        release_alone(mesh->aids);
    }
    release_alone(mesh);
}
