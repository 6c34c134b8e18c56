/* Three short lines in a corner, which show how the file's axes lie. */
#ifndef VITRINE_VIEWER_INSPECT_AXIS_MARKER_H
#define VITRINE_VIEWER_INSPECT_AXIS_MARKER_H

#include "scene/core/scene.h"
#include "viewer/ui/canvas.h"

void axis_marker_draw(const Canvas *picture, const Scene *scene, const Camera *camera);

#endif
