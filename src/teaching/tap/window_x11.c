/* Also stands in for the calls of GLX and Xlib that tell the tap of contexts, swaps and pauses. */
#include "teaching/tap/window.h"

#include "teaching/tap/glut_calls.h"
#include "teaching/tap/publish.h"

#include <GL/glx.h>
#include <stdio.h>

/* A GLXWindow or a pbuffer is no window of X's, and only GLX knows its size. */
Rect window_place(void)
{
    Display *display = REAL(glXGetCurrentDisplay)();
    const GLXDrawable drawable = REAL(glXGetCurrentDrawable)();
    Rect place = {0};
    unsigned width = 0;
    unsigned height = 0;
    unsigned unused = 0;
    Window root = None;
    if (display && drawable && context_current()->has_display) {
        REAL(XGetGeometry)
        (display, drawable, &root, &place.x, &place.y, &width, &height, &unused, &unused);
        REAL(XTranslateCoordinates)(display, drawable, root, 0, 0, &place.x, &place.y, &root);
    } else if (display && drawable) {
        REAL(glXQueryDrawable)(display, drawable, GLX_WIDTH, &width);
        REAL(glXQueryDrawable)(display, drawable, GLX_HEIGHT, &height);
    }
    return (Rect){place.x, place.y, (int)width, (int)height};
}

Bool glXMakeCurrent(Display *dpy, GLXDrawable drawable, GLXContext ctx)
{
    const Bool is_made = REAL(glXMakeCurrent)(dpy, drawable, ctx);
    if (is_made) {
        context_make_current(ctx);
    }
    return is_made;
}

Bool glXMakeContextCurrent(Display *dpy, GLXDrawable draw, GLXDrawable read, GLXContext ctx)
{
    const Bool is_made = REAL(glXMakeContextCurrent)(dpy, draw, read, ctx);
    if (is_made) {
        context_make_current(ctx);
    }
    return is_made;
}

void glXDestroyContext(Display *dpy, GLXContext ctx)
{
    context_destroy(ctx);
    REAL(glXDestroyContext)(dpy, ctx);
}

void glXSwapBuffers(Display *dpy, GLXDrawable drawable)
{
    Context *context = context_current();
    REAL(glXSwapBuffers)(dpy, drawable);
    if (context) {
        publish_after_swap(context);
    }
}

/* freeglut asks this on each round of its loop, whichever of the program's functions has run. */
int XPending(Display *display) /* NOLINT(readability-inconsistent-declaration-parameter-name) */
{
    glut_calls_rest();
    return REAL(XPending)(display);
}

/* Most calls that end in ARB or EXT do what the plain one does. These do not, and the extension for
 * framebuffers has calls of its own here. */
static bool only_looks_like_alias(const char *name)
{
    return strstr(name, "PointerEXT") || strcmp(name, "glGetProgramivARB") == 0 ||
           strcmp(name, "glPolygonOffsetEXT") == 0;
}

static size_t plain_length(const char *name)
{
    const size_t length = strlen(name);
    const char *ending = name + length - size_min(length, strlen("ARB"));
    const bool has_ending = strcmp(ending, "ARB") == 0 || strcmp(ending, "EXT") == 0;
    return has_ending && !only_looks_like_alias(name) ? (size_t)(ending - name) : length;
}

/* GLEW finds all newer calls here.
 * NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name) */
Function glXGetProcAddressARB(const GLubyte *procName)
{
    const char *name = (const char *)procName;
    const Function real = REAL(glXGetProcAddressARB)(procName);
    char plain[64];
    snprintf(plain, sizeof plain, "%.*s", (int)plain_length(name), name);
    Function own = host_own_function(name);
    own = own ? own : host_own_function(plain);
    return real && own ? own : real;
}

Function glXGetProcAddress(const GLubyte *procname)
{
    return glXGetProcAddressARB(procname);
}
