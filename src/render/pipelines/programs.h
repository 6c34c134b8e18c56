/* The GLSL programs: one for each variant that has been needed, built from the files on disk. */
#ifndef VITRINE_RENDER_PIPELINES_PROGRAMS_H
#define VITRINE_RENDER_PIPELINES_PROGRAMS_H

#include "base/core/array.h"
#include "base/core/path.h"
#include "base/system/file.h"
#include "render/gpu/gl.h"
#include "render/pipelines/shader_variant.h"

typedef enum ShaderFile {
    FILE_PHONG_VERT,
    FILE_PHONG_FRAG,
    FILE_SHADOW_FRAG,
    FILE_RELAY,
    SHADER_FILES,
    EDITABLE_SHADER_FILES = FILE_RELAY
} ShaderFile;

typedef struct Program {
    ShaderVariant variant;
    GLuint name;
    GLint shininess_scale, bump_strength, shadow_from_eye, mask_from_eye, figures,
        filter_spacing; /* uniform locations */
} Program;

/* Starts zeroed. */
typedef struct Programs {
    Path paths[SHADER_FILES];
    Bytes sources[SHADER_FILES];
    ARRAY(Program) built;
    bool ignore_passes; /* they would give the same colour in every pass, and are drawn once */
} Programs;

/* Reads the source files from `folder`; relay.glsl only if it `relays`. */
bool programs_read(Programs *programs, const char *folder, bool relays, Report *report);

/* The program for a variant, built the first time that it is asked for. It is valid until the next
 * call. NULL, with the driver's log as a warning, if it does not build. */
const Program *programs_get(Programs *programs, const ShaderVariant *variant, Report *report);

/* For shaders that are being edited: finds out if they ignore our passes. */
void programs_examine(Programs *programs);

/* For shaders that are being edited, which never relay.
 * Reads the files again, and builds every variant that is in use from them. If any fails, with the
 * log as warnings or an error, the programs stay as they were. */
bool programs_reload(Programs *programs, Report *report);

void programs_release(Programs *programs);

#endif
