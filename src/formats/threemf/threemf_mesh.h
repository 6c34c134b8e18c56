/* One object's triangles, with their colours and textures, put in the draft in one place. */
#ifndef VITRINE_FORMATS_THREEMF_THREEMF_MESH_H
#define VITRINE_FORMATS_THREEMF_THREEMF_MESH_H

#include "formats/threemf/threemf_part.h"
#include "model/assets/assets.h"
#include "model/mesh/draft.h"

/* Starts zeroed but for the first two. */
typedef struct ThreeMfPainter {
    Draft *draft;
    Assets *assets;            /* their finder has the package */
    uint32_t plain, by_vertex; /* materials of the draft, counting from 1; or 0 */
} ThreeMfPainter;

bool threemf_add_mesh(ThreeMfPainter *painter, const ThreeMfPart *part,
                      const ThreeMfResource *object, Affine transform, unsigned group);

#endif
