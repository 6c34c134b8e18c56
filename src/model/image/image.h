/* Pictures in memory, as textures need them. */
#ifndef VITRINE_MODEL_IMAGE_IMAGE_H
#define VITRINE_MODEL_IMAGE_IMAGE_H

#include "base/core/rect.h"

#include <stddef.h>
#include <stdint.h>

enum { IMAGE_CHANNELS = 4, IMAGE_ALPHA = 3 };

/* What an image's alpha asks of the renderer. */
typedef enum Coverage {
    COVERAGE_SOLID,   /* nothing */
    COVERAGE_CUT_OUT, /* the alpha test: leaves, fences */
    COVERAGE_SMOOTH,  /* blending, as glass */
    COVERAGE_NONE,    /* clear all over */
} Coverage;

/* How a texture looks up close. */
typedef enum Magnifying { MAGNIFY_AUTO, MAGNIFY_SMOOTH, MAGNIFY_SHARP } Magnifying;

typedef struct Image {
    int width, height;
    uint8_t *pixels; /* RGBA, bottom row first as in OpenGL; four bytes a texel align any row */
    Coverage coverage;
    float mean_alpha;
    Magnifying magnifying; /* as its model asks */
    bool is_sharp;         /* up close, its texels are squares */
    Rect tiles; /* the squares of texture coordinates that it spans, if it was joined from tiles */
    struct Original *original; /* owned; NULL unless it is a photograph, as photo.h has them */
    char *path;                /* where it was found; NULL if it was computed */
    size_t id; /* its place among a scene's images, by which the renderer finds its texture */
} Image;

/* Clear black. NULL when memory runs out. */
Image *image_create(int width, int height);

/* The same round pixels from malloc, which it takes over in any case. */
Image *image_adopt(uint8_t *pixels, int width, int height);

/* Files mostly have the top row first. */
void image_flip(Image *image);

/* A copy of the pixels at another size, for the caller to free. NULL when memory runs out. */
uint8_t *image_resized(const Image *image, int width, int height);
/* Halves its sides that many times, rounding up. False, with no change, when memory runs out. */
bool image_reduce(Image *image, int halvings);

/* Keeps one texel of it. */
void image_forget(Image *image);

/* Trades pixels and sizes. */
void image_swap_pixels(Image *a, Image *b);

void image_release(Image *image);

static inline int image_reduced_side(int side, int halvings)
{
    return ((side - 1) >> halvings) + 1;
}

static inline size_t image_texel_count(const Image *image)
{
    return (size_t)image->width * (size_t)image->height;
}

/* Coordinates wrap round, by at most one image. */
static inline uint8_t *image_texel(const Image *image, int x, int y)
{
    const size_t column = (size_t)((x + image->width) % image->width);
    const size_t row = (size_t)((y + image->height) % image->height);
    return image->pixels + (row * (size_t)image->width + column) * IMAGE_CHANNELS;
}

#endif
