#include "render/textures.h"

#include "base/rect.h"

#include <stb_image_resize.h>

#include <stdlib.h>

static bool upload(const Image *image, const Capabilities *capabilities)
{
    const int width = int_min(image->width, capabilities->largest_texture);
    const int height = int_min(image->height, capabilities->largest_texture);
    uint8_t *resized = NULL;
    if (width != image->width || height != image->height) {
        resized = array_allocate((size_t)width * (size_t)height, IMAGE_CHANNELS);
        if (!resized || !stbir_resize_uint8(image->pixels, image->width, image->height, 0, resized,
                                            width, height, 0, IMAGE_CHANNELS)) {
            free(resized);
            return false;
        }
    }
    /* Trilinear: linear within each of the two nearest mipmap levels, and between them. */
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 resized ? resized : image->pixels);
    free(resized);
    return true;
}

bool textures_upload(Textures *textures, const Assets *assets, const Capabilities *capabilities,
                     Report *report)
{
    textures->names = array_allocate(assets->images.count, sizeof *textures->names);
    if (!textures->names) {
        return report_out_of_memory(report, NOWHERE);
    }
    glGenTextures(1, &textures->white);
    glBindTexture(GL_TEXTURE_2D, textures->white);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 "\xFF\xFF\xFF\xFF");
    textures->count = assets->images.count;
    glGenTextures((GLsizei)textures->count, textures->names);
    for (size_t i = 0; i < textures->count; i++) {
        glBindTexture(GL_TEXTURE_2D, textures->names[i]);
        if (!upload(assets->images.items[i], capabilities)) {
            return report_out_of_memory(report, (Place){assets->images.items[i]->path, 0});
        }
    }
    return gl_check("loading textures", report);
}

void textures_bind(const Textures *textures, const Map *map)
{
    const GLint wrap = map->clamp ? GL_CLAMP_TO_EDGE : GL_REPEAT;
    glBindTexture(GL_TEXTURE_2D, textures->names[map->image->id]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
    const mat4s shifted = glms_translate_make(vec3_of(map->offset.x, map->offset.y, 0));
    gl_load_matrix(GL_TEXTURE, glms_scale(shifted, vec3_of(map->scale.x, map->scale.y, 1)));
}

void textures_release(Textures *textures)
{
    glDeleteTextures((GLsizei)textures->count, textures->names);
    glDeleteTextures(1, &textures->white);
    free(textures->names);
    *textures = (Textures){0};
}
