/* Clouds as plain text, one point a line: XYZ and PTS. */
#ifndef VITRINE_FORMATS_XYZ_XYZ_H
#define VITRINE_FORMATS_XYZ_XYZ_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

/* It may alter the file's bytes. */
bool xyz_read(Bytes *file, Draft *draft, Assets *assets);

#endif
