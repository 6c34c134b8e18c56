/* Builds the shaders again when their files are saved. */
#ifndef VITRINE_WINDOW_SHADER_WATCH_H
#define VITRINE_WINDOW_SHADER_WATCH_H

#include "assets/watch.h"
#include "render/renderer.h"
#include "window/messages.h"

/* True if the window has to be drawn again. */
bool shader_watch_poll(Watch *watch, Renderer *renderer, Messages *messages);

#endif
