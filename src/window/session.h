/* All that the window shows and remembers, apart from GLUT and the pointer: what actions act on. */
#ifndef VITRINE_WINDOW_SESSION_H
#define VITRINE_WINDOW_SESSION_H

#include "viewer/preview_policy.h"
#include "window/browser.h"
#include "window/frame_rate.h"
#include "window/motion.h"

typedef struct WindowOptions {
    LoadOptions load;
    ViewerOptions viewer;
    LessonOptions lesson;
    int samples;
    PreviewMode preview_mode;
} WindowOptions;

typedef struct Session {
    const WindowOptions *options;
    const Shipped *shipped;
    Page page;
    Browser browser;
    Messages messages;
    Motions motions;
    PreviewPolicy previews;
    FrameTimes frame_times;
    bool is_flying, shows_help;
} Session;

/* Moves all that moves up to the present. */
void session_advance(Session *session);

/* Loads and shows whatever is due. True if the window has to be drawn again. */
bool session_poll(Session *session);

/* A preview's share of the window for a frame with that cause, or 0 for a full frame. */
float session_preview_scale(const Session *session, FrameCause cause);

void session_take_screenshot(Session *session);

#endif
