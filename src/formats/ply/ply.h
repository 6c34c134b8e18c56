/* PLY, as text or binary: meshes, edges and point clouds, with colours, normals and textures. */
#ifndef VITRINE_FORMATS_PLY_PLY_H
#define VITRINE_FORMATS_PLY_PLY_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

bool ply_recognize(Bytes file);

/* Like stl_read. */
bool ply_read(Bytes *file, Draft *draft, Assets *assets);

#endif
