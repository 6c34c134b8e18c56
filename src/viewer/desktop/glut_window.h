/* The part of opening a window that GLUT does on every system. */
#ifndef VITRINE_VIEWER_DESKTOP_GLUT_WINDOW_H
#define VITRINE_VIEWER_DESKTOP_GLUT_WINDOW_H

#include "base/core/report.h"

/* The system must have a display with OpenGL, or GLUT ends the program. */
void glut_start(void);

/* With the best buffers that the display has, up to `samples`. */
bool glut_open_window(const char *title, int width, int height, int samples, Report *report);

#endif
