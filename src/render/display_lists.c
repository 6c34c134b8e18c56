#include "render/display_lists.h"

#include "render/vertex_arrays.h"

#include <stdlib.h>

static void compile_part(GLuint list, const Mesh *mesh, const MeshPart *part, const Plan *plan)
{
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
}

bool display_lists_compile(DisplayLists *lists, const Scene *scene, const Plan *plan,
                           Report *report)
{
    for (size_t m = 0; m < scene->meshes.count; m++) {
        lists->count += (GLsizei)scene->meshes.items[m]->parts.count;
    }
    lists->first_of_mesh = array_allocate(scene->meshes.count, sizeof *lists->first_of_mesh);
    lists->first = glGenLists(lists->count);
    if (!lists->first_of_mesh || (lists->count > 0 && lists->first == 0)) {
        return report_out_of_memory(report, NOWHERE);
    }
    GLuint next = lists->first;
    for (size_t m = 0; m < scene->meshes.count; m++) {
        const Mesh *mesh = scene->meshes.items[m];
        lists->first_of_mesh[m] = next;
        for (size_t p = 0; p < mesh->parts.count; p++) {
            compile_part(next++, mesh, &mesh->parts.items[p], plan);
        }
    }
    return gl_check("compiling display lists", report);
}

void display_lists_draw(DisplayLists *lists, const Surface *surface, Submission submission)
{
    const GLuint part = (GLuint)(surface->part - surface->mesh->parts.items);
    /* A mirror reverses the winding, and with it which side two-sided lighting calls the front. */
    glFrontFace(surface->mirrored ? GL_CW : GL_CCW);
    glPushMatrix();
    glMultMatrixf(&surface->world_from_mesh.raw[0][0]);
    if (submission == SUBMIT_IMMEDIATE) {
        submit_immediately(surface);
    } else if (submission == SUBMIT_LISTS || !submit_from_buffers(&lists->buffers, surface)) {
        glCallList(lists->first_of_mesh[surface->object->mesh] + part);
    }
    glPopMatrix();
}

void display_lists_release(DisplayLists *lists)
{
    if (lists->first > 0) {
        glDeleteLists(lists->first, lists->count);
    }
    vertex_buffers_release(&lists->buffers);
    free(lists->first_of_mesh);
    *lists = (DisplayLists){0};
}
