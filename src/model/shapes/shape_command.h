/* Commands that make a primitive, such as "sphere 1 32 16". */
#ifndef VITRINE_MODEL_SHAPES_SHAPE_COMMAND_H
#define VITRINE_MODEL_SHAPES_SHAPE_COMMAND_H

#include "model/assets/assets.h"
#include "model/shapes/shapes.h"

/* It points into the text that it was parsed from. */
typedef struct ShapeCommand {
    bool (*shape)(Draft *draft, const ShapeSize *size); /* NULL for patches */
    ShapeSize size;
    Span file;
} ShapeCommand;

/* False, with an error at `place` that gives the right form. */
bool shape_command_parse(const char *text, ShapeCommand *command, Place place, Report *report);

/* A patch file is looked for from `place`'s file, or else from the current folder.
 * Returns a mesh that the caller releases, or NULL with an error. */
Mesh *shape_command_run(const ShapeCommand *command, Assets *assets, Place place, Report *report);

#endif
