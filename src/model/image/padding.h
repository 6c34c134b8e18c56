/* Spreads some of an image's texels over the others. */
#ifndef VITRINE_MODEL_IMAGE_PADDING_H
#define VITRINE_MODEL_IMAGE_PADDING_H

#include "model/image/image.h"

/* `is_kept` has a flag for each texel. Each of the others takes the mean of the kept ones in the
 * smallest mipmap texel that has any, so every mipmap level is a mean of kept texels alone.
 * False, with the image as it was, when memory runs out. */
bool image_pad(Image *image, const bool *is_kept);

#endif
