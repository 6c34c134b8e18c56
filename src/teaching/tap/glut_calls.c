#include "teaching/tap/glut_calls.h"

#include "teaching/tap/audit.h"
#include "teaching/tap/publish.h"

#include <GL/glut.h>

static bool has_idle_function; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

/* GLUT has made the window's context the current one. */
static void on_display(void)
{
    Context *context = context_current();
    if (!context || !context->display) {
        return;
    }
    audit_begin_display(context);
    context->display();
    /* It may have gone on to another window, or destroyed this one. */
    if (context != context_current()) {
        return;
    }
    audit_end_display(context);
    publish_after_display(context);
    const Channel *channel = host_channel();
    if (channel->asks_for_frames && context->audit.displays < channel->last_frame) {
        REAL(glutPostRedisplay)();
    }
}

static void publish_what_is_left(void)
{
    publish_at_rest(false);
}

void glutDisplayFunc(void (*callback)(void))
{
    Context *context = context_current();
    if (context && callback) {
        context->display = callback;
        host_call_at_exit(publish_what_is_left);
    }
    REAL(glutDisplayFunc)(context && callback ? on_display : callback);
}

void glutIdleFunc(void (*callback)(void))
{
    has_idle_function = callback != NULL;
    REAL(glutIdleFunc)(callback);
}

void glut_calls_rest(void)
{
    if (context_current()) {
        host_channel()->pulse++;
        publish_at_rest(has_idle_function);
    }
}
