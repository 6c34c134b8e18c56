#include "render/gpu/offscreen.h"

#include "base/core/array.h"

static bool create(Offscreen *offscreen, const Plan *plan)
{
    glGenTextures(1, &offscreen->color);
    glBindTexture(GL_TEXTURE_2D, offscreen->color);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, offscreen->width, offscreen->height, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S,
                    plan->has_gl_12 ? GL_CLAMP_TO_EDGE : GL_CLAMP);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T,
                    plan->has_gl_12 ? GL_CLAMP_TO_EDGE : GL_CLAMP);
    glBindTexture(GL_TEXTURE_2D, 0);
    if (!plan->framebuffer_objects) {
        return !gl_ran_out_of_memory();
    }

    glGenRenderbuffersEXT(1, &offscreen->depth);
    glBindRenderbufferEXT(GL_RENDERBUFFER_EXT, offscreen->depth);
    glRenderbufferStorageEXT(GL_RENDERBUFFER_EXT, GL_DEPTH_COMPONENT24, offscreen->width,
                             offscreen->height);

    glGenFramebuffersEXT(1, &offscreen->framebuffer);
    glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, offscreen->framebuffer);
    glFramebufferTexture2DEXT(GL_FRAMEBUFFER_EXT, GL_COLOR_ATTACHMENT0_EXT, GL_TEXTURE_2D,
                              offscreen->color, 0);
    glFramebufferRenderbufferEXT(GL_FRAMEBUFFER_EXT, GL_DEPTH_ATTACHMENT_EXT, GL_RENDERBUFFER_EXT,
                                 offscreen->depth);
    const GLenum status = glCheckFramebufferStatusEXT(GL_FRAMEBUFFER_EXT);
    glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, 0);
    return !gl_ran_out_of_memory() && status == GL_FRAMEBUFFER_COMPLETE_EXT;
}

bool offscreen_begin(Offscreen *offscreen, int width, int height, const Plan *plan)
{
    width = plan->needs_powers_of_two ? (int)array_power_of_two_above((size_t)width - 1) : width;
    height = plan->needs_powers_of_two ? (int)array_power_of_two_above((size_t)height - 1) : height;
    const Offscreen wanted = {.width = width, .height = height};
    if (offscreen->width != width || offscreen->height != height) {
        offscreen_release(offscreen);
        *offscreen = wanted;
        if (int_max(width, height) <= plan->largest_texture && !create(offscreen, plan)) {
            /* The size stays, so that it is not tried again every frame. */
            offscreen_release(offscreen);
            *offscreen = wanted;
        }
    }
    if (offscreen->framebuffer) {
        glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, offscreen->framebuffer);
    }
    return offscreen->color != 0;
}

void offscreen_show(const Offscreen *offscreen, Rect from, Rect to)
{
    static const float CORNERS[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    glViewport(0, 0, to.width, to.height);
    glPushAttrib(GL_ENABLE_BIT | GL_TEXTURE_BIT);
    glDisable(GL_DEPTH_TEST);
    if (offscreen->framebuffer) {
        glDisable(GL_MULTISAMPLE); /* OpenGL 1.1 has no such thing */
    }
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, offscreen->color);
    if (offscreen->framebuffer) {
        glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, 0);
    } else {
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, from.width, from.height);
    }
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    gl_load_matrix(GL_TEXTURE, glms_mat4_identity());
    gl_load_matrix(GL_PROJECTION, glms_ortho(0, 1, 0, 1, -1, 1));
    gl_load_matrix(GL_MODELVIEW, glms_mat4_identity());
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        /* Half a texel short, or the filter would reach what lies beside the picture. */
        glTexCoord2f(CORNERS[i][0] * ((float)from.width - 0.5F) / (float)offscreen->width,
                     CORNERS[i][1] * ((float)from.height - 0.5F) / (float)offscreen->height);
        glVertex2fv(CORNERS[i]);
    }
    glEnd();
    glPopAttrib();
}

void offscreen_release(Offscreen *offscreen)
{
    if (offscreen->framebuffer) {
        glDeleteFramebuffersEXT(1, &offscreen->framebuffer);
        glDeleteRenderbuffersEXT(1, &offscreen->depth);
    }
    glDeleteTextures(1, &offscreen->color);
    *offscreen = (Offscreen){0};
}
