#include "render/depth_map.h"

static void create_texture(DepthMap *map)
{
    static const GLfloat FARTHEST[4] = {1, 1, 1, 1};
    glGenTextures(1, &map->texture);
    glBindTexture(GL_TEXTURE_2D, map->texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, map->size, map->size, 0,
                 GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, NULL);

    /* A look-up gives not a depth but 1 if the coordinate's r is no deeper, else 0, in alpha.
     * With linear filtering the card blends four such answers. */
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE_ARB, GL_COMPARE_R_TO_TEXTURE_ARB);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC_ARB, GL_LEQUAL);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE_ARB, GL_ALPHA);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);

    /* Beside the map there are no casters. */
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FARTHEST);
}

static void create_framebuffer(DepthMap *map)
{
    glGenFramebuffersEXT(1, &map->framebuffer);
    glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, map->framebuffer);
    glFramebufferTexture2DEXT(GL_FRAMEBUFFER_EXT, GL_DEPTH_ATTACHMENT_EXT, GL_TEXTURE_2D,
                              map->texture, 0);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    const GLenum status = glCheckFramebufferStatusEXT(GL_FRAMEBUFFER_EXT);
    glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, 0);
    if (status != GL_FRAMEBUFFER_COMPLETE_EXT) {
        glDeleteFramebuffersEXT(1, &map->framebuffer);
        map->framebuffer = 0;
    }
}

void depth_map_prepare(DepthMap *map, int size, const Capabilities *capabilities)
{
    if (map->size == size) {
        return;
    }
    depth_map_release(map);
    map->size = size;
    create_texture(map);
    if (capabilities->has_framebuffer_objects) {
        create_framebuffer(map);
    }
}

static void draw_into(Rect viewport, View view, void (*draw)(void *context), void *context)
{
    glViewport(viewport.x, viewport.y, viewport.width, viewport.height);
    glDepthMask(GL_TRUE);
    glClear(GL_DEPTH_BUFFER_BIT);
    gl_load_matrix(GL_PROJECTION, view.clip_from_eye);
    gl_load_matrix(GL_MODELVIEW, view.eye_from_world);
    draw(context);
}

void depth_map_fill(const DepthMap *map, View view, Rect scratch, void (*draw)(void *context),
                    void *context)
{
    const Rect whole = {0, 0, map->size, map->size};
    if (map->framebuffer) {
        glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, map->framebuffer);
        draw_into(whole, view, draw, context);
        glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, 0);
        return;
    }
    for (int i = 0; i < rect_tile_count(whole, scratch.width, scratch.height); i++) {
        const Rect tile = rect_tile(whole, scratch.width, scratch.height, i);
        draw_into((Rect){scratch.x, scratch.y, tile.width, tile.height},
                  view_crop(view, map->size, map->size, tile, glms_vec2_zero()), draw, context);
        glBindTexture(GL_TEXTURE_2D, map->texture);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, tile.x, tile.y, scratch.x, scratch.y, tile.width,
                            tile.height);
    }
}

void depth_map_release(DepthMap *map)
{
    if (map->framebuffer) {
        glDeleteFramebuffersEXT(1, &map->framebuffer);
    }
    glDeleteTextures(1, &map->texture);
    *map = (DepthMap){0};
}
