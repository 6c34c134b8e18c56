/* One image joined from tiles, each of which covers one square of texture coordinates. */
#ifndef VITRINE_MODEL_IMAGE_MOSAIC_H
#define VITRINE_MODEL_IMAGE_MOSAIC_H

#include "model/image/image.h"

enum { MOSAIC_MOST_TEXELS = 8192 * 8192 };

typedef struct MosaicTile {
    const Image *image;
    int column, row;
} MosaicTile;

/* Every tile gets the size of the largest, or less if all together would be too large. Squares with
 * no tile get the first one's mean colour. NULL when memory runs out. */
Image *mosaic_join(const MosaicTile *tiles, size_t count);

#endif
