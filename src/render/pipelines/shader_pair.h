/* A vertex and a fragment shader that are compiled just as they are written: one of the textbook's,
 * or a student's own. */
#ifndef VITRINE_RENDER_PIPELINES_SHADER_PAIR_H
#define VITRINE_RENDER_PIPELINES_SHADER_PAIR_H

#include "base/core/path.h"
#include "model/assets/watch.h"
#include "render/gpu/gl.h"

enum { PAIR_FILES = 2, MOST_SLIDERS = 24, DEPTH_MAP_UNIT = 1 };

/* A float uniform, or one component of a vector. */
typedef struct Slider {
    char name[64];
    GLint location;
    int component, components;
    float value, initial, least, most;
} Slider;

/* Starts zeroed. */
typedef struct ShaderPair {
    Path paths[PAIR_FILES];
    Bytes sources[PAIR_FILES];
    Watch watch;
    GLuint program; /* 0 until it has built */
    GLint time;     /* that uniform's location, or -1 */
    Slider sliders[MOST_SLIDERS];
    size_t slider_count;
} ShaderPair;

/* Reads `stem`.vert and `stem`.frag. This needs no context. */
bool shader_pair_read(ShaderPair *pair, const char *stem, Report *report);

/* False, with the driver's log as warnings, if it does not build. */
bool shader_pair_build(ShaderPair *pair, Report *report);

/* Reads and builds it again. If that fails, the last good program stays. A slider that has been
 * moved keeps its value. */
bool shader_pair_reload(ShaderPair *pair, Report *report);

/* "name=value name=value". False, with an error, if there is no such slider. */
bool shader_pair_set(ShaderPair *pair, const char *assignments, Report *report);

/* Binds it, with its uniforms set. */
void shader_pair_use(const ShaderPair *pair, double seconds);

void shader_pair_release(ShaderPair *pair);

#endif
