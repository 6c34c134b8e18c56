/* Commands that make a primitive, such as "sphere 1 32 16". */
#ifndef VITRINE_MODEL_COMMAND_H
#define VITRINE_MODEL_COMMAND_H

#include "model/assets.h"
#include "model/shapes.h"

/* It points into the text that it was parsed from. */
typedef struct Command {
    bool (*shape)(Draft *draft, const ShapeSize *size); /* NULL for patches */
    ShapeSize size;
    Span file;
} Command;

/* False, with an error at `place` that gives the right form. */
bool command_parse(const char *text, Command *command, Place place, Report *report);

/* A patch file is looked for from `place`'s file, or else from the current folder.
 * Returns a mesh that the caller releases, or NULL with an error. */
Mesh *command_run(const Command *command, Assets *assets, Place place, Report *report);

#endif
