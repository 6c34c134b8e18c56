/* Works out which way is up in a bare model. */
#ifndef VITRINE_SCENE_STUDIO_UPRIGHT_H
#define VITRINE_SCENE_STUDIO_UPRIGHT_H

#include "model/mesh/mesh.h"

/* `asked` wins unless it is UP_AUTO. */
UpChoice upright_choose(const Mesh *mesh, UpAxis asked);

#endif
