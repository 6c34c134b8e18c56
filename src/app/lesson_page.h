/* A lesson on the screen: the picture at the top left, words beside it, and the code below. */
#ifndef VITRINE_APP_LESSON_PAGE_H
#define VITRINE_APP_LESSON_PAGE_H

#include "app/viewer.h"

/* Where the scene goes: the whole window, if there is no lesson. */
Area lesson_page_picture(const Viewer *viewer);

/* Where lesson 2 shows what its camera sees. */
Area lesson_page_inset(const Viewer *viewer);

void lesson_page_draw(const Canvas *canvas, Viewer *viewer);

#endif
