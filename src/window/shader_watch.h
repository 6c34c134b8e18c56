/* Builds the user's shaders again when their files change. */
#ifndef VITRINE_WINDOW_SHADER_WATCH_H
#define VITRINE_WINDOW_SHADER_WATCH_H

#include "teaching/page.h"
#include "window/messages.h"

/* `watch` is for the files of --shaders. True if there is something new to draw. */
bool shader_watch_poll(Watch *watch, Page *page, Messages *messages);

#endif
