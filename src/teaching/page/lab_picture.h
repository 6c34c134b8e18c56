/* The picture of a program's frame: its scene, and the marks that go over it. */
#ifndef VITRINE_TEACHING_PAGE_LAB_PICTURE_H
#define VITRINE_TEACHING_PAGE_LAB_PICTURE_H

#include "teaching/lab/lab.h"
#include "viewer/core/viewer.h"

/* Makes a scene of the lab's frame, as it is to be shown, and puts that on the card. After an
 * error, the viewer has to show nothing. */
bool lab_picture_show(const Lab *lab, Viewer *viewer, Report *report);

/* Names the frustum's parts. With panels, it also marks the chosen draw and the window's edges. */
void lab_picture_draw_marks(const Lab *lab, const Viewer *viewer, const Canvas *picture,
                            bool has_panels);

#endif
