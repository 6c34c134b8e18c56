#include "render/lists/display_lists.h"

#include "base/system/system.h"
#include "render/gpu/vertex_arrays.h"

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
    piece_fetch(piece);
    /* The list copies the vertices that the call reads, so the arrays are not needed again. */
    vertex_arrays_enable((VertexArrays){.vertices = piece->mesh->vertices.items,
                                        .tangents = piece->mesh->tangents,
                                        .second_texcoords = piece->mesh->second_texcoords,
                                        .with_colors = piece->part->has_colors,
                                        .without_normals = !piece->part->has_normals &&
                                                           !piece->part->has_unsigned_normals,
                                        .with_texcoords = piece->mesh->is_textured,
                                        .with_copied_texcoords = piece->mesh->is_masked},
                         lists->plan);
    glNewList(*list, GL_COMPILE);
    vertex_arrays_draw(piece->mode, piece->indices, piece->index_count, style, lists->plan);
    glEndList();
    vertex_arrays_disable();
    return *list;
}

bool display_lists_compile(DisplayLists *lists, const Scene *scene, const Plan *plan,
                           Report *report)
{
    Pieces *pieces = &lists->pieces;
    lists->plan = plan;
    if (!pieces_cut(pieces, scene)) {
        return report_out_of_memory(report, NOWHERE);
    }
    for (size_t i = 0; i < pieces->list.count; i++) {
        Piece *piece = &pieces->list.items[i];
        if (piece->is_wanted_soon && piece->index_count == piece->part->index_count) {
            list_of(lists, piece, DRAW_SOLID);
        }
    }
    return display_lists_check(lists, report) && gl_check("compiling display lists", report);
}

bool display_lists_catch_up(DisplayLists *lists, double seconds)
{
    const double deadline = system_seconds() + seconds;
    for (; lists->next_piece < lists->pieces.list.count; lists->next_piece++) {
        Piece *piece = &lists->pieces.list.items[lists->next_piece];
        if (piece->is_wanted_soon && piece->lists[DRAW_SOLID] == 0) {
            if (system_seconds() >= deadline) {
                return true;
            }
            list_of(lists, piece, DRAW_SOLID);
        }
    }
    return false;
}

static void call(void *context, Piece *piece, DrawStyle style)
{
    DisplayLists *lists = context;
    if (!lists->pacing.interruption.has_happened) {
        glCallList(list_of(lists, piece, style));
        pacing_count(&lists->pacing, piece->index_count, lists->plan);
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
    pieces_visit(&lists->pieces, surface, settings, sight,
                 (PieceVisitor){call, lists, lists->plan});
    glPopMatrix();
}

bool display_lists_check(const DisplayLists *lists, Report *report)
{
    return !lists->lacks_a_list ||
           report_error(report, NOWHERE, "out of graphics memory while compiling display lists");
}

void display_lists_release(DisplayLists *lists)
{
    for (size_t i = 0; i < lists->pieces.list.count; i++) {
        const GLuint *names = lists->pieces.list.items[i].lists;
        for (DrawStyle style = 0; style < DRAW_STYLES; style++) {
            if (names[style] != 0) {
                glDeleteLists(names[style], 1);
            }
        }
    }
    throttle_release(&lists->pacing.throttle);
    pieces_release(&lists->pieces);
    *lists = (DisplayLists){0};
}
