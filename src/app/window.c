#include "app/window.h"

#include "app/actions.h"
#include "app/desktop.h"
#include "app/pointer.h"
#include "app/presenter.h"
#include "app/shader_watch.h"
#include "base/system.h"

#include <GL/freeglut.h>

/* Where swapping does not wait for the monitor, this keeps a fast card from spinning. */
static const double SHORTEST_FRAME_SECONDS = 1.0 / 125;

typedef struct Session {
    Viewer viewer;
    Browser browser;
    Watch shaders;
    Pointer pointer;
    Presenter presenter;
    bool frame_is_scheduled;
    bool was_resized;
    const Action *held_action; /* of the last key to go down, the only one that repeats; or NULL */
    unsigned long keyboard_owner; /* when the held keys went down */
} Session;

/* GLUT's callbacks carry no pointer of ours. */
static Session *session; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

static void on_frame_due(int unused)
{
    (void)unused;
    session->frame_is_scheduled = false;
    if (session->viewer.scene) {
        glutPostRedisplay();
    }
}

/* There is no idle callback. A frame asks for the next only while something moves, so a still
 * window sleeps in GLUT until the next event. */
static void on_display(void)
{
    Viewer *viewer = &session->viewer;
    const double now = system_seconds();
    if (motions_any_held(&viewer->motions) && desktop_keyboard_owner() != session->keyboard_owner) {
        motions_release_all(&viewer->motions, now);
    }
    viewer_advance(viewer);
    const bool is_final = presenter_draw(&session->presenter, viewer);
    if (viewer->settings.shows_focus) {
        frame_times_add(&viewer->frame_times, system_seconds() - now);
    }

    /* Some drivers resize their buffers only at a swap, which spoils the frame before it. */
    const bool needs_another = !is_final || motions_any_held(&viewer->motions) ||
                               session->was_resized ||
                               playback_is_moving(&viewer->playback, viewer->scene);
    session->was_resized = false;
    if (needs_another && !session->frame_is_scheduled) {
        const double wait = fmax(SHORTEST_FRAME_SECONDS - (system_seconds() - now), 0);
        session->frame_is_scheduled = true;
        glutTimerFunc((unsigned)(wait * 1000), on_frame_due, 0);
    }
}

static void redraw_if(bool changed)
{
    if (changed) {
        session->presenter.touched_at = system_seconds();
        glutPostRedisplay();
    }
}

static void on_reshape(int width, int height)
{
    viewer_resize(&session->viewer, width, height);
    session->was_resized = true;
    redraw_if(true);
}

static void on_window_status(int status)
{
    session->viewer.renderer->may_be_covered = status != GLUT_FULLY_RETAINED;
}

static void on_poll_due(int unused)
{
    (void)unused;
    Browser *browser = &session->browser;
    if (!session->viewer.scene) {
        return;
    }
    /* A release may have gone to another window. */
    if (session->held_action && !desktop_any_key_is_down() && !desktop_has_input()) {
        session->held_action = NULL;
    }
    redraw_if(browser_poll(browser, &session->viewer));
    redraw_if(session->viewer.options->shaders &&
              shader_watch_poll(&session->shaders, &session->viewer));
    if (browser->files->count == 1 && !browser->ever_showed && !browser->loader) {
        glutLeaveMainLoop();
    }
    glutTimerFunc((unsigned)(browser_patience_seconds(browser) * 1000), on_poll_due, 0);
}

static void press(int key, int x, int y)
{
    Viewer *viewer = &session->viewer;
    const Action *action = action_for_key(key);
    const bool closes_menu = viewer->menu.is_open && key == KEY_ESCAPE;
    const bool is_repeat = action == session->held_action;
    session->held_action = action;
    if (is_repeat || !action) {
        return;
    }
    viewer->menu.is_open = false;
    if (!viewer->is_flying) {
        session->pointer.at = (vec2s){{(float)x, (float)y}}; /* where mouse look would start */
    }
    if (!action->run) {
        session->keyboard_owner = desktop_keyboard_owner();
        motions_press(&viewer->motions, action->motion, system_seconds());
    } else if (!closes_menu) {
        action_perform(action, viewer);
        browser_start_loading(&session->browser, viewer->options);
    }
    redraw_if(true);
}

