/* Reading and turning a lesson's values. */
#ifndef VITRINE_TEACHING_LESSON_KNOBS_H
#define VITRINE_TEACHING_LESSON_KNOBS_H

#include "teaching/lesson/lesson.h"

enum { KNOB_TEXT_SIZE = 64 };

/* NULL if there is none. */
const Knob *knob_named(const Lesson *lesson, Span name);

static inline double knob_value(const Lesson *lesson, const Knob *knob)
{
    return lesson->values[knob - lesson->knobs];
}

/* To the nearest value that it can have and show. */
void knob_write(Lesson *lesson, const Knob *knob, double value);

/* Numbers stop at their ends, and words go round. */
void knob_turn(Lesson *lesson, const Knob *knob, int steps);

/* One of its words, or a number in its range. */
bool knob_parse(const Knob *knob, Span text, double *value);

/* As it stands in the code. */
void knob_format(const Knob *knob, double value, char out[KNOB_TEXT_SIZE]);

/* Its words, or its range. */
void knob_describe_choices(const Knob *knob, char *out, size_t size);

/* "name=value name=value". False, with an error, if the lesson does not have those. */
bool knobs_set(Lesson *lesson, const char *assignments, Report *report);

#endif
