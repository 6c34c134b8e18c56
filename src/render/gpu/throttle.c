#include "render/gpu/throttle.h"

enum { STEPS_A_MARKER = 6 };

/* The marker is an empty occlusion query. Asking for its result waits for what came before it,
 * where glFinish would wait for everything and leave the renderer idle. */
void throttle_step(Throttle *throttle)
{
    if (++throttle->steps % STEPS_A_MARKER == 0 && GLEW_VERSION_1_5) {
        GLuint unused = 0;
        if (throttle->marker) {
            glGetQueryObjectuiv(throttle->marker, GL_QUERY_RESULT, &unused);
        } else {
            glGenQueries(1, &throttle->marker);
        }
        glBeginQuery(GL_SAMPLES_PASSED, throttle->marker);
        glEndQuery(GL_SAMPLES_PASSED);
    }
    glFlush();
}

void throttle_release(Throttle *throttle)
{
    if (throttle->marker) {
        glDeleteQueries(1, &throttle->marker);
    }
    *throttle = (Throttle){0};
}
