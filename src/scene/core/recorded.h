/* What a scene has besides when it is one frame of somebody's program. Its objects are then drawn
 * in their order, each in the manner in which the program drew it. */
#ifndef VITRINE_SCENE_CORE_RECORDED_H
#define VITRINE_SCENE_CORE_RECORDED_H

#include "base/core/array.h"
#include "scene/core/light.h"
#include "scene/core/manner.h"

/* In the world. */
typedef struct LightRig {
    Light lights[MOST_LIGHTS];
    size_t count;
    vec3s ambient;
} LightRig;

/* The lights of most draws are the scene's own. */
#define SCENE_RIG SIZE_MAX

/* Goes with one object. */
typedef struct RecordedDraw {
    size_t number; /* of the program's draw that it is a part of, from 0 */
    Manner manner;
    size_t rig;                /* or SCENE_RIG */
    FaceColors back;           /* for lighting on two sides */
    bool needs_fixed_pipeline; /* our shaders have nothing like its way of texturing */
    bool is_in_window;         /* its vertices are pixels, and no place in the world */
    bool has_own_back;
    bool is_clipped; /* it stands in for what is out of the program's view */
} RecordedDraw;

typedef struct Recorded {
    int width, height; /* of the program's window */
    float cleared_depth;

    /* The program's camera; of several, the one that matters most. */
    mat4s eye_from_world;
    Lens lens;
    vec3s frustum[BOX_CORNERS]; /* in the world, numbered as a box's; the near ones come first */
    bool has_eye;               /* it is in perspective */
    vec3s eye;

    bool is_seen_from_outside; /* by the scene's camera, and then the draws' lenses do not count */

    ARRAY(RecordedDraw) draws; /* by object */
    ARRAY(LightRig) rigs;
} Recorded;

/* The program's window is as large as it can be in a picture of that size, and in its middle. This
 * gives the picture's pixels to one of the window's. */
float recorded_scale(const Recorded *recorded, int width, int height);

/* Where a part of the window is in the picture. */
Rect recorded_pixels(const Recorded *recorded, Rect in_window, int width, int height);

/* The projection that puts things there as that lens puts them in the window. */
mat4s recorded_projection(const Recorded *recorded, const Lens *lens, int width, int height);

/* The pixels of the picture that a draw is confined to. */
Rect recorded_reach(const Recorded *recorded, const RecordedDraw *draw, int width, int height);

void recorded_release(Recorded *recorded);

#endif
