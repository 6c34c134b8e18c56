/* The section plane's outline, with a square in its middle and on each corner to drag it by. */
#ifndef VITRINE_VIEWER_INSPECT_SECTION_HANDLE_H
#define VITRINE_VIEWER_INSPECT_SECTION_HANDLE_H

#include "viewer/core/viewer.h"
#include "viewer/ui/canvas.h"

void section_handle_draw(const Viewer *viewer, const Canvas *picture);

bool section_handle_is_at(const Viewer *viewer, const Canvas *picture, vec2s pixel);

/* The plane follows the pointer along its axis; or up and down, when that is seen end on. */
void section_handle_drag(Viewer *viewer, const Canvas *picture, vec2s moved);

#endif
