/* A scan's texture is an atlas: charts of colour on a blank ground that no face uses. Mipmaps would
 * mix that ground into the charts' edges, and draw it as a grid over the model. */
#ifndef VITRINE_SCENE_CORE_ATLASES_H
#define VITRINE_SCENE_CORE_ATLASES_H

#include "scene/core/scene.h"

/* Paints over the ground of every such image with the colours of the charts beside it. An image for
 * which there is no memory stays as it is. */
void scene_pad_atlases(Scene *scene);

/* The same for a new copy of one of its photographs. It only reads the scene. */
void scene_pad_copy(const Scene *scene, const Image *photo, Image *copy);

#endif
