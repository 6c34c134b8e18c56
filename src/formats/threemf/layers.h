/* A triangle's properties as layers of colours and textures, and how 3MF blends those. */
#ifndef VITRINE_FORMATS_THREEMF_LAYERS_H
#define VITRINE_FORMATS_THREEMF_LAYERS_H

#include "formats/threemf/threemf_part.h"

typedef struct Layer {
    ThreeMfResource *group;      /* of materials, colours or texture coordinates */
    ThreeMfProperty *corners[3]; /* in that one's list */
    bool multiplies;

    /* For texture coordinates, once the caller has loaded their image. */
    const ThreeMfResource *texture;
    Map map;
} Layer;

/* From the bottom. An ordinary property is one layer. */
typedef struct Layers {
    Layer items[THREEMF_MOST_LAYERS];
    size_t count;
} Layers;

/* From a group and three places in its list. False if any of it is not in the file. */
bool layers_find(const ThreeMfPart *part, ThreeMfResource *group, const uint32_t places[3],
                 Layers *layers);

static inline bool layer_is_texture(const Layer *layer)
{
    return layer->group->kind == THREEMF_TEXCOORDS;
}

/* The colour and opacity where the corners have those weights. */
vec4s layers_blend(const Layers *layers, vec3s weights);

/* An image of the blend, whose bottom left, bottom right and top left are the three corners. NULL
 * when memory runs out. */
Image *layers_bake(const Layers *layers, int width, int height);

#endif
