/* The start of a run that draws one scene without GLUT's main loop: for a PNG, or for timing. */
#ifndef VITRINE_APP_COMMANDS_START_H
#define VITRINE_APP_COMMANDS_START_H

#include "app/commands/headless.h"
#include "teaching/page/page.h"

typedef struct Start {
    Page page;
    Headless headless;
    bool has_window;
    double read_seconds, show_seconds;
} Start;

/* Reads the file while the driver starts, and has the page show it; in a window if that is wanted
 * and there is a display. Release it even if this fails. */
bool start_showing(Start *start, const char *path, bool wants_window, const Options *options,
                   const Shipped *shipped, Report *report);
void start_release(Start *start);

#endif
