#include "render/display_lists.h"

#include "base/system.h"
#include "base/thread.h"
#include "model/coarse.h"
#include "model/solid.h"
#include "render/vertex_arrays.h"

#include <stdlib.h>

/* Whole triangles, lines and points. Drivers need much memory to compile a longer list, and its
 * box is too large to cull. */
enum { INDICES_A_PIECE = 6 * 4096, PIECES_A_FLUSH = 4 };

enum { FEWEST_SOLID_INDICES = 3 * 20000, FEWEST_DEFERRED_INDICES = 3 * 500000 };
enum { SKETCH_TRIANGLES = 40000, FEWEST_COARSE_TRIANGLES = 1000 };

/* 0 if GL has no name left. */
static GLuint compile(const Mesh *mesh, const MeshPart *part, const Plan *plan)
{
    const GLuint list = glGenLists(1);
    if (list == 0 || part->index_count == 0) {
        return list;
    }
    /* The list copies the vertices that the call reads, so the arrays are not needed again. */
    vertex_arrays_enable((VertexArrays){.vertices = mesh->vertices.items,
                                        .tangents = mesh->tangents,
                                        .with_colors = part->has_colors,
                                        .with_second_texcoords = mesh->is_masked},
                         plan);
    glNewList(list, GL_COMPILE);
    glDrawElements(vertex_arrays_mode(part->primitive), (GLsizei)part->index_count, GL_UNSIGNED_INT,
                   mesh->indices.items + part->first_index);
    glEndList();
    vertex_arrays_disable();
    return list;
}

static GLuint list_of(DisplayLists *lists, size_t index)
{
    Piece *piece = &lists->pieces.items[index];
    if (piece->list == 0) {
        piece->list = compile(piece->mesh, &piece->range, lists->plan);
    }
    return piece->list;
}

typedef struct SolidQuestion {
    const Mesh *mesh;
    const MeshPart *part;
    bool answer;
} SolidQuestion;

static void answer_solid(void *context)
{
    SolidQuestion *question = context;
    question->answer = part_is_solid(question->mesh, question->part);
}

static bool compile_pieces(DisplayLists *lists, const Mesh *mesh, const MeshPart *part)
{
    SolidQuestion solid = {mesh, part, false};
    Thread *asking =
        part->index_count >= FEWEST_SOLID_INDICES ? thread_start(answer_solid, &solid) : NULL;
    PartLists compiled = {.first_piece = lists->pieces.count};
    bool done = true;
    for (size_t at = 0; done && at < part->index_count; at += INDICES_A_PIECE) {
        const size_t left = part->index_count - at;
        MeshPart range = *part;
        range.first_index += at;
        range.index_count = left < INDICES_A_PIECE ? left : INDICES_A_PIECE;
        range.bounds = mesh_part_bounds(mesh, &range);
        done = ARRAY_PUSH(&lists->pieces, (Piece){mesh, range, 0}) &&
               (part->index_count >= FEWEST_DEFERRED_INDICES ||
                list_of(lists, lists->pieces.count - 1) != 0);
        compiled.piece_count++;
    }
    thread_finish(asking);
    compiled.is_solid = solid.answer;
    return done && ARRAY_PUSH(&lists->parts, compiled);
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
            done = compile_pieces(lists, mesh, &mesh->parts.items[p]);
        }
    }
    return (done || report_out_of_memory(report, NOWHERE)) &&
           gl_check("compiling display lists", report);
}

bool display_lists_catch_up(DisplayLists *lists, double seconds)
{
    const double deadline = system_seconds() + seconds;
    for (; lists->next_piece < lists->pieces.count; lists->next_piece++) {
        if (lists->pieces.items[lists->next_piece].list == 0 && system_seconds() >= deadline) {
            return true;
        }
        list_of(lists, lists->next_piece);
    }
    return false;
}

void display_lists_coarsen(DisplayLists *lists, const Pose *pose)
{
    if (lists->is_coarsened) {
        return;
    }
    lists->is_coarsened = true;
    double placed = 1;
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        placed += (double)pose->surfaces.items[i].part->index_count;
    }
    for (size_t m = 0; m < pose->scene->meshes.count; m++) {
        const Mesh *mesh = pose->scene->meshes.items[m];
        const size_t wanted = (size_t)fmax(SKETCH_TRIANGLES * (double)mesh->indices.count / placed,
                                           FEWEST_COARSE_TRIANGLES);
        Mesh *coarse = mesh->indices.count / 3 > 3 * wanted ? mesh_coarsen(mesh, wanted) : NULL;
        for (size_t p = 0; coarse && p < coarse->parts.count; p++) {
            lists->parts.items[lists->first_part_of_mesh[m] + p].coarse =
                compile(coarse, &coarse->parts.items[p], lists->plan);
        }
        mesh_release(coarse);
    }
}

const PartLists *display_lists_of(const DisplayLists *lists, const Surface *surface)
{
    const size_t part = (size_t)(surface->part - surface->mesh->parts.items);
    return &lists->parts.items[lists->first_part_of_mesh[surface->object->mesh] + part];
}

static void call_lists(DisplayLists *lists, const Surface *surface, const Settings *settings,
                       const Frustum *frustum)
{
    const PartLists *part = display_lists_of(lists, surface);
    if (settings->is_sketch && part->coarse) {
        glCallList(part->coarse);
        return;
    }
    for (size_t i = 0; i < part->piece_count; i++) {
        const Piece *piece = &lists->pieces.items[part->first_piece + i];
        if (part->piece_count == 1 || !settings->culls ||
            frustum_meets_box(frustum,
                              box_transform(piece->range.bounds, surface->world_from_mesh))) {
            glCallList(list_of(lists, part->first_piece + i));
        }
        /* A software renderer starts on pixels only at a flush, and keeps every triangle till then.
         */
        if (i % PIECES_A_FLUSH == PIECES_A_FLUSH - 1) {
            glFlush();
        }
    }
}

void display_lists_draw(DisplayLists *lists, const Surface *surface, const Settings *settings,
                        const Frustum *frustum)
{
    /* A mirror reverses the winding, and with it which side two-sided lighting calls the front. */
    glFrontFace(surface->mirrored ? GL_CW : GL_CCW);
    glPushMatrix();
    glMultMatrixf(&surface->world_from_mesh.raw[0][0]);
    if (settings->submission == SUBMIT_IMMEDIATE) {
        submit_immediately(surface);
    } else if (settings->submission == SUBMIT_LISTS ||
               !submit_from_buffers(&lists->buffers, surface)) {
        call_lists(lists, surface, settings, frustum);
    }
    glPopMatrix();
}

void display_lists_release(DisplayLists *lists)
{
    for (size_t i = 0; i < lists->pieces.count; i++) {
        glDeleteLists(lists->pieces.items[i].list, 1);
    }
    for (size_t i = 0; i < lists->parts.count; i++) {
        if (lists->parts.items[i].coarse) {
            glDeleteLists(lists->parts.items[i].coarse, 1);
        }
    }
    vertex_buffers_release(&lists->buffers);
    free(lists->pieces.items);
    free(lists->parts.items);
    free(lists->first_part_of_mesh);
    *lists = (DisplayLists){0};
}
