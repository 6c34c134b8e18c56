/* A lesson as its file gives it, and its values as the student has turned them. No GL here. */
#ifndef VITRINE_TEACHING_LESSON_LESSON_H
#define VITRINE_TEACHING_LESSON_LESSON_H

#include "base/core/path.h"
#include "base/system/folder.h"
#include "scene/xml/xml.h"

enum { LESSON_FORMAT_VERSION = 1, MOST_KNOBS = 24, MOST_EXERCISES = 12 };

/* What the file calls a value: a number in the code, or one of several words, that can be turned.
 */
typedef struct Knob {
    const char *name, *meaning;
    size_t line;
    NameList words;    /* empty for a number; else the value counts through them from 0 */
    NameList synonyms; /* that --set takes for those */
    double least, most;
    double step;         /* added at each turn */
    double factor;       /* or else, if it is not 0, multiplied */
    int decimals;        /* 0 makes it an int in the code */
    const char *setting; /* the option that it is the same as, or NULL */
    bool has_start;
} Knob;

typedef struct Exercise {
    const char *question, *answer;
} Exercise;

typedef struct Code {
    const char *text;
    size_t line;
} Code;

/* Starts zeroed. Its strings lie in `file`, and are never NULL unless that is said. */
typedef struct Lesson {
    Path path;
    XmlElement *file;
    const char *title, *text;
    Code program; /* the name of a pair of shaders */
    Code helpers, calls;
    Knob knobs[MOST_KNOBS];
    double values[MOST_KNOBS];
    size_t knob_count;
    Exercise exercises[MOST_EXERCISES];
    size_t exercise_count;
    const Knob *light[3]; /* or NULL; the x, y and z that dragging the light changes */
    const Knob *timed;    /* or NULL; the drawing is timed with each of its words */
    bool has_own_model;
} Lesson;

#endif
