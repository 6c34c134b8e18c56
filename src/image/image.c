#include "image/image.h"

#include "base/limits.h"

#include <stb_image.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *size_refusal(int width, int height)
{
    static _Thread_local char phrase[128];
    snprintf(phrase, sizeof phrase, "%dx%d is past the limit of %d pixels a side and %d in all",
             width, height, LIMIT_IMAGE_SIDE, LIMIT_IMAGE_PIXELS);
    return phrase;
}

Image *image_decode(Bytes file, const char **why)
{
    const stbi_uc *data = (const stbi_uc *)file.data;
    int width = 0;
    int height = 0;
    int channels = 0;
    if (!stbi_info_from_memory(data, (int)file.size, &width, &height, &channels)) {
        *why = "it is damaged, too large, or not PNG, JPEG, TGA, BMP, GIF, PSD, HDR or PNM";
        return NULL;
    }
    /* A BMP that is stored top row first has a negative height. */
    const long long rows = llabs((long long)height);
    if (width <= 0 || rows == 0 || width > LIMIT_IMAGE_SIDE || rows > LIMIT_IMAGE_SIDE ||
        width * rows > LIMIT_IMAGE_PIXELS) {
        *why = size_refusal(width, height);
        return NULL;
    }

    stbi_set_flip_vertically_on_load_thread(1);
    uint8_t *pixels =
        stbi_load_from_memory(data, (int)file.size, &width, &height, &channels, IMAGE_CHANNELS);
    if (!pixels) {
        const char *reason = stbi_failure_reason();
        *why = reason && strcmp(reason, "outofmem") == 0 ? "out of memory" : "it is damaged";
        return NULL;
    }
    Image *image = malloc(sizeof *image);
    if (!image) {
        stbi_image_free(pixels);
        *why = "out of memory";
        return NULL;
    }
    *image = (Image){.width = width, .height = height, .pixels = pixels};
    return image;
}

void image_release(Image *image)
{
    if (image) {
        stbi_image_free(image->pixels);
        free(image->path);
        free(image);
    }
}
