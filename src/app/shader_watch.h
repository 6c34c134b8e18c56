/* Builds the shaders again when their files are saved. */
#ifndef VITRINE_APP_SHADER_WATCH_H
#define VITRINE_APP_SHADER_WATCH_H

#include "app/viewer.h"

/* True if the window has to be drawn again. */
bool shader_watch_poll(Watch *watch, Viewer *viewer);

#endif
