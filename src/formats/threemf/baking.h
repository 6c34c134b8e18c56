/* A material has one texture, so layers that include any are blended into an image beforehand. */
#ifndef VITRINE_FORMATS_THREEMF_BAKING_H
#define VITRINE_FORMATS_THREEMF_BAKING_H

#include "formats/threemf/palette.h"

/* For several layers, of which at least one is a texture. False with an error. */
bool baking_coat(Palette *palette, const ThreeMfPart *part, Layers *layers, size_t line,
                 Coat *coat);

#endif
