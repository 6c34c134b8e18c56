/* What follows map_Kd and its kin in a material library: options, then a file's name. */
#ifndef VITRINE_FORMATS_OBJ_MAP_STATEMENT_H
#define VITRINE_FORMATS_OBJ_MAP_STATEMENT_H

#include "base/core/span.h"
#include "model/mesh/material.h"

typedef struct MapStatement {
    Map map; /* all but the image */
    ImageRecipe recipe;
    bool is_sphere_map;
    Span file; /* may hold spaces, and may end in a comment */
} MapStatement;

MapStatement map_statement_parse(Span arguments, ImageUse use);

#endif
