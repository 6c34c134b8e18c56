/* Works out which way is up in a bare model. */
#ifndef VITRINE_STUDIO_UPRIGHT_H
#define VITRINE_STUDIO_UPRIGHT_H

#include "model/mesh.h"

/* `asked` wins unless it is UP_AUTO. */
UpChoice upright_choose(const Mesh *mesh, UpAxis asked);

#endif
