/* A lesson in progress: reading and turning its knobs. */
#ifndef VITRINE_APP_CLASSROOM_H
#define VITRINE_APP_CLASSROOM_H

#include "app/canvas.h"
#include "app/lesson.h"
#include "scene/view.h"

struct Viewer;

enum { MOST_KNOB_PLACES = 32 };

/* Where the panel last drew a knob. */
typedef struct KnobPlace {
    const Knob *knob;
    Area area;
} KnobPlace;

/* Starts zeroed: no lesson. */
typedef struct Classroom {
    const Lesson *lesson;
    LessonValues values;
    LessonValues applied; /* what the scene has been made to match */
    bool has_own_model;
    size_t push, pop; /* the steps that lesson 1 leaves out */
    const void *fields[MOST_KNOBS];
    const Knob *selected;
    KnobPlace places[MOST_KNOB_PLACES];
    size_t place_count;
    double seconds[SUBMISSIONS]; /* for a frame, smoothed; 0 until it has been timed */
    size_t frames_timed;
} Classroom;

/* The viewer has the lesson's scene, which is not on the card yet. `model` may be NULL, or a file
 * to stand in for the lesson's first model. */
bool classroom_begin(struct Viewer *viewer, int number, const char *model, Report *report);

/* NULL if the lesson has no such knob. */
const Knob *lesson_knob(const Lesson *lesson, Span name);

float classroom_read(const struct Viewer *viewer, const Knob *knob);

/* Numbers stop at their ends, and words go round. */
void classroom_turn(struct Viewer *viewer, const Knob *knob, int steps);

/* In a lesson that shows where the light is, moves it by changing those numbers. Else false. */
bool classroom_move_light(struct Viewer *viewer, mat4s move);

/* "name=value name=value". False, with an error, if the lesson does not have those. */
bool classroom_set(struct Viewer *viewer, const char *assignments, Report *report);

/* Brings the scene up to date with the knobs. */
void classroom_apply(struct Viewer *viewer, Report *report);

void classroom_select_next(Classroom *classroom, int direction);
const Knob *classroom_knob_at(const Classroom *classroom, vec2s point);

/* Lesson 2's camera. */
View classroom_subject(const Classroom *classroom);

#endif
