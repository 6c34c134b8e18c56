/* One primitive of a glTF mesh, put in the draft where one node has it. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_PRIMITIVE_H
#define VITRINE_FORMATS_GLTF_GLTF_PRIMITIVE_H

#include "formats/gltf/gltf_vertices.h"

/* `draco` may be NULL. */
bool gltf_add_primitive(const Gltf *gltf, GltfItem primitive, const DracoMesh *draco,
                        GltfLook *look, const GltfPlacement *placement);

#endif
