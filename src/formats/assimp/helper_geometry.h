/* In the helper: Assimp's nodes and meshes as a draft, in the file's own units and axes. */
#ifndef VITRINE_FORMATS_ASSIMP_HELPER_GEOMETRY_H
#define VITRINE_FORMATS_ASSIMP_HELPER_GEOMETRY_H

#include "formats/assimp/helper_source.h"
#include "model/mesh/draft.h"

bool helper_fill_draft(const HelperSource *source, Draft *draft);

#endif
