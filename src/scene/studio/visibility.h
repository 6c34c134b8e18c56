/* The last net under a bare model: whatever its file says, there has to be something to see. */
#ifndef VITRINE_SCENE_STUDIO_VISIBILITY_H
#define VITRINE_SCENE_STUDIO_VISIBILITY_H

#include "base/core/report.h"
#include "model/assets/assets.h"
#include "model/mesh/mesh.h"

/* If all of it would be invisible or black, this repairs that or at least warns of the cause. */
void visibility_ensure(Mesh *mesh, Assets *assets, Place place, Report *report);

#endif
