/* In the helper: Assimp's nodes and meshes as a draft, in the file's own units and axes. */
#ifndef VITRINE_FORMATS_ASSIMP_HELPER_GEOMETRY_H
#define VITRINE_FORMATS_ASSIMP_HELPER_GEOMETRY_H

#include "formats/assimp/assimp_library.h"
#include "model/mesh/draft.h"

bool helper_fill_draft(const Assimp *assimp, const struct aiScene *scene, Draft *draft);

#endif
