/* Builds the user's shaders again when their files change. */
#ifndef VITRINE_APP_WINDOW_SHADER_WATCH_H
#define VITRINE_APP_WINDOW_SHADER_WATCH_H

#include "app/window/messages.h"
#include "teaching/page/page.h"

/* `watch` is for the files of --shaders. True if there is something new to draw. */
bool shader_watch_poll(Watch *watch, Page *page, Messages *messages);

#endif
