/* Geometry ready to draw, whichever file or formula it came from. Plain data: no GL here. */
#ifndef VITRINE_MODEL_MESH_MESH_H
#define VITRINE_MODEL_MESH_MESH_H

#include "base/core/array.h"
#include "model/mesh/clusters.h"
#include "model/mesh/linkage.h"
#include "model/mesh/material.h"
#include "model/mesh/plates.h"
#include "model/mesh/up_axis.h"

typedef enum Primitive {
    PRIMITIVE_TRIANGLES,
    PRIMITIVE_LINES,
    PRIMITIVE_POINTS,
    PRIMITIVE_KINDS
} Primitive;

typedef struct Vertex {
    vec3s position;
    vec3s normal;
    vec2s texcoord;
    uint8_t color[4];
} Vertex;

/* All the primitives of one kind that share a material, and move together. */
typedef struct MeshPart {
    Primitive primitive;
    size_t material;
    size_t joint; /* of the mesh's linkage that moves it, counting from 1; or 0 */
    size_t first_index, index_count;
    Box bounds;
    bool is_one_sided; /* seen from the front only */
    bool
        is_solid; /* an optimization: it is closed and faces outward, so its backs cannot be seen */
    bool has_colors;       /* vertex colours stand in for the ambient and diffuse ones */
    bool has_normals;      /* always, for triangles */
    float texture_stretch; /* the length that a unit of texture coordinates covers; 0 if unknown */
    /* For a cloud of points: */
    float spacing;             /* between neighbours; 0 if they are too few to make a surface */
    bool has_unsigned_normals; /* they were estimated, and may point inward or outward */

    Clusters *clusters; /* an optimization, or NULL; the mesh owns it */
} MeshPart;

/* What users call a part of a model, and can hide: an object or group that its file names, or else
 * all that has one material. It may lie in several MeshParts, and share them with others. */
typedef struct Group {
    char *name;
    size_t triangles;
    bool is_hidden;
} Group;

/* Consecutive indices of one part that are in one group. */
typedef struct GroupRun {
    uint32_t group, part;
    size_t first_index, index_count;
} GroupRun;

typedef ARRAY(uint32_t) IndexList;
typedef ARRAY(MeshPart) PartList;

/* A copy of a mesh with fewer triangles. It has the same parts, some perhaps empty, as those of
 * lines and points always are; and no materials, groups or levels. */
typedef struct Level {
    struct Mesh *mesh;
    float error; /* how far it strays, in the mesh's units; infinity if it is for previews only */
} Level;

typedef ARRAY(Level) LevelList;

typedef struct Mesh {
    ARRAY(Vertex) vertices;
    IndexList indices;
    PartList parts;
    ARRAY(Material) materials; /* those in use, in order of first use */
    size_t face_count;         /* polygons, before they became triangles */
    size_t unused_positions;   /* in the file, but in no face, line or point */
    Box bounds;
    Box bulk; /* the same without any strays: what a picture of it should hold */
    bool has_strays;
    UpChoice up; /* what its file says */
    Linkage linkage;

    /* For a slicer's project. */
    Plates plates;
    size_t plate;      /* the one that is the bulk, counting from 1; or 0 if none is */
    struct Mesh *aids; /* owned, or NULL: modifiers and the like, which are no part of the model */

    /* Only for bump maps, else NULL. For each vertex, the direction in which the first texture
     * coordinate grows, and in w whether the second grows to its left (1) or right (-1). */
    vec4s *tangents;
    vec2s *second_texcoords;     /* by vertex; NULL unless a map is on them */
    bool is_textured, is_masked; /* it is drawn, somewhere, with a map; with a mask */
    /* An optimization. Level 0 is the mesh itself, and level 1 the first of these. */
    LevelList levels;
    size_t preview_level;
    bool has_all_levels;

    ARRAY(Group) groups;
    ARRAY(GroupRun) runs;
    /* Once a group has been hidden, these are what the runs refer to, and `indices` and `parts`
     * have only what shows. Until then they are empty. */
    IndexList all_indices;
    PartList all_parts;

    /* The file's coordinates are origin + unit * position. Mostly these are 0 and 1; they keep a
     * float's digits for the model itself when it is far away, tiny or vast. */
    Precise3 origin;
    double unit;
    Precise3 size; /* in the file's units */
} Mesh;

/* Indices to a triangle, a line or a point. */
static inline size_t primitive_corners(Primitive primitive)
{
    return 3 - (size_t)primitive;
}

static inline const Vertex *mesh_corner(const Mesh *mesh, size_t index)
{
    return &mesh->vertices.items[mesh->indices.items[index]];
}

size_t mesh_primitive_count(const Mesh *mesh, Primitive primitive);

/* Makes that plate the bulk, and the others strays. With 0, all is the bulk. */
void mesh_choose_plate(Mesh *mesh, size_t number);

/* From the file's coordinates. */
static inline vec3s mesh_position(const Mesh *mesh, Precise3 position)
{
    return vec3_narrow(precise_scale(precise_subtract(position, mesh->origin), 1 / mesh->unit));
}

/* Of the vertices that have those indices. */
Box mesh_bounds_of(const Mesh *mesh, const uint32_t *indices, size_t count);

/* Of the triangles in one part, once they are transformed. */
double mesh_part_area(const Mesh *mesh, const MeshPart *part, mat4s transform);

/* One of linkage_pose's motions, in the mesh's coordinates. One that goes past all limits is left
 * out. */
mat4s mesh_motion(const Mesh *mesh, Affine motion);

/* Fills in `tangents` if they are not there yet. False when memory runs out. */
bool mesh_add_tangents(Mesh *mesh);

/* The vertex that is `weights` of each of `count` others. */
Vertex vertex_blend(const Vertex *vertices, const float *weights, size_t count);

static inline const Mesh *mesh_level(const Mesh *mesh, size_t level)
{
    return level > 0 ? mesh->levels.items[level - 1].mesh : mesh;
}

void levels_release(LevelList *levels);

/* Its clusters and its levels. */
void mesh_drop_optimizations(Mesh *mesh);

void mesh_release(Mesh *mesh);

#endif
