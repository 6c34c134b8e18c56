/* Puts in the draft every mesh of a glTF file's scene, once for each place that it has there. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_SCENE_H
#define VITRINE_FORMATS_GLTF_GLTF_SCENE_H

#include "formats/gltf/gltf_document.h"

bool gltf_read_scene(const Gltf *gltf);

#endif
