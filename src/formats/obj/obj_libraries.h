/* Finds and reads the material libraries that an OBJ file names. */
#ifndef VITRINE_FORMATS_OBJ_OBJ_LIBRARIES_H
#define VITRINE_FORMATS_OBJ_OBJ_LIBRARIES_H

#include "formats/obj/material_names.h"
#include "model/assets/assets.h"

/* What follows one `mtllib`. */
typedef struct LibraryStatement {
    Span names;
    size_t line;
} LibraryStatement;

/* All that a model says of materials. Starts zeroed; its owner frees both arrays. */
typedef struct Libraries {
    ARRAY(LibraryStatement) named;
    /* What it defines itself, as the text of a library with each statement on its own line. */
    ARRAY(char) own_text;
    size_t own_lines;
} Libraries;

/* False when memory runs out. */
bool obj_libraries_add_own(Libraries *libraries, Span statement, size_t line);

/* Defines the materials in `names`, and warns of what cannot be found. This runs after the whole
 * model has been read, so it does not matter where in it the statements stand. */
void obj_libraries_read(Libraries *libraries, MaterialNames *names, Assets *assets);

#endif
