/* glTF 2.0, as JSON or as GLB. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_H
#define VITRINE_FORMATS_GLTF_GLTF_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

bool gltf_recognize(Bytes head);

/* It may alter the file's bytes. */
bool gltf_read(Bytes *file, Draft *draft, Assets *assets);

#endif
