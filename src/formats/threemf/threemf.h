/* 3MF: a zip of XML parts, with the materials and production extensions. */
#ifndef VITRINE_FORMATS_THREEMF_THREEMF_H
#define VITRINE_FORMATS_THREEMF_THREEMF_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

bool threemf_recognize(const Archive *archive);

/* The assets' finder has the package. */
bool threemf_read(Draft *draft, Assets *assets);

#endif
