/* STL, as text or binary. */
#ifndef VITRINE_FORMATS_STL_STL_H
#define VITRINE_FORMATS_STL_STL_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

/* By its head, for a file whose name does not tell. */
bool stl_recognize(const InputFile *file);

/* Like obj_read, from the whole file, which it may alter or replace. Facet normals are ignored:
 * they are often zero, and a scan would look faceted. */
bool stl_read(Bytes *file, Draft *draft, Assets *assets);

#endif
