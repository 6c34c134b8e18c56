/* The GLUT window: its events, and when it is redrawn. */
#ifndef VITRINE_APP_WINDOW_WINDOW_H
#define VITRINE_APP_WINDOW_WINDOW_H

#include "app/window/session.h"

/* Takes over the list. Returns when the user quits. False if it could not start, or none of the
 * files could be shown. */
bool window_run(NameList *files, const WindowOptions *options, const Shipped *shipped,
                Report *report);

#endif
