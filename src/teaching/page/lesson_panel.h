/* A lesson on the screen: the picture with its calls below it, and beside them the words with the
 * shaders below those. */
#ifndef VITRINE_TEACHING_PAGE_LESSON_PANEL_H
#define VITRINE_TEACHING_PAGE_LESSON_PANEL_H

#include "teaching/page/classroom.h"
#include "teaching/page/theme.h"

/* Where the picture goes, in a window of that size. */
Area lesson_panel_picture(float width, float height);

/* What the calls have written on their picture. Its corner stays clear without `shows_figures`. */
void lesson_panel_draw_notes(const Canvas *picture, const Classroom *classroom, bool shows_figures);

/* Without `shows_side`, the words and the shaders leave their place to the probe's table. */
void lesson_panel_draw(const Canvas *canvas, const Theme *theme, Classroom *classroom,
                       bool shows_side);

#endif
