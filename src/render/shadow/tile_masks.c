#include "render/shadow/tile_masks.h"

#include <string.h>

static void set_sampling(GLenum target, GLint wrap)
{
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
}

static void make_cubes(TileMasks *masks)
{
    glGenTextures(CUBE_FACES, masks->cubes);
    for (GLenum tile = 0; tile < CUBE_FACES; tile++) {
        glBindTexture(GL_TEXTURE_CUBE_MAP, masks->cubes[tile]);
        set_sampling(GL_TEXTURE_CUBE_MAP, GL_CLAMP_TO_EDGE);
        for (GLenum face = 0; face < CUBE_FACES; face++) {
            /* GL has each axis's positive face first, and our tiles the negative. */
            const GLubyte alpha = face == (tile ^ 1U) ? UINT8_MAX : 0;
            glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_ALPHA8, 1, 1, 0, GL_ALPHA,
                         GL_UNSIGNED_BYTE, &alpha);
        }
    }
}

static void make_cascades(TileMasks *masks, const ShadowLayout *layout)
{
    GLubyte alphas[CASCADE_GRID][CASCADE_GRID];
    if (!masks->cascades[0]) {
        glGenTextures(COUNT_OF(masks->cascades), masks->cascades);
    }
    for (size_t mask = 0; mask < COUNT_OF(masks->cascades); mask++) {
        memset(alphas, 0, sizeof alphas);
        /* The tile's own patch, less those of the finer ones. */
        for (size_t tile = mask; tile < CASCADE_TILES; tile++) {
            const Rect cells = masks->cells[tile] = layout->tiles[tile].cells;
            for (int y = cells.y; y < cells.y + cells.height; y++) {
                memset(&alphas[y][cells.x], tile == mask ? UINT8_MAX : 0, (size_t)cells.width);
            }
        }
        const GLfloat border[4] = {0, 0, 0, mask == BESIDE_CASCADES ? 1.0F : 0.0F};
        glBindTexture(GL_TEXTURE_2D, masks->cascades[mask]);
        set_sampling(GL_TEXTURE_2D, GL_CLAMP_TO_BORDER);
        glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, border);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA8, CASCADE_GRID, CASCADE_GRID, 0, GL_ALPHA,
                     GL_UNSIGNED_BYTE, alphas);
    }
}

GLenum tile_masks_bind(TileMasks *masks, const ShadowLayout *layout, size_t tile)
{
    if (layout->shape == SHAPE_CUBE) {
        if (!masks->cubes[0]) {
            make_cubes(masks);
        }
        glBindTexture(GL_TEXTURE_CUBE_MAP, masks->cubes[tile]);
        return GL_TEXTURE_CUBE_MAP;
    }
    for (size_t i = 0; i < CASCADE_TILES; i++) {
        if (!rect_equal(masks->cells[i], layout->tiles[i].cells)) {
            make_cascades(masks, layout);
        }
    }
    glBindTexture(GL_TEXTURE_2D, masks->cascades[tile]);
    return GL_TEXTURE_2D;
}

void tile_masks_release(TileMasks *masks)
{
    glDeleteTextures(CUBE_FACES, masks->cubes);
    glDeleteTextures(COUNT_OF(masks->cascades), masks->cascades);
    *masks = (TileMasks){0};
}
