/* The probe for a program's frame. It follows one pixel through every draw, with that draw's own
 * lens, lights, tests and blending. */
#ifndef VITRINE_TEACHING_PAGE_LAB_PROBE_H
#define VITRINE_TEACHING_PAGE_LAB_PROBE_H

#include "teaching/lab/lab.h"
#include "teaching/page/probe.h"

/* As probe_read. */
Reading lab_probe_read(const Lab *lab, const Viewer *viewer, Rect area, vec2s point);

/* The last draw that has left a mark at that pixel of the picture, or a line or a point beside it;
 * or NO_DRAW. */
size_t lab_probe_pick(const Viewer *viewer, Rect area, vec2s point);

#endif
