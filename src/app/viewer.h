/* All that is shown and remembered, in a window or for a PNG, apart from GLUT itself. */
#ifndef VITRINE_APP_VIEWER_H
#define VITRINE_APP_VIEWER_H

#include "app/browser.h"
#include "app/classroom.h"
#include "app/frame_rate.h"
#include "app/menu.h"
#include "app/motion.h"
#include "app/options.h"
#include "app/playback.h"
#include "app/shipped.h"
#include "render/probe.h"
#include "render/renderer.h"
#include "render/shot.h"

/* What the probe found at one pixel. */
typedef struct Reading {
    Probe probe;
    View view;
    size_t light_count;
    bool has_shader;
    vec3s shader, fixed;
} Reading;

typedef struct Viewer {
    const Options *options;
    Report *report;
    const Shipped *shipped;
    Browser *browser; /* NULL without a window */
    Renderer *renderer;
    Glyphs *glyphs;

    Scene *scene; /* owned; never NULL once the viewer has started */
    Pose pose;
    Camera camera;
    Settings settings;
    Fog fog;
    Motions motions;
    Playback playback;
    FrameTimes frame_times;
    Pace pace;

    Classroom classroom;
    mat4s light_turn; /* what dragging has done to the first light, in the world */
    vec2s probe_point;
    Reading reading;

    Menu menu;
    int width, height;
    bool shows_status; /* and the rest that belongs to a window rather than to its picture */
    bool shows_help, shows_depth_map;
    bool is_flying, is_probing;
    float sketch_scale; /* 0 for a full frame */

    /* Shown until the next action. */
    bool message_is_error;
    char message[REPORT_TEXT_SIZE];

    /* In the middle: how far a load has come, or why there is no picture. */
    char notice[REPORT_TEXT_SIZE];
    bool notice_is_error;

    char shader_error[REPORT_TEXT_SIZE]; /* until the shaders are mended */
} Viewer;

/* Needs a current context. The viewer must be released even if this fails. */
bool viewer_start(Viewer *viewer, const Options *options, Browser *browser, const Shipped *shipped,
                  Report *report);
void viewer_release(Viewer *viewer);

/* What `sketch_scale` should be for a frame with that cause. */
float viewer_sketch_scale(const Viewer *viewer, Stir stir);

void viewer_resize(Viewer *viewer, int width, int height);

/* Without a window, the picture has the size that was asked for, and is drawn in tiles of this. */
void viewer_use_buffer(Viewer *viewer, int width, int height);

/* Takes over the scene and puts it on the card; `lesson` is the one that it is for, or 0.
 * After an error, call viewer_show_nothing. */
bool viewer_show(Viewer *viewer, Scene *scene, int lesson, bool keeps_camera, Report *report);
void viewer_show_nothing(Viewer *viewer);

/* Poses the scene at the playback's moment. */
bool viewer_pose(Viewer *viewer, Report *report);

/* The same after any change to the scene itself, when nothing derived from it can be kept. */
bool viewer_pose_afresh(Viewer *viewer, Report *report);

/* Moves all that moves up to the present. */
void viewer_advance(Viewer *viewer);

/* For the picture in `area`, of which the back buffer holds `tile`; both are parts of the window.
 */
Shot viewer_shot(const Viewer *viewer, Area area, Rect tile);

/* What the overlays need measured. It spoils the back buffer. */
void viewer_take_readings(Viewer *viewer);

/* The scene and the overlays. `background` is NULL for the scene's own. */
bool viewer_draw_tile(Viewer *viewer, Rect tile, vec2s jitter, const vec3s *background);

/* All of that for a window, with any trouble told in it. */
void viewer_draw(Viewer *viewer);

void viewer_keep_shader_error(Viewer *viewer, const Report *report);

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
