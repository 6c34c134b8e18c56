/* What a lesson is made of. Its numbers are not copies: each names a field of the scene or of the
 * settings, which the panel shows and the renderer reads. */
#ifndef VITRINE_TEACHING_LESSON_H
#define VITRINE_TEACHING_LESSON_H

#include "scene/scene.h"
#include "scene/settings.h"

enum { LESSON_COUNT = 8, MOST_KNOBS = 16, MOST_CALLS = 16 };

/* The few values that have no home in a scene. */
typedef struct LessonValues {
    int order, pops;
    vec3s eye, center;
    int orthographic;
    float half_width, half_height, near_depth, far_depth;
    int detail;
} LessonValues;

/* The first light, the first model's material, the first step of a kind, and so on. */
typedef enum Owner {
    OF_SETTINGS,
    OF_FOG,
    OF_LESSON,
    OF_LIGHT,
    OF_LIGHT_STEP,
    OF_MATERIAL,
    OF_TRANSLATE,
    OF_ROTATE,
    OF_SCALE
} Owner;

/* AS_GREY is one number for a vector's three; AS_POWER an int that doubles. */
typedef enum Storage { AS_FLOAT, AS_DOUBLE, AS_GREY, AS_INT, AS_POWER, AS_BOOL } Storage;

typedef struct Knob {
    const char *name;
    Owner owner;
    Storage storage;
    size_t offset;
    float least, most, step;
    const char *const *choices; /* a word for each value from 0, ending in NULL */
} Knob;

/* A line of the panel. "$name" stands for a knob. It may be shown only while one has a value. */
typedef struct Call {
    const char *text;
    const char *only_if;
    int equals;
} Call;

/* What a lesson draws or does besides its scene. */
typedef enum Extra {
    EXTRA_NONE,
    EXTRA_STACK,
    EXTRA_FRUSTUM,
    EXTRA_AIM,
    EXTRA_DETAIL,
    EXTRA_FLOOR, /* the first model stays, and a student's replaces the second */
    EXTRA_DEPTH_MAP,
    EXTRA_TIMING
} Extra;

typedef struct Lesson {
    const char *title, *text, *exercise;
    const char *excerpt; /* the name of its lines in the shader files */
    const char *opening; /* "name=value ..." */
    Extra extra;
    Knob knobs[MOST_KNOBS];
    Call calls[MOST_CALLS];
} Lesson;

extern const Lesson LESSONS[LESSON_COUNT];

#endif
