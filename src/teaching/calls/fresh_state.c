#include "teaching/calls/fresh_state.h"

#include "render/gpu/gl.h"
#include "scene/core/light.h"

static const GLfloat BLACK[] = {0, 0, 0, 1};

static int units_of(int gl_version)
{
    return gl_version >= 13 ? 2 : 1;
}

static void empty_stack(GLenum stack, GLenum depth_name)
{
    GLint depth = 1;
    glMatrixMode(stack);
    for (glGetIntegerv(depth_name, &depth); depth > 1; depth--) {
        glPopMatrix();
    }
    glLoadIdentity();
}

static void empty_stacks(int gl_version)
{
    for (int unit = units_of(gl_version); unit-- > 0;) {
        gl_select_unit(unit);
        empty_stack(GL_TEXTURE, GL_TEXTURE_STACK_DEPTH);
    }
    empty_stack(GL_PROJECTION, GL_PROJECTION_STACK_DEPTH);
    empty_stack(GL_MODELVIEW, GL_MODELVIEW_STACK_DEPTH);
}

static void reset_lighting(int gl_version)
{
    static const GLfloat WHITE[] = {1, 1, 1, 1};
    for (GLenum light = GL_LIGHT0; light < GL_LIGHT0 + MOST_LIGHTS; light++) {
        glDisable(light);
        glLightfv(light, GL_AMBIENT, BLACK);
        glLightfv(light, GL_DIFFUSE, light == GL_LIGHT0 ? WHITE : BLACK);
        glLightfv(light, GL_SPECULAR, light == GL_LIGHT0 ? WHITE : BLACK);
        glLightfv(light, GL_POSITION, (const GLfloat[]){0, 0, 1, 0});
        glLightfv(light, GL_SPOT_DIRECTION, (const GLfloat[]){0, 0, -1});
        glLightf(light, GL_SPOT_CUTOFF, 180);
        glLightf(light, GL_SPOT_EXPONENT, 0);
        glLightf(light, GL_LINEAR_ATTENUATION, 0);
        glLightf(light, GL_QUADRATIC_ATTENUATION, 0);
    }
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_FALSE);
    if (gl_version >= 12) {
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SINGLE_COLOR);
    }
    glColorMaterial(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE);
    glMaterialfv(GL_FRONT_AND_BACK, GL_EMISSION, BLACK);
}

void fresh_state_begin(int gl_version)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    empty_stacks(gl_version);
    reset_lighting(gl_version);
    for (int unit = units_of(gl_version); unit-- > 0;) {
        gl_select_unit(unit);
        glBindTexture(GL_TEXTURE_2D, 0);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE);
        for (GLenum coordinate = GL_S; coordinate <= GL_Q; coordinate++) {
            glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, GL_EYE_LINEAR);
        }
    }

    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ZERO);
    glAlphaFunc(GL_ALWAYS, 0);
    glStencilFunc(GL_ALWAYS, 0, ~0U);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glPolygonOffset(0, 0);
    glFrontFace(GL_CCW);
    glCullFace(GL_BACK);
    glPointSize(1);
    glFogi(GL_FOG_MODE, GL_EXP);
    glFogfv(GL_FOG_COLOR, BLACK);
    glNormal3f(0, 0, 1);
    glTexCoord2f(0, 0);
}

void fresh_state_end(int gl_version)
{
    empty_stacks(gl_version);
    glPopClientAttrib();
    glPopAttrib();
}
