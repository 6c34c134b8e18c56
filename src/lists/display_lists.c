#include "lists/display_lists.h"

#include "gpu/vertex_arrays.h"
#include "lists/occlusion.h"
#include "system/system.h"

#include <stdlib.h>

/* Whole triangles, lines and points. Drivers need much memory to compile a longer list, and its
 * box is too large to cull. */
enum { INDICES_A_PIECE = 6 * 4096 };

enum { INDICES_A_PAUSE = 16000 };

/* A cloud's points lie all over its memory. The driver would wait for each in turn, where this loop
 * asks for many at once. */
static void fetch_points(const Piece *piece)
{
    float sum = 0;
    for (size_t i = 0; piece->mode == GL_POINTS && i < piece->index_count; i++) {
        const Vertex *vertex = &piece->mesh->vertices.items[piece->indices[i]];
        sum += vertex->position.x + (float)vertex->color[3];
    }
    volatile float kept = sum;
    (void)kept;
}

static GLuint list_of(DisplayLists *lists, Piece *piece, DrawStyle style)
{
    GLuint *list = &piece->lists[lists->plan->has_polygon_mode ? DRAW_SOLID : style];
    if (*list != 0) {
        return *list;
    }
    *list = glGenLists(1);
    if (*list == 0) {
        lists->lacks_a_list = true;
        return 0;
    }
    fetch_points(piece);
    /* The list copies the vertices that the call reads, so the arrays are not needed again. */
    vertex_arrays_enable((VertexArrays){.vertices = piece->mesh->vertices.items,
                                        .tangents = piece->mesh->tangents,
                                        .with_colors = piece->part->has_colors,
                                        .without_normals = !piece->part->has_normals &&
                                                           !piece->part->has_unsigned_normals,
                                        .with_texcoords = piece->mesh->is_textured,
                                        .with_second_texcoords = piece->mesh->is_masked},
                         lists->plan);
    glNewList(*list, GL_COMPILE);
    vertex_arrays_draw(piece->mode, piece->indices, piece->index_count, style, lists->plan);
    glEndList();
    vertex_arrays_disable();
    return *list;
}

static bool add_plain(DisplayLists *lists, const Mesh *mesh, const MeshPart *part, bool is_wanted,
                      PieceRange *range)
{
    const bool is_cut = part->index_count > INDICES_A_PIECE && !part->clusters;
    *range = (PieceRange){.first = lists->pieces.count};
    for (size_t at = 0; at < part->index_count; at += INDICES_A_PIECE, range->count++) {
        const size_t left = part->index_count - at;
        const uint32_t *indices = mesh->indices.items + part->first_index + at;
        const size_t count = left < INDICES_A_PIECE ? left : INDICES_A_PIECE;
        const Piece piece = {.mesh = mesh,
                             .indices = indices,
                             .index_count = count,
                             .mode = vertex_arrays_mode(part->primitive),
                             .bounds = is_cut ? mesh_bounds_of(mesh, indices, count) : part->bounds,
                             .part = part,
                             .is_wanted_soon = is_wanted};
        if (!ARRAY_PUSH(&lists->pieces, piece)) {
            return false;
        }
    }
    return true;
}

static bool add_clustered(DisplayLists *lists, const Mesh *mesh, const MeshPart *part,
                          bool is_wanted, PieceRange *range)
{
    const Clusters *clusters = part->clusters;
    *range = (PieceRange){lists->pieces.count, clusters->list.count};
    for (size_t i = 0; i < range->count; i++) {
        const Cluster *cluster = &clusters->list.items[i];
        /* Most of a cloud is needed only from close by, and then little of it at a time. */
        const bool is_fine =
            part->primitive == PRIMITIVE_POINTS && cluster->spacing_without < 3 * part->spacing;
        const Piece piece = {.mesh = mesh,
                             .indices = clusters->indices + cluster->first_index,
                             .index_count = cluster->index_count,
                             .mode = cluster->is_strip ? GL_TRIANGLE_STRIP
                                                       : vertex_arrays_mode(part->primitive),
                             .part = part,
                             .is_wanted_soon = is_wanted && !is_fine};
        if (!ARRAY_PUSH(&lists->pieces, piece)) {
            return false;
        }
    }
    return true;
}

