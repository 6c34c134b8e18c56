/* Three short lines in a corner, which show how the file's axes lie. */
#ifndef VITRINE_INSPECT_AXIS_MARKER_H
#define VITRINE_INSPECT_AXIS_MARKER_H

#include "scene/scene.h"
#include "ui/canvas.h"

void axis_marker_draw(const Canvas *picture, const Scene *scene, const Camera *camera);

#endif
