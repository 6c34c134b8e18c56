#include "render/gpu/vertex_arrays.h"

GLenum vertex_arrays_mode(Primitive primitive)
{
    static const GLenum MODES[PRIMITIVE_KINDS] = {GL_TRIANGLES, GL_LINES, GL_POINTS};
    return MODES[primitive];
}

static void enable_texcoords(GLenum unit, GLint size, GLsizei stride, const void *first)
{
    if (unit != GL_TEXTURE0) {
        glClientActiveTexture(unit);
    }
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glTexCoordPointer(size, GL_FLOAT, stride, first);
}

void vertex_arrays_enable(VertexArrays arrays, const Plan *plan)
{
    const Vertex *first = arrays.vertices;
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, sizeof *first, &first->position);
    if (!arrays.without_normals || plan->has_edited_shaders) {
        glEnableClientState(GL_NORMAL_ARRAY);
        glNormalPointer(GL_FLOAT, sizeof *first, &first->normal);
    }
    if (arrays.with_colors) {
        glEnableClientState(GL_COLOR_ARRAY);
        glColorPointer(4, GL_UNSIGNED_BYTE, sizeof *first, first->color);
    }
    if (arrays.with_texcoords || plan->has_edited_shaders) {
        enable_texcoords(GL_TEXTURE0, 2, sizeof *first, &first->texcoord);
    }
    if (arrays.with_copied_texcoords && plan->texture_units > 1) {
        enable_texcoords(GL_TEXTURE1, 2, sizeof *first, &first->texcoord);
    }
    if (arrays.second_texcoords && (plan->shaders || plan->texture_units > SECOND_SET_UNIT)) {
        enable_texcoords(GL_TEXTURE0 + SECOND_SET_UNIT, 2, 0, arrays.second_texcoords);
    }
    if (arrays.tangents && plan->shaders) {
        enable_texcoords(GL_TEXTURE2, 4, 0, arrays.tangents);
    }
}

static bool has_wide_index(const uint32_t *indices, size_t count)
{
    size_t i = 0;
    while (i < count && indices[i] <= UINT16_MAX) {
        i++;
    }
    return i < count;
}

void vertex_arrays_draw(GLenum mode, const uint32_t *indices, size_t count, DrawStyle style,
                        const Plan *plan)
{
    const bool is_restyled = mode == GL_TRIANGLES && !plan->has_polygon_mode;
    const bool is_outlined = is_restyled && style == DRAW_WIREFRAME;
    mode = is_restyled && style == DRAW_POINTS ? GL_POINTS : mode;
    if (!is_outlined && (plan->has_wide_indices || !has_wide_index(indices, count))) {
        glDrawElements(mode, (GLsizei)count, GL_UNSIGNED_INT, indices);
        return;
    }
    glBegin(is_outlined ? GL_LINES : mode);
    for (size_t i = 0; i < count; i++) {
        glArrayElement((GLint)indices[i]);
        if (is_outlined) {
            glArrayElement((GLint)indices[i % 3 == 2 ? i - 2 : i + 1]);
        }
    }
    glEnd();
}

void vertex_arrays_disable(void)
{
    glPopClientAttrib();
}

GLenum vertex_arrays_polygon_mode(DrawStyle style)
{
    static const GLenum MODES[] = {GL_FILL, GL_LINE, GL_POINT};
    return MODES[style];
}
