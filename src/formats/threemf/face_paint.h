/* Faces that have been painted with other filaments in PrusaSlicer, Bambu Studio or OrcaSlicer. */
#ifndef VITRINE_FORMATS_THREEMF_FACE_PAINT_H
#define VITRINE_FORMATS_THREEMF_FACE_PAINT_H

#include "formats/threemf/threemf_part.h"

/* Gives an object's triangles the filaments in its paint codes, and cuts up those that have
 * several. The pieces share all their edges, so a closed mesh stays closed. False with an error. */
bool face_paint_apply(ThreeMfResource *object, const char *path, Report *report);

#endif
