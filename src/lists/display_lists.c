#include "lists/display_lists.h"

#include "gpu/vertex_arrays.h"
#include "system/system.h"

#include <stdlib.h>

/* Whole triangles, lines and points. Drivers need much memory to compile a longer list, and its
 * box is too large to cull. */
enum { INDICES_A_PIECE = 6 * 4096 };

enum { INDICES_A_PAUSE = 16000 };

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
    /* The list copies the vertices that the call reads, so the arrays are not needed again. */
    vertex_arrays_enable((VertexArrays){.vertices = piece->mesh->vertices.items,
                                        .tangents = piece->mesh->tangents,
                                        .with_colors = piece->has_colors,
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
                             .has_colors = part->has_colors,
                             .is_wanted_soon = is_wanted};
        if (!ARRAY_PUSH(&lists->pieces, piece)) {
            return false;
        }
    }
    return true;
}

static bool add_clustered(DisplayLists *lists, const Mesh *mesh, const MeshPart *part,
                          PieceRange *range)
{
    const Clusters *clusters = part->clusters;
    *range = (PieceRange){lists->pieces.count, clusters->list.count};
    for (size_t i = 0; i < range->count; i++) {
        const Cluster *cluster = &clusters->list.items[i];
        const Piece piece = {.mesh = mesh,
                             .indices = clusters->indices + cluster->first_index,
                             .index_count = cluster->index_count,
                             .mode = cluster->is_strip ? GL_TRIANGLE_STRIP : GL_TRIANGLES,
                             .has_colors = part->has_colors,
                             .is_wanted_soon = true};
        if (!ARRAY_PUSH(&lists->pieces, piece)) {
            return false;
        }
    }
    return true;
}

static bool add_part(DisplayLists *lists, const Mesh *mesh, size_t index)
{
    const MeshPart *part = &mesh->parts.items[index];
    PartLists added = {0};
    if (!add_plain(lists, mesh, part, !part->clusters, &added.plain) ||
        (part->clusters && !add_clustered(lists, mesh, part, &added.clustered)) ||
        (mesh->low_detail &&
         !add_plain(lists, mesh->low_detail, &mesh->low_detail->parts.items[index], false,
                    &added.low_detail))) {
        return false;
    }
    return ARRAY_PUSH(&lists->parts, added);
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
            done = add_part(lists, mesh, p);
        }
    }
    for (size_t i = 0; done && i < lists->parts.count; i++) {
        const PartLists *part = &lists->parts.items[i];
        if (part->plain.count == 1) {
            list_of(lists, &lists->pieces.items[part->plain.first], DRAW_SOLID);
        }
    }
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

static void call_lists(DisplayLists *lists, const Surface *surface, const Settings *settings,
                       const Sight *sight)
{
    const PartLists *part =
        &lists->parts.items[lists->first_part_of_mesh[surface->object->mesh] +
                            (size_t)(surface->part - surface->mesh->parts.items)];
    const bool is_low_detail = settings->is_preview && surface->mesh->low_detail;
    const PieceRange range = is_low_detail ? part->low_detail : part->plain;
    const Culling culling = range.count > 1 ? culling_of(surface, sight, settings) : (Culling){0};

    /* The triangles that join a strip's runs would show in a wireframe. */
    if (!is_low_detail && part->clustered.count > 0 && settings->style == DRAW_SOLID) {
        for (size_t i = 0; i < part->clustered.count; i++) {
            if (culling_keeps(&culling, &surface->part->clusters->list.items[i])) {
                call(lists, part->clustered.first + i, DRAW_SOLID);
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
