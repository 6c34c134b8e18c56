/* The studio's floor: a disc that fades into the background. */
#ifndef VITRINE_SCENE_STUDIO_FLOOR_H
#define VITRINE_SCENE_STUDIO_FLOOR_H

#include "base/core/report.h"
#include "model/mesh/mesh.h"

/* Under `light` it looks as it should; if that is NULL, it is unlit. Returns a mesh that the caller
 * releases, or NULL with an error. */
Mesh *floor_create(float height, vec3s center_color, vec3s background, const vec3s *light,
                   Report *report);

#endif
