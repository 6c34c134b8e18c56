/* The GLSL programs: one for each variant that has been needed, built from the files on disk. */
#ifndef VITRINE_RENDER_PROGRAMS_H
#define VITRINE_RENDER_PROGRAMS_H

#include "base/array.h"
#include "base/file.h"
#include "base/path.h"
#include "render/gl.h"
#include "render/shader_variant.h"

enum { SHADER_STAGES = 2 };

typedef struct Program {
    ShaderVariant variant;
    GLuint name;
    GLint shininess_scale, bump_strength; /* uniform locations */
} Program;

/* Starts zeroed. */
typedef struct Programs {
    Path paths[SHADER_STAGES];
    Bytes sources[SHADER_STAGES];
    ARRAY(Program) built;
} Programs;

/* Reads phong.vert and phong.frag from `folder`. */
bool programs_read(Programs *programs, const char *folder, Report *report);

/* The program for a variant, built the first time that it is asked for. It is valid until the next
 * call. NULL, with the driver's log as a warning, if it does not build. */
const Program *programs_get(Programs *programs, const ShaderVariant *variant, Report *report);

void programs_release(Programs *programs);

#endif
