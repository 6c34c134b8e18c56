#include "render/lists/pieces.h"

#include "render/gpu/vertex_arrays.h"
#include "render/lists/occlusion.h"

#include <stdlib.h>

/* Whole triangles, lines and points. Drivers need much memory to compile a longer list, and its
 * box is too large to cull. */
enum { INDICES_A_PIECE = 6 * 4096 };

static bool add_plain(Pieces *pieces, const Mesh *mesh, const MeshPart *part, bool is_wanted,
                      PieceRange *range)
{
    const bool is_cut = part->index_count > INDICES_A_PIECE && !part->clusters;
    *range = (PieceRange){.first = pieces->list.count};
    for (size_t at = 0; at < part->index_count; at += INDICES_A_PIECE, range->count++) {
        const uint32_t *indices = mesh->indices.items + part->first_index + at;
        const size_t count = size_min(part->index_count - at, INDICES_A_PIECE);
        const Piece piece = {.mesh = mesh,
                             .part = part,
                             .indices = indices,
                             .index_count = count,
                             .mode = vertex_arrays_mode(part->primitive),
                             .bounds = is_cut ? mesh_bounds_of(mesh, indices, count) : part->bounds,
                             .is_wanted_soon = is_wanted};
        if (!ARRAY_PUSH(&pieces->list, piece)) {
            return false;
        }
    }
    return true;
}

static bool add_clustered(Pieces *pieces, const Mesh *mesh, const MeshPart *part, bool is_wanted,
                          PieceRange *range)
{
    const Clusters *clusters = part->clusters;
    *range = (PieceRange){pieces->list.count, clusters->list.count};
    for (size_t i = 0; i < range->count; i++) {
        const Cluster *cluster = &clusters->list.items[i];
        /* Most of a cloud is needed only from close by, and then little of it at a time. */
        const bool is_fine =
            part->primitive == PRIMITIVE_POINTS && cluster->spacing_without < 3 * part->spacing;
        const Piece piece = {.mesh = mesh,
                             .part = part,
                             .indices = clusters->indices + cluster->first_index,
                             .index_count = cluster->index_count,
                             .mode = cluster->is_strip ? GL_TRIANGLE_STRIP
                                                       : vertex_arrays_mode(part->primitive),
                             .is_wanted_soon = is_wanted && !is_fine};
        if (!ARRAY_PUSH(&pieces->list, piece)) {
            return false;
        }
    }
    return true;
}

static bool add_part(Pieces *pieces, const Mesh *mesh, size_t index, bool is_wanted)
{
    const MeshPart *part = &mesh->parts.items[index];
    PartPieces added = {0};
    return add_plain(pieces, mesh, part, is_wanted && !part->clusters, &added.plain) &&
           (!part->clusters || add_clustered(pieces, mesh, part, is_wanted, &added.clustered)) &&
           ARRAY_PUSH(&pieces->parts, added);
}

static bool add_levels_of_part(Pieces *pieces, const Mesh *mesh, size_t index, size_t at)
{
    for (size_t level = 1; level <= mesh->levels.count; level++) {
        if (pieces->parts.items[at].next_level == 0) {
            if (!add_part(pieces, mesh_level(mesh, level), index, false)) {
                return false;
            }
            pieces->parts.items[at].next_level = pieces->parts.count - 1;
        }
        at = pieces->parts.items[at].next_level;
    }
    return true;
}

bool pieces_add_levels(Pieces *pieces, const Scene *scene)
{
    bool done = true;
    for (size_t m = 0; done && m < scene->meshes.count; m++) {
        const Mesh *mesh = scene->meshes.items[m];
        for (size_t p = 0; done && p < mesh->parts.count; p++) {
            done = add_levels_of_part(pieces, mesh, p, pieces->first_part_of_mesh[m] + p);
        }
    }
    return done;
}

bool pieces_cut(Pieces *pieces, const Scene *scene)
{
    pieces->first_part_of_mesh = array_allocate(scene->meshes.count, sizeof(size_t));
    bool done = pieces->first_part_of_mesh != NULL;
    for (size_t m = 0; done && m < scene->meshes.count; m++) {
        const Mesh *mesh = scene->meshes.items[m];
        pieces->first_part_of_mesh[m] = pieces->parts.count;
        for (size_t p = 0; done && p < mesh->parts.count; p++) {
            done = add_part(pieces, mesh, p, true);
        }
    }
    return done && pieces_add_levels(pieces, scene);
}

typedef struct ClusterVisitor {
    PieceVisitor visitor;
    Piece *pieces;
} ClusterVisitor;

static void visit_cluster(void *context, size_t cluster)
{
    const ClusterVisitor *clustered = context;
    clustered->visitor.visit(clustered->visitor.context, &clustered->pieces[cluster], DRAW_SOLID);
}

/* A box stands in for the points, and must not be moved, cut or given holes as they might be. */
static bool is_worth_querying(const Surface *surface, const Settings *settings, const Sight *sight,
                              const Plan *plan)
{
    enum { FEWEST_POINTS = 1000000 };
    return surface->part->primitive == PRIMITIVE_POINTS &&
           surface->part->index_count >= FEWEST_POINTS && sight->lays_depth &&
           !sight->detail.is_reduced && settings->culls && !surface->section &&
           !material_mask(surface->material) && !plan->has_edited_shaders;
}

void pieces_visit(const Pieces *pieces, const Surface *surface, const Settings *settings,
                  const Sight *sight, PieceVisitor visitor)
{
    const size_t index = (size_t)(surface->part - surface->mesh->parts.items);
    const PartPieces *part =
        &pieces->parts.items[pieces->first_part_of_mesh[surface->object->mesh] + index];
    const size_t wanted = detail_level(&sight->detail, surface);
    size_t level = 0;
    for (; level < wanted && part->next_level > 0; level++) {
        part = &pieces->parts.items[part->next_level];
    }
    const Culling culling =
        part->plain.count > 1 ? culling_of(surface, sight, settings) : (Culling){0};

    /* The triangles that join a strip's runs would show in a wireframe. */
    const Clusters *clusters = mesh_level(surface->mesh, level)->parts.items[index].clusters;
    if (!clusters || settings->style != DRAW_SOLID) {
        for (size_t i = part->plain.first; i < part->plain.first + part->plain.count; i++) {
            if (frustum_meets_box(&culling.frustum, pieces->list.items[i].bounds)) {
                visitor.visit(visitor.context, &pieces->list.items[i], settings->style);
            }
        }
        return;
    }
    ClusterVisitor clustered = {visitor, pieces->list.items + part->clustered.first};
    if (is_worth_querying(surface, settings, sight, visitor.plan) &&
        occlusion_draw(surface, sight, &culling, visit_cluster, &clustered)) {
        return;
    }
    for (size_t i = 0; i < clusters->list.count; i++) {
        const Cluster *cluster = &clusters->list.items[i];
        if (detail_keeps(&sight->detail, surface, cluster) && culling_keeps(&culling, cluster)) {
            visit_cluster(&clustered, i);
        }
    }
}

/* A driver would wait for each in turn, where this loop asks for many at once. */
void piece_fetch(const Piece *piece)
{
    float sum = 0;
    for (size_t i = 0; piece->mode == GL_POINTS && i < piece->index_count; i++) {
        const Vertex *vertex = &piece->mesh->vertices.items[piece->indices[i]];
        sum += vertex->position.x + (float)vertex->color[3];
    }
    volatile float kept = sum;
    (void)kept;
}

void pieces_release(Pieces *pieces)
{
    free(pieces->list.items);
    free(pieces->parts.items);
    free(pieces->first_part_of_mesh);
}
