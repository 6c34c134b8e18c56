/* What a slicer has saved beside the model in a 3MF: names, filaments, roles and plates. */
#ifndef VITRINE_FORMATS_SLICERS_PROJECT_H
#define VITRINE_FORMATS_SLICERS_PROJECT_H

#include "base/core/array.h"
#include "base/core/geometry.h"
#include "base/core/name_table.h"

#include <stdint.h>

enum { MOST_FILAMENTS = 255 };

/* All but the first only guide the slicer, and are not part of the model. */
typedef enum Role {
    ROLE_SOLID,
    ROLE_NEGATIVE,
    ROLE_MODIFIER,
    ROLE_BLOCKER,
    ROLE_SUPPORT,
    ROLE_COUNT
} Role;

/* How something is printed. Zeroed, it leaves both to whatever holds it. */
typedef struct Printing {
    Role role;
    uint32_t filament; /* counting from 1 */
} Printing;

/* A piece of an object: one of its components, or else a run of its triangles. */
typedef struct SlicerVolume {
    char *name; /* or NULL */
    Printing printing;
    uint32_t component; /* the id of that one's object */
    uint32_t first_triangle, last_triangle;
    bool is_run;
} SlicerVolume;

typedef struct SlicerObject {
    char *name; /* or NULL */
    Printing printing;
    ARRAY(SlicerVolume) volumes;
    size_t solid_count; /* of those */
} SlicerObject;

/* The build's items that place one object are its instances, counting from 0. */
typedef struct SlicerInstance {
    uint32_t object, number;
} SlicerInstance;

/* PrusaSlicer lists no plates. It lays its beds out in a grid. */
typedef struct BedGrid {
    vec2s low, size; /* of the first bed, in millimetres; the size is 0 if there is no grid */
} BedGrid;

/* Starts zeroed, and stays so for a 3MF that no slicer has written. */
typedef struct SlicerProject {
    ARRAY(SlicerObject) objects;
    NameTable object_of_id;
    ARRAY(char *) plate_names; /* each may be NULL */
    NameTable plate_of_instance;
    BedGrid beds;
    uint32_t colors[MOST_FILAMENTS]; /* 0xRRGGBBAA, or 0 for a filament that has none */
} SlicerProject;

/* NULL when memory runs out. The pointer holds until the next is added. */
SlicerObject *project_add_object(SlicerProject *project, uint32_t id);

/* NULL if the project does not mention it. */
const SlicerObject *project_object(const SlicerProject *project, uint32_t id);

/* Puts it on the last plate. False when memory runs out. */
bool project_add_instance(SlicerProject *project, SlicerInstance instance);

/* The plate of the instance that stands at that place, counting from 1; or 0 if it is on none. */
size_t project_plate_of(const SlicerProject *project, SlicerInstance instance, vec2s millimetres);

/* As 0xRRGGBBAA. A filament that the project has no colour for gets one that sets it apart, but for
 * the first, which gets 0. */
uint32_t project_color(const SlicerProject *project, uint32_t filament);

/* The inner thing's, as far as it has its own. */
Printing printing_within(Printing outer, Printing inner);

void project_release(SlicerProject *project);

#endif
