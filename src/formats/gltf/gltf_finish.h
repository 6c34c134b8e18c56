/* Makes a material look like metal or gloss: a highlight, and a studio to mirror. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_FINISH_H
#define VITRINE_FORMATS_GLTF_GLTF_FINISH_H

#include "model/assets/assets.h"
#include "model/image/finish.h"
#include "model/mesh/material.h"

typedef struct GltfFinish {
    Finish even; /* unless there is a map */
    Map map;     /* as IMAGE_AS_FINISH has it */
    float coat, coat_roughness;
    bool has_vertex_colors; /* which a mirror image cannot be tinted by */
} GltfFinish;

/* The material has its base colour and that one's map. */
void gltf_finish_apply(GltfFinish finish, Material *material, Assets *assets);

#endif