static bool add_part(DisplayLists *lists, const Mesh *mesh, size_t index, bool is_wanted)
{
    const MeshPart *part = &mesh->parts.items[index];
    PartLists added = {0};
    return add_plain(lists, mesh, part, is_wanted && !part->clusters, &added.plain) &&
           (!part->clusters || add_clustered(lists, mesh, part, is_wanted, &added.clustered)) &&
           ARRAY_PUSH(&lists->parts, added);
}

static bool add_levels_of_part(DisplayLists *lists, const Mesh *mesh, size_t index, size_t at)
{
    for (size_t level = 1; level <= mesh->levels.count; level++) {
        if (lists->parts.items[at].next_level == 0) {
            if (!add_part(lists, mesh_level(mesh, level), index, false)) {
                return false;
            }
            lists->parts.items[at].next_level = lists->parts.count - 1;
        }
        at = lists->parts.items[at].next_level;
    }
    return true;
}

bool display_lists_add_levels(DisplayLists *lists, const Scene *scene)
{
    bool done = true;
    for (size_t m = 0; done && m < scene->meshes.count; m++) {
        const Mesh *mesh = scene->meshes.items[m];
        for (size_t p = 0; done && p < mesh->parts.count; p++) {
            done = add_levels_of_part(lists, mesh, p, lists->first_part_of_mesh[m] + p);
        }
    }
    return done;
}

bool display_lists_compile(DisplayLists *lists, const Scene *scene, const Plan *plan,
                           Report *report)
{
    lists->first_part_of_mesh = array_allocate(scene->meshes.count, sizeof(size_t));
    lists->plan = plan;
    bool done = lists->first_part_of_mesh != NULL;
    for (size_t m = 0; done && m < scene->meshes.count; m++) {
        const Mesh *mesh = scene->meshes.items[m];
        lists->first_part_of_mesh[m] = lists->parts.count;
        for (size_t p = 0; done && p < mesh->parts.count; p++) {
            done = add_part(lists, mesh, p, true);
        }
    }
    for (size_t i = 0; done && i < lists->parts.count; i++) {
        const PartLists *part = &lists->parts.items[i];
        if (part->plain.count == 1) {
            list_of(lists, &lists->pieces.items[part->plain.first], DRAW_SOLID);
        }
    }
    done = done && display_lists_add_levels(lists, scene);
    return (done || report_out_of_memory(report, NOWHERE)) && display_lists_check(lists, report) &&
           gl_check("compiling display lists", report);
}

bool display_lists_catch_up(DisplayLists *lists, double seconds)
{
    const double deadline = system_seconds() + seconds;
    for (; lists->next_piece < lists->pieces.count; lists->next_piece++) {
        Piece *piece = &lists->pieces.items[lists->next_piece];
        if (piece->is_wanted_soon && piece->lists[DRAW_SOLID] == 0) {
            if (system_seconds() >= deadline) {
                return true;
            }
            list_of(lists, piece, DRAW_SOLID);
        }
    }
    return false;
}

static void call(DisplayLists *lists, size_t index, DrawStyle style)
{
    Piece *piece = &lists->pieces.items[index];
    Interruption *interruption = &lists->interruption;
    if (interruption->has_happened) {
        return;
    }
    glCallList(list_of(lists, piece, style));
    lists->indices_since_pause += piece->index_count;
    if (lists->indices_since_pause < INDICES_A_PAUSE) {
        return;
    }
    lists->indices_since_pause = 0;
    interruption->has_happened = interruption->is_wanted &&
                                 system_seconds() > interruption->from_seconds &&
                                 interruption->is_wanted();
    if (lists->plan->is_software) {
        throttle_step(&lists->throttle);
    }
}

