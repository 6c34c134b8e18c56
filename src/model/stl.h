/* STL, as text or binary. */
#ifndef VITRINE_MODEL_STL_H
#define VITRINE_MODEL_STL_H

#include "model/assets.h"
#include "model/draft.h"

/* For a file whose name does not tell. */
bool stl_recognize(Bytes file);

/* Like obj_read. Facet normals are ignored: they are often zero, and a scan would look faceted. */
bool stl_read(Bytes *file, Draft *draft, Assets *assets);

#endif
