/* Makes a scene of a recorded frame. */
#ifndef VITRINE_TEACHING_RECORD_FRAME_SCENE_H
#define VITRINE_TEACHING_RECORD_FRAME_SCENE_H

#include "scene/core/scene.h"
#include "teaching/record/recording.h"

#define NO_DRAW SIZE_MAX

typedef struct Showing {
    bool is_from_outside; /* then it has what one camera sees, and in grey what that clips */
    size_t chosen;        /* that camera is this draw's; or NO_DRAW */
    bool stops_at_chosen;
} Showing;

/* NULL when memory runs out. */
Scene *frame_scene_build(const Recording *recording, Showing showing);

#endif
