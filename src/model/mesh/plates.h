/* A slicer's project may hold several plates side by side, each a print of its own. */
#ifndef VITRINE_MODEL_MESH_PLATES_H
#define VITRINE_MODEL_MESH_PLATES_H

#include "base/core/array.h"
#include "base/core/geometry.h"

typedef struct Plate {
    char *name; /* or NULL */
    bool is_used;
    Precise3 low, high; /* of what is on it, in the file's coordinates */
} Plate;

/* Plate 1 is the first item. */
typedef ARRAY(Plate) Plates;

/* Copies the name, which may be NULL. False when memory runs out. */
bool plates_add(Plates *plates, const char *name);

/* A position that is NaN is passed over. */
void plate_take_in(Plate *plate, Precise3 position);

/* The number of the next plate that has anything on it; or 0 after the last. */
size_t plates_next(const Plates *plates, size_t number);

void plates_release(Plates *plates);

#endif