static void release(int key)
{
    const Action *action = action_for_key(key);
    session->held_action = action == session->held_action ? NULL : session->held_action;
    if (action && !action->run) {
        motions_release(&session->viewer.motions, action->motion, system_seconds());
        redraw_if(true);
    }
}

static void on_key_down(unsigned char key, int x, int y)
{
    press(key, x, y);
}

static void on_key_up(unsigned char key, int x, int y)
{
    (void)x, (void)y;
    release(key);
}

static void on_special_down(int key, int x, int y)
{
    press(SPECIAL_KEY(key), x, y);
}

static void on_special_up(int key, int x, int y)
{
    (void)x, (void)y;
    release(SPECIAL_KEY(key));
    /* A key can come up as another character once Shift is gone: '+' as '1' on some layouts. */
    if (key == GLUT_KEY_SHIFT_L || key == GLUT_KEY_SHIFT_R) {
        release('+');
        release('-');
        session->held_action = NULL;
    }
}

static void on_button(int button, int state, int x, int y)
{
    const vec2s at = {{(float)x, (float)y}};
    const int keys = glutGetModifiers();
    const Drag modified = keys & GLUT_ACTIVE_CTRL    ? DRAG_LIGHT
                          : keys & GLUT_ACTIVE_SHIFT ? DRAG_PAN
                                                     : DRAG_NONE;
    if (button <= GLUT_RIGHT_BUTTON) {
        redraw_if(state == GLUT_DOWN ? pointer_press(&session->pointer, &session->viewer,
                                                     (Button)button, modified, at)
                                     : pointer_release(&session->pointer, &session->viewer, at));
    }
}

static void on_pointer_move(int x, int y)
{
    redraw_if(pointer_move(&session->pointer, &session->viewer, (vec2s){{(float)x, (float)y}}));
    if (pointer_wants_centering(&session->pointer, &session->viewer)) {
        glutWarpPointer(session->viewer.width / 2, session->viewer.height / 2);
    }
}

static void on_wheel(int wheel, int direction, int x, int y)
{
    if (wheel == 0) {
        pointer_turn_wheel(&session->viewer, direction, (vec2s){{(float)x, (float)y}});
        redraw_if(true);
    }
}

/* GL objects have to go while their context is still there. */
static void on_close(void)
{
    viewer_release(&session->viewer);
}

static void connect_callbacks(void)
{
    glutDisplayFunc(on_display);
    glutReshapeFunc(on_reshape);
    glutWindowStatusFunc(on_window_status);
    glutIgnoreKeyRepeat(!desktop_repeat_without_releases());
    glutKeyboardFunc(on_key_down);
    glutKeyboardUpFunc(on_key_up);
    glutSpecialFunc(on_special_down);
    glutSpecialUpFunc(on_special_up);
    glutMouseFunc(on_button);
    glutMotionFunc(on_pointer_move);
    glutPassiveMotionFunc(on_pointer_move);
    glutMouseWheelFunc(on_wheel);
    glutCloseFunc(on_close);
}

/* A single file that fails at once is better told on the terminal than in a window. */
static bool fails_at_once(const Browser *browser)
{
    static const double PATIENCE_SECONDS = 0.15;
    Loader *loader = browser->loader;
    const bool fails = loader && loader_wait(loader, PATIENCE_SECONDS) &&
                       report_failed(&loader->report) && browser->files->count == 1;
    if (fails) {
        report_flush(&loader->report, stderr);
    }
    return fails;
}

bool window_run(const NameList *files, const Options *options, const Shipped *shipped,
                Report *report)
{
    Session state = {.browser = {.files = files}};
    browser_turn(&state.browser, 0);
    state.browser.lesson = options->lesson;
    browser_start_loading(&state.browser, options);
    const bool started =
        !fails_at_once(&state.browser) &&
        desktop_open_window("Vitrine", options->width, options->height, options->samples, report) &&
        viewer_start(&state.viewer, options, &state.browser, shipped, report);
    if (started) {
        session = &state;
        connect_callbacks();
        on_poll_due(0);
        glutMainLoop();
        session = NULL;
    }
    viewer_release(&state.viewer);
    const bool all_failed = !state.browser.ever_showed && state.browser.loading == LOAD_NOTHING;
    browser_release(&state.browser);
    watch_release(&state.shaders);
    return started && !all_failed;
}
