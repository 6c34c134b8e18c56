/* OFF, Geomview's list of vertices and faces, with colours on either. */
#ifndef VITRINE_FORMATS_OFF_OFF_H
#define VITRINE_FORMATS_OFF_OFF_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

/* It may alter the file's bytes. */
bool off_read(Bytes *file, Draft *draft, Assets *assets);

#endif
