/* All that the window shows and remembers, apart from GLUT and the pointer: what actions act on. */
#ifndef VITRINE_APP_WINDOW_SESSION_H
#define VITRINE_APP_WINDOW_SESSION_H

#include "app/window/browser.h"
#include "app/window/frame_rate.h"
#include "viewer/core/preview_policy.h"
#include "viewer/inspect/file_dialog.h"
#include "viewer/inspect/parts_panel.h"
#include "viewer/inspect/ruler.h"
#include "viewer/navigation/navigator.h"

typedef struct WindowOptions {
    LoadOptions load;
    ViewerOptions viewer;
    LessonOptions lesson;
    RunOptions run;
    int samples;
    PreviewMode preview_mode;
    bool passes_through_walls;
} WindowOptions;

typedef struct Session {
    Page page;
    const WindowOptions *options;
    const Shipped *shipped;
    Browser browser;
    Navigator navigator;
    Messages messages;
    PreviewPolicy previews;
    FrameTimes frame_times;

    Lab *lab; /* with --run; it goes on while the page shows something else */
    bool stands_beside_program;

    bool has_new_scene; /* since the last poll */

    /* The last file that was no lesson, to go back to from one. */
    Path own_path;
    bool is_own_off_list;

    /* What can be open over the picture. */
    FileDialog dialog;
    PartsPanel parts;
    Ruler ruler;
    bool shows_help;
} Session;

/* All but the page, whose GL objects have to go sooner. */
void session_release(Session *session);

/* Moves all that moves up to the present. */
void session_advance(Session *session);

/* Loads and shows whatever is due. True if the window has to be drawn again. */
bool session_poll(Session *session);

/* How long the next poll can wait. */
double session_patience_seconds(const Session *session);

/* Files, folders or worlds, in place of the list that there was. */
void session_open(Session *session, const char *const *names, size_t count);

/* Makes the scene follow the list of parts. */
void session_apply_parts(Session *session);

/* The bare model's, if it has several plates; else NULL. */
const Mesh *session_mesh_with_plates(const Session *session);

/* Says which of those is in view. */
void session_say_plate(Session *session);

/* A preview's share of the window for a frame with that cause, or 0 for a full frame. */
float session_preview_scale(const Session *session, FrameCause cause);

/* For lesson 3, into the first of lesson-3, lesson-3-2, ... that the current folder lacks. */
void session_export_lesson(Session *session);

void session_take_screenshot(Session *session);

#endif
