#include "teaching/tap/glut_calls.h"

#include "teaching/tap/audit.h"
#include "teaching/tap/publish.h"

#include <GL/glut.h>

enum { HEARTBEAT_MS = 100 };

/* What the program has told GLUT. */
typedef struct Callbacks {
    ARRAY(Function) displays; /* by the window's number */
    bool has_idle;
    unsigned timer_ms; /* of its last timer; 0 if it has set none */
    int heartbeat;     /* the number of the one that goes on */
} Callbacks;

static Callbacks callbacks; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

/* A program at rest would sleep in GLUT with no pulse, and look as if it hung. */
static void on_heartbeat(int number)
{
    if (number == callbacks.heartbeat) {
        REAL(glutTimerFunc)(HEARTBEAT_MS, on_heartbeat, number);
    }
}

static void ask_unless_displayed(int displays)
{
    const Context *context = context_current();
    if (context && context->audit.displays == (unsigned)displays && REAL(glutGetWindow)() != 0) {
        REAL(glutPostRedisplay)();
    }
}

/* A program's timer may have work to do between two frames, and gets its turn first. */
static void ask_for_frame(const Context *context)
{
    if (callbacks.timer_ms > 0 && callbacks.timer_ms <= HEARTBEAT_MS) {
        REAL(glutTimerFunc)
        (callbacks.timer_ms + 1, ask_unless_displayed, (int)context->audit.displays);
    } else {
        REAL(glutPostRedisplay)();
    }
}

/* GLUT has made the window and its context the current ones. */
static void on_display(void)
{
    Context *context = context_current();
    if (context) {
        audit_begin_display(context);
    }
    callbacks.displays.items[REAL(glutGetWindow)()]();
    /* It may have gone on to another window, or destroyed this one. */
    if (!context || context != context_current()) {
        return;
    }
    audit_end_display(context);
    publish_after_display(context);
    const Channel *channel = host_channel();
    if (channel->asks_for_frames && context->audit.displays < channel->last_frame) {
        ask_for_frame(context);
    }
}

static bool keep_display(Function display)
{
    const size_t window = (size_t)REAL(glutGetWindow)();
    while (callbacks.displays.count <= window) {
        if (!ARRAY_PUSH(&callbacks.displays, NULL)) {
            return false;
        }
    }
    callbacks.displays.items[window] = display;
    return true;
}

static void publish_what_is_left(void)
{
    publish_at_rest(false);
}

/* freeglut makes this call itself, for the window of each menu. */
void glutDisplayFunc(void (*callback)(void))
{
    Context *context = context_current();
    if (context && callback && !host_is_one_library(callback, (Function)REAL(glutCreateMenu)) &&
        keep_display(callback)) {
        context->has_display = true;
        on_heartbeat(++callbacks.heartbeat);
        host_call_at_exit(publish_what_is_left);
        callback = on_display;
    }
    REAL(glutDisplayFunc)(callback);
}

void glutIdleFunc(void (*callback)(void))
{
    callbacks.has_idle = callback != NULL;
    REAL(glutIdleFunc)(callback);
}

void glutTimerFunc(unsigned int time, void (*callback)(int), int value)
{
    callbacks.timer_ms = time > 0 ? time : 1;
    REAL(glutTimerFunc)(time, callback, value);
}

void glut_calls_rest(void)
{
    if (context_current()) {
        host_channel()->pulse++;
        publish_at_rest(callbacks.has_idle);
    }
}
