/* From one item of a 3MF's build, through its components and volumes, to named meshes. */
#ifndef VITRINE_FORMATS_THREEMF_PLACING_H
#define VITRINE_FORMATS_THREEMF_PLACING_H

#include "formats/threemf/package.h"
#include "formats/threemf/palette.h"

/* Starts zeroed but for the first four. */
typedef struct Placer {
    Package *package;
    const ThreeMfPart *start; /* the part that has the build, of whose objects the slicer speaks */
    const SlicerProject *project;
    Palette solids;
    Palette aids; /* for modifiers and the like; it has a draft once there is one of those */
} Placer;

/* False with an error. */
bool placer_add_item(Placer *placer, const ThreeMfUse *item);

#endif
