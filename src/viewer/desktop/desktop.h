/* What GLUT leaves to the window system. */
#ifndef VITRINE_VIEWER_DESKTOP_DESKTOP_H
#define VITRINE_VIEWER_DESKTOP_DESKTOP_H

#include "base/core/report.h"
#include "base/system/folder.h"

/* Starts GLUT and opens a window with the best buffers that the display has, up to `samples`. */
bool desktop_open_window(const char *title, int width, int height, int samples, Report *report);

/* False if there is no display. Otherwise it stays as it is until we end, for others to use. */
bool desktop_hold_display(void);

/* Returns when the window is on the screen, where its pixels can be read back, or soon anyway. */
void desktop_wait_until_shown(void);

/* How many pixels the user wants for one of a plain screen's. */
float desktop_pixel_scale(void);

/* Grows the usual size of a window by that, and keeps it within the screen. */
void desktop_fit_size(int *width, int *height);

/* False if GLUT is never told that another window covers ours. */
bool desktop_reports_covering(void);

/* Shows the system's own dialog, starting in that file's folder, and adds what is chosen. False if
 * the system has none. */
bool desktop_choose_files(const char *beside, NameList *paths);

/* The title may be any UTF-8, which GLUT alone would show as Latin-1. */
void desktop_set_title(const char *title);

#endif
