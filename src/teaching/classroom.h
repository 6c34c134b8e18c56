/* A lesson in progress: reading and turning its knobs. */
#ifndef VITRINE_TEACHING_CLASSROOM_H
#define VITRINE_TEACHING_CLASSROOM_H

#include "teaching/lesson_scene.h"
#include "teaching/submission_timer.h"
#include "ui/canvas.h"

enum { MOST_KNOB_PLACES = 32 };

/* Where the panel last drew a knob. */
typedef struct KnobPlace {
    const Knob *knob;
    Area area;
} KnobPlace;

/* What the command line says of lessons. */
typedef struct LessonOptions {
    int number;        /* or 0 */
    const char *set;   /* or NULL; values for that lesson */
    const char *model; /* or NULL; a file to stand in for each lesson's first model */
    UpAxis model_up;
} LessonOptions;

/* Starts zeroed: no lesson. */
typedef struct Classroom {
    const Lesson *lesson;
    Viewer *viewer; /* whose scene and settings the knobs turn */
    LessonValues values;
    LessonEdits edits;
    const void *fields[MOST_KNOBS];
    const Knob *selected;
    KnobPlace places[MOST_KNOB_PLACES];
    size_t place_count;
    SubmissionTimes times;
} Classroom;

/* The viewer has the lesson's scene, which is not on the card yet. */
bool classroom_begin(Classroom *classroom, Viewer *viewer, int number, const LessonOptions *options,
                     Report *report);

static inline Extra classroom_extra(const Classroom *classroom)
{
    return classroom->lesson ? classroom->lesson->extra : EXTRA_NONE;
}

/* NULL if the lesson has no such knob. */
const Knob *lesson_knob(const Lesson *lesson, Span name);

float classroom_read(const Classroom *classroom, const Knob *knob);

/* Numbers stop at their ends, and words go round. */
void classroom_turn(Classroom *classroom, const Knob *knob, int steps);

/* In a lesson that shows where the light is, moves it by changing those numbers. Else false. */
bool classroom_move_light(Classroom *classroom, mat4s move);

/* "name=value name=value". False, with an error, if the lesson does not have those. */
bool classroom_set(Classroom *classroom, const char *assignments, Report *report);

/* Brings the scene up to date with the knobs. */
void classroom_apply(Classroom *classroom, Report *report);

void classroom_select_next(Classroom *classroom, int direction);
const Knob *classroom_knob_at(const Classroom *classroom, vec2s point);

/* Lesson 2's camera. */
View classroom_subject(const Classroom *classroom);

#endif
