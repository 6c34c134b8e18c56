/* A lesson on the screen: the picture at the top left, words beside it, and the code below. */
#ifndef VITRINE_TEACHING_LESSON_PANEL_H
#define VITRINE_TEACHING_LESSON_PANEL_H

#include "teaching/classroom.h"

/* Where the scene goes, in a window of that size. */
Area lesson_panel_picture(float width, float height);

/* Where in that picture lesson 2 shows what its camera sees. */
Area lesson_panel_inset(Area picture);

/* Without `shows_words` their place is left empty, for the probe's table. */
void lesson_panel_draw(const Canvas *canvas, Classroom *classroom, bool shows_words);

#endif
