#include "lists/submission.h"

#include "gpu/vertex_arrays.h"

#include <stddef.h>

void submit_immediately(const Surface *surface)
{
    const MeshPart *part = surface->part;
    glBegin(vertex_arrays_mode(part->primitive));
    for (size_t i = 0; i < part->index_count; i++) {
        const Vertex *vertex = mesh_corner(surface->mesh, part->first_index + i);
        glTexCoord2fv(vertex->texcoord.raw);
        glNormal3fv(vertex->normal.raw);
        glVertex3fv(vertex->position.raw);
    }
    glEnd();
}

/* With a buffer bound, GL takes a pointer for an offset into it. */
static const void *at_offset(size_t offset)
{
    return (const void *)offset; /* NOLINT(performance-no-int-to-ptr) */
}

bool submit_from_buffers(VertexBuffers *buffers, const Surface *surface)
{
    const Mesh *mesh = surface->mesh;
    const bool is_new = !buffers->mesh;
    if (!is_new && buffers->mesh != mesh) {
        return false;
    }
    if (is_new) {
        buffers->mesh = mesh;
        glGenBuffers(1, &buffers->vertices);
        glGenBuffers(1, &buffers->indices);
    }
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glBindBuffer(GL_ARRAY_BUFFER, buffers->vertices);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers->indices);
    if (is_new) {
        glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(mesh->vertices.count * sizeof(Vertex)),
                     mesh->vertices.items, GL_STATIC_DRAW);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(mesh->indices.count * sizeof(uint32_t)),
                     mesh->indices.items, GL_STATIC_DRAW);
    }
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glVertexPointer(3, GL_FLOAT, sizeof(Vertex), at_offset(offsetof(Vertex, position)));
    glNormalPointer(GL_FLOAT, sizeof(Vertex), at_offset(offsetof(Vertex, normal)));
    glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), at_offset(offsetof(Vertex, texcoord)));
    glDrawElements(vertex_arrays_mode(surface->part->primitive),
                   (GLsizei)surface->part->index_count, GL_UNSIGNED_INT,
                   at_offset(surface->part->first_index * sizeof(uint32_t)));
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
    glPopClientAttrib();
    return true;
}

void vertex_buffers_release(VertexBuffers *buffers)
{
    if (buffers->mesh) {
        glDeleteBuffers(1, &buffers->vertices);
        glDeleteBuffers(1, &buffers->indices);
    }
    *buffers = (VertexBuffers){0};
}
