/* Compiling and linking, with the driver's log as warnings that name our files and lines. */
#ifndef VITRINE_RENDER_GPU_GLSL_H
#define VITRINE_RENDER_GPU_GLSL_H

#include "render/gpu/gl.h"
#include "render/gpu/shader_log.h"

enum { MOST_SOURCE_PIECES = 8 };

/* Compiles the pieces as one shader of that type. `path` stands for any that have no file. */
bool glsl_attach(GLuint program, GLenum type, const SourcePiece *pieces, size_t count,
                 const char *path, Report *report);

bool glsl_link(GLuint program, const char *path, Report *report);

#endif
