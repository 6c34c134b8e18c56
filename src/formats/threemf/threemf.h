/* 3MF: a zip of XML parts, with the materials and production extensions. */
#ifndef VITRINE_FORMATS_THREEMF_THREEMF_H
#define VITRINE_FORMATS_THREEMF_THREEMF_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

/* True if the zip has a model part. With `is_strict`, it must also have a package's relationships
 * at its root. */
bool threemf_recognize(const Archive *archive, bool is_strict);

/* The assets' finder has the package. */
bool threemf_read(Draft *draft, Assets *assets);

#endif
