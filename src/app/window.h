/* The GLUT window: its events, and when it is redrawn. */
#ifndef VITRINE_APP_WINDOW_H
#define VITRINE_APP_WINDOW_H

#include "app/options.h"

/* Takes over the scene, and returns when the user quits. False, with an error, if it cannot start.
 */
bool window_run(Scene *scene, const char *path, const Options *options, const char *shader_folder,
                Report *report);

#endif
