#include "model/optimize/level_mesh.h"

#include <stdlib.h>

typedef struct Copy {
    const Mesh *whole;
    Mesh *level;
    ARRAY(vec4s) tangents;
    ARRAY(vec2s) second_texcoords;
    uint32_t *copy_of; /* by vertex of the whole: index + 1, or 0 */
    const uint32_t *next_twin;
} Copy;

static vec3s normal_of(const Mesh *whole, const LevelFace *face)
{
    const Vertex *vertices = whole->vertices.items;
    const vec3s apex = vertices[face->corners[0]].position;
    return vec3_direction(
        precise_cross(vec3_widen(glms_vec3_sub(vertices[face->corners[1]].position, apex)),
                      vec3_widen(glms_vec3_sub(vertices[face->corners[2]].position, apex))));
}

static bool add_vertex(Copy *copy, Vertex vertex, uint32_t like)
{
    return ARRAY_PUSH(&copy->level->vertices, vertex) &&
           (!copy->whole->tangents || ARRAY_PUSH(&copy->tangents, copy->whole->tangents[like])) &&
           (!copy->whole->second_texcoords ||
            ARRAY_PUSH(&copy->second_texcoords, copy->whole->second_texcoords[like]));
}

static bool share_vertex(Copy *copy, uint32_t vertex, uint32_t *index)
{
    if (copy->copy_of[vertex] == 0) {
        if (!add_vertex(copy, copy->whole->vertices.items[vertex], vertex)) {
            return false;
        }
        copy->copy_of[vertex] = (uint32_t)copy->level->vertices.count;
    }
    *index = copy->copy_of[vertex] - 1;
    return true;
}

static uint32_t best_twin(const Copy *copy, uint32_t first, vec3s normal)
{
    enum { MOST_COMPARED = 16 };
    const Vertex *vertices = copy->whole->vertices.items;
    uint32_t best = first;
    uint32_t link = copy->next_twin ? copy->next_twin[first] : 0;
    for (int i = 0; link > 0 && i < MOST_COMPARED; i++, link = copy->next_twin[link - 1]) {
        if (glms_vec3_dot(vertices[link - 1].normal, normal) >
            glms_vec3_dot(vertices[best].normal, normal)) {
            best = link - 1;
        }
    }
    return best;
}

static bool add_fine_face(Copy *copy, const LevelFace *face, uint32_t *indices)
{
    const vec3s normal = normal_of(copy->whole, face);
    bool going = true;
    for (size_t c = 0; going && c < 3; c++) {
        going = share_vertex(copy, best_twin(copy, face->corners[c], normal), &indices[c]);
    }
    return going;
}

static bool add_rough_face(Copy *copy, const LevelFace *face, uint32_t *indices)
{
    static const float SMOOTH_COSINE = 0.5F;
    static const float SAME_PATCH_OF_TEXTURE = 0.04F;
    const Vertex *vertices = copy->whole->vertices.items;
    const vec3s normal = normal_of(copy->whole, face);
    const vec2s texcoord = vertices[face->corners[0]].texcoord;
    bool going = true;
    for (size_t c = 0; going && c < 3; c++) {
        Vertex vertex = vertices[face->corners[c]];
        const bool is_smooth =
            glms_vec3_dot(vertex.normal, normal) > SMOOTH_COSINE || vec3_is_zero(normal);
        const bool is_near = !copy->whole->is_textured ||
                             glms_vec2_distance(vertex.texcoord, texcoord) < SAME_PATCH_OF_TEXTURE;
        vertex.normal = is_smooth ? vertex.normal : normal;
        vertex.texcoord = is_near ? vertex.texcoord : texcoord;
        indices[c] = (uint32_t)copy->level->vertices.count;
        going = is_smooth && is_near ? share_vertex(copy, face->corners[c], &indices[c])
                                     : add_vertex(copy, vertex, face->corners[c]);
    }
    return going;
}

/* Leaves each part empty, with room for its faces. */
static bool lay_out_parts(Mesh *level, const Mesh *whole, const LevelFaces *faces)
{
    MeshPart *parts = array_allocate(whole->parts.count, sizeof *parts);
    level->parts.items = parts;
    level->indices.capacity = 3 * faces->count;
    level->indices.items = array_allocate(level->indices.capacity, sizeof(uint32_t));
    if (!parts || !level->indices.items) {
        return false;
    }
    for (size_t p = 0; p < whole->parts.count; p++) {
        parts[p] = whole->parts.items[p];
        parts[p].index_count = 0;
        parts[p].clusters = NULL;
    }
    level->parts.count = level->parts.capacity = whole->parts.count;
    for (size_t f = 0; f < faces->count; f++) {
        parts[faces->items[f].part].index_count += 3;
    }
    for (size_t p = 0; p < whole->parts.count; p++) {
        parts[p].first_index = level->indices.count;
        level->indices.count += parts[p].index_count;
        parts[p].index_count = 0;
    }
    return true;
}

static Mesh *create(const Mesh *whole, const LevelFaces *faces, const uint32_t *next_twin,
                    bool (*add_face)(Copy *, const LevelFace *, uint32_t *))
{
    Copy copy = {.whole = whole,
                 .level = calloc(1, sizeof(Mesh)),
                 .copy_of = array_allocate(whole->vertices.count, sizeof(uint32_t)),
                 .next_twin = next_twin};
    Mesh *level = copy.level;
    bool going = level && copy.copy_of && lay_out_parts(level, whole, faces);
    for (size_t f = 0; going && f < faces->count; f++) {
        MeshPart *part = &level->parts.items[faces->items[f].part];
        going = add_face(&copy, &faces->items[f],
                         level->indices.items + part->first_index + part->index_count);
        part->index_count += 3;
    }
    free(copy.copy_of);
    if (!going) {
        free(copy.tangents.items);
        free(copy.second_texcoords.items);
        mesh_release(level);
        return NULL;
    }
    level->tangents = copy.tangents.items;
    level->second_texcoords = copy.second_texcoords.items;
    level->is_textured = whole->is_textured;
    level->is_masked = whole->is_masked;
    return level;
}

Mesh *level_mesh_create(const Mesh *whole, const LevelFaces *faces, const uint32_t *next_twin)
{
    return create(whole, faces, next_twin, add_fine_face);
}

Mesh *level_mesh_create_rough(const Mesh *whole, const LevelFaces *faces)
{
    return create(whole, faces, NULL, add_rough_face);
}
