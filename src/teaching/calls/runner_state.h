/* What a runner keeps, and what its natives work on. */
#ifndef VITRINE_TEACHING_CALLS_RUNNER_STATE_H
#define VITRINE_TEACHING_CALLS_RUNNER_STATE_H

#include "render/pipelines/shader_pair.h"
#include "scene/core/viewport.h"
#include "teaching/calls/sighting.h"
#include "teaching/lesson/own_model.h"
#include "teaching/script/script.h"

enum { MOST_MARKS = 32 };

/* A label or a handle, in pixels from the picture's top left. */
typedef struct Mark {
    vec2s at;
    vec2s along[2]; /* how far a handle goes for 1 more x, and for 1 more y */
    char text[48];  /* for a handle, the names of those two values */
    bool is_handle;
} Mark;

/* What the calls have asked to have written over their picture. */
typedef struct Notes {
    char lines[1024];
    Mark marks[MOST_MARKS];
    size_t mark_count;
} Notes;

/* The GL calls of one drawing, to be made again at the speed of compiled C: each native, and then
 * its arguments. Its owner frees `items`. */
typedef union TapeEntry {
    const Native *native;
    Value argument;
} TapeEntry;

typedef ARRAY(TapeEntry) Tape;

/* One drawing, at the bottom left of the back buffer. */
typedef struct Drawing {
    const Viewport *viewport; /* its tile is ignored */
    const Settings *settings;
    vec3s ambient;
    mat4s light_turn;
    const ShaderPair *pair; /* or NULL for the fixed pipeline */
    int gl_version;
    bool has_polygon_mode;
    Sighting *sighting; /* or NULL */
    Tape *tape;         /* or NULL; it is recorded if it is empty, and else played */
    Report *report;
} Drawing;

typedef enum ObjectKind { OBJECT_TEXTURE, OBJECT_LIST, OBJECT_BUFFER } ObjectKind;

typedef struct GlObject {
    ObjectKind kind;
    GLuint name;
    size_t size; /* of a buffer, in bytes */
} GlObject;

/* Starts zeroed. */
typedef struct Runner {
    Script *script;
    const OwnModel *model;
    ARRAY(GlObject) objects; /* the only ones that the calls may touch */
    int missing_version;     /* of OpenGL, times ten, if a call has needed it */
    bool has_warned;
    Notes notes;

    /* While it draws. */
    const Drawing *drawing;
    bool is_in_begin, is_in_list;
    int pushed_attributes;
    GLuint bound_buffer;
    struct {
        GLuint buffer;
        size_t size, stride;         /* in bytes */
        const PlainVertex *vertices; /* or NULL, if they are not of that kind */
    } arrays;
    float small_array[16];
} Runner;

#endif
