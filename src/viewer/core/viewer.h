/* A scene, a camera and settings that can be drawn. Lessons and the window stand above it. */
#ifndef VITRINE_VIEWER_CORE_VIEWER_H
#define VITRINE_VIEWER_CORE_VIEWER_H

#include "model/assets/shipped.h"
#include "render/passes/renderer.h"
#include "scene/core/level_job.h"
#include "scene/core/viewport.h"
#include "viewer/core/playback.h"
#include "viewer/core/sharpener.h"

/* What moves the camera in a sequence. Unless one is chosen, a still scene gets the turntable. */
typedef enum Rig { RIG_STILL, RIG_TOUR, RIG_TURNTABLE, RIG_UNCHOSEN } Rig;

/* How a viewer starts, and how each new scene does. */
typedef struct ViewerOptions {
    int width, height;
    bool has_size; /* or else those are the usual ones */
    Settings settings;
    int card;            /* an index into CARD_LIMIT_NAMES */
    const char *shaders; /* a folder, or NULL for the shipped ones */
    const char *program; /* a pair of shaders to draw with, or NULL */
    const char *set;     /* values for its uniforms or for a lesson, or NULL */
    bool has_orbit;
    float azimuth_degrees, elevation_degrees;
    Moment moment;
    Rig rig;
} ViewerOptions;

typedef struct Viewer {
    const ViewerOptions *options;
    Report *report;
    Renderer *renderer;
    int width, height;

    Scene *scene; /* owned; never NULL once the viewer has started */
    Pose pose;
    Playback playback;
    mat4s light_turn; /* what dragging has done to the first light, in the world */

    /* Other threads read the scene for these; refinement.h runs them. */
    LevelJob *level_job;
    bool has_started_levels;
    Sharpener *sharpener;

    Box model_bounds; /* as the scene was first posed; a section is a share of this */

    Camera camera;
    float camera_reach; /* the farthest that it is drawn from its target, where it is held back */
    Settings settings;
    Fog fog;
} Viewer;

/* Needs a current context. The viewer must be released even if this fails. */
bool viewer_start(Viewer *viewer, const ViewerOptions *options, const Shipped *shipped,
                  Report *report);
void viewer_release(Viewer *viewer);

/* Where the pair of shaders with that name is, less its endings: beside the place's file, in the
 * textbook of the user's copy, or in our own. False, with an error at `place`, if it is in none. */
bool viewer_find_program(const ViewerOptions *options, const Shipped *shipped, const char *name,
                         Place place, Path *stem, Report *report);

/* True if the next frame would differ from the last. */
bool viewer_is_animated(const Viewer *viewer);

void viewer_resize(Viewer *viewer, int width, int height);

/* Without a window, the picture has the size that was asked for, and is drawn in tiles of this. */
void viewer_use_buffer(Viewer *viewer, int width, int height);

/* Takes over the scene, which may still be changed until it is uploaded. */
void viewer_take_scene(Viewer *viewer, Scene *scene, bool keeps_camera);

/* Poses the scene and puts it on the card. After an error, call viewer_show_nothing. */
bool viewer_upload(Viewer *viewer, Report *report);
void viewer_show_nothing(Viewer *viewer);

/* Stops the threads that read the scene's meshes, so that they can be changed. */
void viewer_leave_meshes(Viewer *viewer);

/* The scene's own camera, as the options change it. */
Camera viewer_home_camera(const Viewer *viewer);

/* The camera that the picture is taken with. */
Camera viewer_shown_camera(const Viewer *viewer);

/* Stands a bare model another way up. */
void viewer_turn_model(Viewer *viewer, UpAxis up);

/* For a bare model with several plates; 0 is all of them. */
void viewer_show_plate(Viewer *viewer, size_t number);

/* Poses the scene at the playback's moment, with the settings' floor, lighting and section. */
bool viewer_pose(Viewer *viewer, Report *report);

/* The same after any change to those or to the scene itself, when nothing derived from it can be
 * kept. */
bool viewer_pose_afresh(Viewer *viewer, Report *report);

/* Brings the pose, and a touring camera, to where the playback has come. */
void viewer_follow_playback(Viewer *viewer);

/* For a picture that fills `area`, of which the back buffer holds `tile`. Both are parts of the
 * viewer's whole width and height. */
Viewport viewer_viewport(const Viewer *viewer, Rect area, Rect tile);

/* The matrices of a picture of that size. */
View viewer_view(const Viewer *viewer, int width, int height);

/* A full frame if `preview_scale` is 0, and else a preview at that share of the size. */
bool viewer_draw(const Viewer *viewer, const Viewport *viewport, float preview_scale);

static inline Rect viewer_whole(const Viewer *viewer)
{
    return (Rect){0, 0, viewer->width, viewer->height};
}

static inline float viewer_aspect(const Viewer *viewer)
{
    return (float)viewer->width / (float)viewer->height;
}

#endif
