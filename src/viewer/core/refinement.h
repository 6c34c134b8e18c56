/* What is left until after a scene's first picture: its levels of detail and its photographs. */
#ifndef VITRINE_VIEWER_CORE_REFINEMENT_H
#define VITRINE_VIEWER_CORE_REFINEMENT_H

#include "viewer/core/viewer.h"

/* For a window: takes in what other threads have finished, and starts them on what is due. True if
 * the picture has to be drawn again. */
bool refinement_poll(Viewer *viewer, bool has_previews);

bool refinement_is_busy(const Viewer *viewer);

/* Each waits until all is there that the present camera and settings need. */
void refinement_finish_levels(Viewer *viewer, bool has_previews);
void refinement_finish_photos(Viewer *viewer);

#endif
