#include "render/tile_masks.h"

#include <string.h>

static void set_sampling(GLenum target, GLint wrap)
{
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
}

/* Every face's view looks along its own -Z, so one cube map serves all six. */
static void make_cube(TileMasks *masks)
{
    glGenTextures(1, &masks->cube);
    glBindTexture(GL_TEXTURE_CUBE_MAP, masks->cube);
    set_sampling(GL_TEXTURE_CUBE_MAP, GL_CLAMP_TO_EDGE);
    for (GLenum face = GL_TEXTURE_CUBE_MAP_POSITIVE_X; face <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
         face++) {
        const GLubyte alpha = face == GL_TEXTURE_CUBE_MAP_NEGATIVE_Z ? UINT8_MAX : 0;
        glTexImage2D(face, 0, GL_ALPHA8, 1, 1, 0, GL_ALPHA, GL_UNSIGNED_BYTE, &alpha);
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

GLenum tile_masks_bind(TileMasks *masks, const ShadowLayout *layout, size_t tile,
                       mat4s *mask_from_world)
{
    if (layout->shape == SHAPE_CUBE) {
        if (!masks->cube) {
            make_cube(masks);
        }
        glBindTexture(GL_TEXTURE_CUBE_MAP, masks->cube);
        *mask_from_world = layout->tiles[tile].view.eye_from_world;
        return GL_TEXTURE_CUBE_MAP;
    }
    for (size_t i = 0; i < CASCADE_TILES; i++) {
        if (!rect_equal(masks->cells[i], layout->tiles[i].cells)) {
            make_cascades(masks, layout);
        }
    }
    glBindTexture(GL_TEXTURE_2D, masks->cascades[tile]);
    *mask_from_world = shadow_layout_choice_from_world(layout, 0);
    return GL_TEXTURE_2D;
}

void tile_masks_release(TileMasks *masks)
{
    glDeleteTextures(1, &masks->cube);
    glDeleteTextures(COUNT_OF(masks->cascades), masks->cascades);
    *masks = (TileMasks){0};
}
