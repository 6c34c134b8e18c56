#include "render/shadow/depth_map.h"

static GLuint create_texture(const DepthMap *map, GLint internal_format, GLenum format, GLenum type)
{
    static const GLfloat FAR_AND_CLEAR[4] = {1, 1, 1, 1};
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, internal_format, map->width, map->height, 0, format, type, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);

    /* Beside the map there are no casters. */
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FAR_AND_CLEAR);
    return texture;
}

/* Returns the one that was bound before. */
static GLuint bind_framebuffer(GLuint framebuffer)
{
    GLint before = 0;
    glGetIntegerv(GL_FRAMEBUFFER_BINDING_EXT, &before);
    glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, framebuffer);
    return (GLuint)before;
}

static void create_framebuffer(DepthMap *map)
{
    glGenFramebuffersEXT(1, &map->framebuffer);
    const GLuint before = bind_framebuffer(map->framebuffer);
    glFramebufferTexture2DEXT(GL_FRAMEBUFFER_EXT, GL_DEPTH_ATTACHMENT_EXT, GL_TEXTURE_2D,
                              map->depth, 0);
    if (map->tint) {
        glFramebufferTexture2DEXT(GL_FRAMEBUFFER_EXT, GL_COLOR_ATTACHMENT0_EXT, GL_TEXTURE_2D,
                                  map->tint, 0);
    } else {
        glDrawBuffer(GL_NONE);
        glReadBuffer(GL_NONE);
    }
    const GLenum status = glCheckFramebufferStatusEXT(GL_FRAMEBUFFER_EXT);
    bind_framebuffer(before);
    if (status != GL_FRAMEBUFFER_COMPLETE_EXT) {
        glDeleteFramebuffersEXT(1, &map->framebuffer);
        map->framebuffer = 0;
    }
}

bool depth_map_create(DepthMap *map, int width, int height, bool tinted, const Plan *plan)
{
    *map = (DepthMap){.width = width, .height = height};
    map->depth = create_texture(map, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT);

    /* A look-up gives not a depth but 1 if the coordinate's r is no deeper, else 0, in alpha.
     * With linear filtering the card blends four such answers. */
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE_ARB, GL_COMPARE_R_TO_TEXTURE_ARB);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC_ARB, GL_LEQUAL);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE_ARB, GL_ALPHA);

    /* A card that blends the depths instead would make edges no softer, only misplaced. */
    if (!plan->filters_comparison) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    }

    if (tinted) {
        map->tint = create_texture(map, GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE);
    }
    if (gl_ran_out_of_memory()) {
        depth_map_release(map);
        return false;
    }
    if (plan->framebuffer_objects) {
        create_framebuffer(map);
    }
    return true;
}

static View crop(const DepthJob *job, Rect part)
{
    return view_crop(job->view, job->tile.width, job->tile.height, part, glms_vec2_zero());
}

static void draw_view(const DepthMap *map, const DepthJob *job, View view, Rect part)
{
    glClearColor(1, 1, 1, 1);
    glClear(GL_DEPTH_BUFFER_BIT | (map->tint ? GL_COLOR_BUFFER_BIT : 0));
    gl_load_matrix(GL_PROJECTION, view.clip_from_eye);
    gl_load_matrix(GL_MODELVIEW, view.eye_from_world);
    job->draw(job->context, crop(job, part));
}

static void fill_by_copying(const DepthMap *map, const DepthJob *job)
{
    const Rect scratch = job->scratch;
    for (int i = 0; i < rect_tile_count(job->stale, scratch.width, scratch.height); i++) {
        const Rect part = rect_tile(job->stale, scratch.width, scratch.height, i);
        glViewport(scratch.x, scratch.y, part.width, part.height);
        draw_view(map, job, crop(job, part), part);
        const GLuint textures[] = {map->depth, map->tint};
        for (size_t t = 0; t < COUNT_OF(textures) && textures[t]; t++) {
            glBindTexture(GL_TEXTURE_2D, textures[t]);
            glCopyTexSubImage2D(GL_TEXTURE_2D, 0, job->tile.x + part.x, job->tile.y + part.y,
                                scratch.x, scratch.y, part.width, part.height);
        }
    }
}

void depth_map_fill(const DepthMap *map, const DepthJob *job)
{
    if (!map->framebuffer) {
        fill_by_copying(map, job);
        return;
    }
    const GLuint before = bind_framebuffer(map->framebuffer);
    glViewport(job->tile.x, job->tile.y, job->tile.width, job->tile.height);
    glScissor(job->tile.x + job->stale.x, job->tile.y + job->stale.y, job->stale.width,
              job->stale.height);
    glEnable(GL_SCISSOR_TEST);
    draw_view(map, job, job->view, job->stale);
    glDisable(GL_SCISSOR_TEST);
    bind_framebuffer(before);
}

void depth_map_release(DepthMap *map)
{
    if (map->framebuffer) {
        glDeleteFramebuffersEXT(1, &map->framebuffer);
    }
    glDeleteTextures(1, &map->depth);
    glDeleteTextures(1, &map->tint);
    *map = (DepthMap){0};
}
