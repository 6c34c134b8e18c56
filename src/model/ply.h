/* PLY, as text or binary: meshes, edges and point clouds, with colours, normals and textures. */
#ifndef VITRINE_MODEL_PLY_H
#define VITRINE_MODEL_PLY_H

#include "model/assets.h"
#include "model/draft.h"

bool ply_recognize(Bytes file);

/* Like stl_read. */
bool ply_read(Bytes *file, Draft *draft, Assets *assets);

#endif
