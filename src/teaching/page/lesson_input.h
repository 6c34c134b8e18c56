/* What keys and the pointer do to a lesson's values and exercises. */
#ifndef VITRINE_TEACHING_PAGE_LESSON_INPUT_H
#define VITRINE_TEACHING_PAGE_LESSON_INPUT_H

#include "teaching/page/classroom.h"

/* Chooses the knob, too. */
void lesson_turn(Classroom *classroom, const Knob *knob, int steps, Settings *settings);

void lesson_select(Classroom *classroom, const Knob *knob);

/* In the order of the panel, and only those that are on it. */
void lesson_select_next(Classroom *classroom, int direction);

/* NULL if there is none. */
const Knob *lesson_knob_at(const Classroom *classroom, vec2s point);

/* True on a knob's name, as opposed to its value in the code. */
bool lesson_is_on_name(const Classroom *classroom, vec2s point);

/* A key for the number that is being typed into the chosen knob, which follows it digit by digit.
 * False if the key is no part of that. */
bool lesson_type(Classroom *classroom, uint32_t key, Settings *settings);

/* An index into the runner's marks, or -1. */
int lesson_handle_at(const Classroom *classroom, vec2s point, float reach);
void lesson_drag_handle(Classroom *classroom, int handle, vec2s to, Settings *settings);

/* In a lesson that has values for where the light is, moves it by changing those. Else false. */
bool lesson_move_light(Classroom *classroom, mat4s move, Settings *settings);

/* The answer, and after that the next exercise, with the values as they were at first. */
void lesson_advance_exercise(Classroom *classroom, Settings *settings);

#endif
