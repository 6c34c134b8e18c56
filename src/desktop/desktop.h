/* What GLUT leaves to the window system. desktop_x11.c is the X11 form of it. */
#ifndef VITRINE_DESKTOP_DESKTOP_H
#define VITRINE_DESKTOP_DESKTOP_H

#include "base/report.h"

/* Starts GLUT and opens a window with the best buffers that the display has, up to `samples`. */
bool desktop_open_window(const char *title, int width, int height, int samples, Report *report);

/* Returns when the window is on the screen, where its pixels can be read back, or soon anyway. */
void desktop_wait_until_shown(void);

/* The title may be any UTF-8, which GLUT alone would show as Latin-1. */
void desktop_set_title(const char *title);

#endif
