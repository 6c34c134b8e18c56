#include "teaching/tap/shader_names.h"

#include <ctype.h>

/* In the order in which they are multiplied. */
typedef enum Role { ROLE_PROJECTION, ROLE_VIEW, ROLE_MODEL, ROLE_NONE } Role;

static void make_small(char *name)
{
    for (; *name; name++) {
        *name = (char)tolower((unsigned char)*name);
    }
}

static bool has_any(const char *name, const char *const *parts)
{
    while (*parts && !strstr(name, *parts)) {
        parts++;
    }
    return *parts != NULL;
}

static Role role_of(const char *name)
{
    static const char *const OTHERS[] = {"gl_", "norm", "inv", "tex", "light", "shadow", "[", NULL};
    static const char *const PARTS[ROLE_NONE][5] = {{"proj", "mvp", "persp", "pmatrix", NULL},
                                                    {"view", "mv", "camera", NULL},
                                                    {"model", "world", "transform", NULL}};
    Role role = has_any(name, OTHERS) ? ROLE_NONE : ROLE_PROJECTION;
    while (role < ROLE_NONE && !has_any(name, PARTS[role])) {
        role++;
    }
    return role;
}

void shader_names_find_matrices(mat4s *projection, mat4s *modelview)
{
    const GLuint program = real_choice(GL_CURRENT_PROGRAM);
    mat4s found[ROLE_NONE] = {glms_mat4_identity(), glms_mat4_identity(), glms_mat4_identity()};
    bool has_found = false;
    GLint count = 0;
    REAL(glGetProgramiv)(program, GL_ACTIVE_UNIFORMS, &count);
    for (GLuint i = 0; i < (GLuint)count; i++) {
        char name[64] = "";
        GLint size = 0;
        GLenum type = 0;
        REAL(glGetActiveUniform)(program, i, sizeof name, NULL, &size, &type, name);
        const GLint location =
            type == GL_FLOAT_MAT4 ? REAL(glGetUniformLocation)(program, name) : -1;
        make_small(name);
        if (location >= 0 && role_of(name) != ROLE_NONE) {
            REAL(glGetUniformfv)(program, location, found[role_of(name)].raw[0]);
            has_found = true;
        }
    }
    if (has_found) {
        *projection = found[ROLE_PROJECTION];
        *modelview = glms_mat4_mul(found[ROLE_VIEW], found[ROLE_MODEL]);
    }
}

/* Whatever has no other meaning may be the position, and the first of those is. */
static ArrayKind kind_of(const char *name)
{
    static const char *const PARTS[ARRAY_KINDS][3] = {[ARRAY_OF_NORMALS] = {"norm", NULL},
                                                      [ARRAY_OF_TEXCOORDS] = {"texc", "uv", NULL},
                                                      [ARRAY_OF_COLORS] = {"col", NULL}};
    ArrayKind kind = ARRAY_KINDS - 1;
    while (kind != ARRAY_OF_POSITIONS && !has_any(name, PARTS[kind])) {
        kind--;
    }
    return kind;
}

GLint shader_names_find_attribute(ArrayKind kind)
{
    const GLuint program = real_choice(GL_CURRENT_PROGRAM);
    GLint found = -1;
    GLint count = 0;
    REAL(glGetProgramiv)(program, GL_ACTIVE_ATTRIBUTES, &count);
    for (GLuint i = 0; i < (GLuint)count; i++) {
        char name[64] = "";
        GLint size = 0;
        GLenum type = 0;
        GLint is_on = 0;
        REAL(glGetActiveAttrib)(program, i, sizeof name, NULL, &size, &type, name);
        const GLint index = REAL(glGetAttribLocation)(program, name);
        REAL(glGetVertexAttribiv)((GLuint)index, GL_VERTEX_ATTRIB_ARRAY_ENABLED, &is_on);
        make_small(name);
        if (is_on && kind_of(name) == kind && (found < 0 || index < found)) {
            found = index;
        }
    }
    return found;
}
