/* Finds and reads the material libraries that an OBJ file names. */
#ifndef VITRINE_FORMATS_OBJ_OBJ_LIBRARIES_H
#define VITRINE_FORMATS_OBJ_OBJ_LIBRARIES_H

#include "assets/assets.h"
#include "formats/obj/material_names.h"

/* What follows one `mtllib`. */
typedef struct LibraryStatement {
    Span names;
    size_t line;
} LibraryStatement;

/* Defines the materials in `names`, and warns of what cannot be found. This runs after the whole
 * model has been read, so it does not matter where in it the statements stand. */
void obj_libraries_read(const LibraryStatement *statements, size_t count, MaterialNames *names,
                        Assets *assets);

#endif
