/* The GLUT window: its events, and when it is redrawn. */
#ifndef VITRINE_APP_WINDOW_H
#define VITRINE_APP_WINDOW_H

#include "app/options.h"
#include "app/shipped.h"
#include "base/folder.h"

/* Returns when the user quits. False if it could not start, or none of the files could be shown. */
bool window_run(const NameList *files, const Options *options, const Shipped *shipped,
                Report *report);

#endif
