/* The studio's floor: a disc that fades into the background. */
#ifndef VITRINE_STUDIO_FLOOR_H
#define VITRINE_STUDIO_FLOOR_H

#include "base/report.h"
#include "model/mesh.h"

/* Under `light` it looks as it should; if that is NULL, it is unlit. Returns a mesh that the caller
 * releases, or NULL with an error. */
Mesh *floor_create(float height, vec3s center_color, vec3s background, const vec3s *light,
                   Report *report);

#endif
