/* What a program's own shaders are likely to do with its vertices, to judge by the names of their
 * uniforms and attributes. Both are about the shaders that are in use. */
#ifndef VITRINE_TEACHING_TAP_SHADER_NAMES_H
#define VITRINE_TEACHING_TAP_SHADER_NAMES_H

#include "teaching/tap/context.h"

/* If there are matrices with names such as "projection" and "modelView", they replace these. */
void shader_names_find_matrices(mat4s *projection, mat4s *modelview);

/* The index of the attribute that has that meaning, or -1. */
GLint shader_names_find_attribute(ArrayKind kind);

#endif
