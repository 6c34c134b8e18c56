/* What GLUT leaves to the window system. desktop_x11.c is the X11 form of it. */
#ifndef VITRINE_WINDOW_DESKTOP_H
#define VITRINE_WINDOW_DESKTOP_H

#include "base/report.h"

/* Starts GLUT and opens a window with the best buffers that the display has, up to `samples`. */
bool desktop_open_window(const char *title, int width, int height, int samples, Report *report);

/* Returns when the window is on the screen, where its pixels can be read back, or soon anyway. */
void desktop_wait_until_shown(void);

/* Tells apart the windows that can have the keyboard. GLUT does not report losing it, and a key
 * that is released elsewhere would seem held for ever. */
unsigned long desktop_keyboard_owner(void);

/* Has a held key send presses alone, with no releases between them. False if it cannot. GLUT's own
 * filter instead asks whether the key is down now, and so loses a quick second press whenever a
 * slow frame has kept the first waiting. */
bool desktop_repeat_without_releases(void);

bool desktop_any_key_is_down(void);

/* True if a key, a click, a drag or the window manager is waiting. The event stays for GLUT. */
bool desktop_has_input(void);

/* The title may be any UTF-8, which GLUT alone would show as Latin-1. */
void desktop_set_title(const char *title);

#endif
