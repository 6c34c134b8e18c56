/* All that the window shows and remembers, apart from GLUT itself. */
#ifndef VITRINE_APP_VIEWER_H
#define VITRINE_APP_VIEWER_H

#include "app/browser.h"
#include "app/frame_rate.h"
#include "app/menu.h"
#include "app/motion.h"
#include "app/options.h"
#include "app/playback.h"
#include "app/shipped.h"
#include "render/renderer.h"

typedef struct Viewer {
    const Options *options;
    Report *report;
    const Shipped *shipped;
    Browser *browser;
    Renderer *renderer;
    Glyphs *glyphs;

    Scene *scene; /* owned; never NULL once the viewer has started */
    Pose pose;
    Camera camera;
    Settings settings;
    Fog fog;
    Motions motions;
    bool is_flying;
    Playback playback;
    FrameTimes frame_times;

    int width, height;
    bool shows_help, shows_depth_map;
    Menu menu;

    /* Shown until the next action. */
    char message[REPORT_TEXT_SIZE];
    bool message_is_error;

    /* In the middle: how far a load has come, or why there is no picture. */
    char notice[REPORT_TEXT_SIZE];
    bool notice_is_error;
} Viewer;

/* Needs a current context. The viewer must be released even if this fails. */
bool viewer_start(Viewer *viewer, const Options *options, Browser *browser, const Shipped *shipped,
                  Report *report);
void viewer_release(Viewer *viewer);

void viewer_resize(Viewer *viewer, int width, int height);

/* Takes over the scene and puts it on the card. After an error, call viewer_show_nothing. */
bool viewer_show(Viewer *viewer, Scene *scene, bool keeps_camera, Report *report);
void viewer_show_nothing(Viewer *viewer);

/* Moves all that moves up to the present. */
void viewer_advance(Viewer *viewer);

/* The scene and the overlays, into the back buffer. */
void viewer_draw(Viewer *viewer);

void viewer_say(Viewer *viewer, const char *format, ...) PRINTF_LIKE(2, 3);

/* Prints what a report holds, and shows its error or first warning in the window too. */
void viewer_tell(Viewer *viewer, Report *report);

void viewer_take_screenshot(Viewer *viewer);

static inline Canvas viewer_canvas(const Viewer *viewer)
{
    return canvas_of(viewer->glyphs, viewer->width, viewer->height);
}

static inline float viewer_aspect(const Viewer *viewer)
{
    return (float)viewer->width / (float)viewer->height;
}

#endif
