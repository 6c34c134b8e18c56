/* What is left until after a scene's first picture: its levels of detail and its photographs. */
#ifndef VITRINE_VIEWER_REFINEMENT_H
#define VITRINE_VIEWER_REFINEMENT_H

#include "viewer/viewer.h"

typedef enum Refinement {
    REFINED_NOTHING,
    REFINED_SPEED,   /* frames will be quicker */
    REFINED_PICTURE, /* it has to be drawn again */
} Refinement;

/* For a window: takes in what other threads have finished, and starts them on what is due. */
Refinement refinement_poll(Viewer *viewer, bool has_previews);

bool refinement_is_busy(const Viewer *viewer);

/* Each waits until all is there that the present camera and settings need. */
void refinement_finish_levels(Viewer *viewer, bool has_previews);
void refinement_finish_photos(Viewer *viewer);

#endif