typedef struct Caller {
    DisplayLists *lists;
    size_t first_piece;
} Caller;

static void call_cluster(void *context, size_t cluster)
{
    const Caller *caller = context;
    call(caller->lists, caller->first_piece + cluster, DRAW_SOLID);
}

/* A box stands in for the points, and must not be moved, cut or given holes as they might be. */
static bool is_worth_querying(const DisplayLists *lists, const Surface *surface,
                              const Settings *settings, const Sight *sight)
{
    enum { FEWEST_POINTS = 1000000 };
    return surface->part->primitive == PRIMITIVE_POINTS &&
           surface->part->index_count >= FEWEST_POINTS && sight->lays_depth &&
           !sight->detail.is_reduced && settings->culls && !surface->section &&
           !material_mask(surface->material) && !lists->plan->has_edited_shaders;
}

static void call_lists(DisplayLists *lists, const Surface *surface, const Settings *settings,
                       const Sight *sight)
{
    const size_t index = (size_t)(surface->part - surface->mesh->parts.items);
    const PartLists *part =
        &lists->parts.items[lists->first_part_of_mesh[surface->object->mesh] + index];
    const size_t wanted = detail_level(&sight->detail, surface);
    size_t level = 0;
    for (; level < wanted && part->next_level > 0; level++) {
        part = &lists->parts.items[part->next_level];
    }
    const PieceRange range = part->plain;
    const Culling culling = range.count > 1 ? culling_of(surface, sight, settings) : (Culling){0};

    /* The triangles that join a strip's runs would show in a wireframe. */
    const Clusters *clusters = mesh_level(surface->mesh, level)->parts.items[index].clusters;
    if (clusters && settings->style == DRAW_SOLID) {
        Caller caller = {lists, part->clustered.first};
        if (is_worth_querying(lists, surface, settings, sight) &&
            occlusion_draw(surface, sight, &culling, call_cluster, &caller)) {
            return;
        }
        for (size_t i = 0; i < clusters->list.count; i++) {
            const Cluster *cluster = &clusters->list.items[i];
            if (detail_keeps(&sight->detail, surface, cluster) &&
                culling_keeps(&culling, cluster)) {
                call_cluster(&caller, i);
            }
        }
        return;
    }
    for (size_t i = range.first; i < range.first + range.count; i++) {
        if (frustum_meets_box(&culling.frustum, lists->pieces.items[i].bounds)) {
            call(lists, i, settings->style);
        }
    }
}

void display_lists_draw(DisplayLists *lists, const Surface *surface, const Settings *settings,
                        const Sight *sight)
{
    /* A mirror reverses the winding, and with it which side two-sided lighting calls the front. */
    glFrontFace(surface->mirrored ? GL_CW : GL_CCW);
    gl_set_clip_plane(surface->section);
    glPushMatrix();
    glMultMatrixf(&surface->world_from_mesh.raw[0][0]);
    call_lists(lists, surface, settings, sight);
    glPopMatrix();
}

bool display_lists_check(const DisplayLists *lists, Report *report)
{
    return !lists->lacks_a_list ||
           report_error(report, NOWHERE, "out of graphics memory while compiling display lists");
}

void display_lists_release(DisplayLists *lists)
{
    for (size_t i = 0; i < lists->pieces.count; i++) {
        const GLuint *names = lists->pieces.items[i].lists;
        for (DrawStyle style = 0; style < DRAW_STYLES; style++) {
            if (names[style] != 0) {
                glDeleteLists(names[style], 1);
            }
        }
    }
    throttle_release(&lists->throttle);

    free(lists->pieces.items);
    free(lists->parts.items);
    free(lists->first_part_of_mesh);
    *lists = (DisplayLists){0};
}
