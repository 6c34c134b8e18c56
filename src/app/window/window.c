#include "app/window/window.h"

#include "app/window/keyboard.h"
#include "app/window/lab_actions.h"
#include "app/window/pointer.h"
#include "app/window/redraw.h"
#include "app/window/shader_watch.h"
#include "base/system/system.h"
#include "viewer/desktop/desktop.h"

#include <GL/freeglut.h>

/* Where swapping does not wait for the monitor, this keeps a fast card from spinning. */
static const double SHORTEST_FRAME_SECONDS = 1.0 / 125;

typedef struct Window {
    Session session;
    Watch shaders;
    Pointer pointer;
    Keyboard keyboard;
    Activity activity;
    bool frame_is_scheduled;
    bool was_resized;
    bool has_lab_frame; /* that is still to be drawn, and counts as work for it */
} Window;

/* GLUT's callbacks carry no pointer of ours. */
static Window *window; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

static void on_frame_due(int unused)
{
    (void)unused;
    window->frame_is_scheduled = false;
    if (window->session.page.viewer.scene) {
        glutPostRedisplay();
    }
}

/* There is no idle callback. A frame asks for the next only while something moves, so a still
 * window sleeps in GLUT until the next event. */
static void on_display(void)
{
    Viewer *viewer = &window->session.page.viewer;
    const double now = system_seconds();
    keyboard_check(&window->keyboard, &window->session);
    session_advance(&window->session);
    lab_session_follow_camera(&window->session);
    const bool is_final = redraw(&window->session, &window->pointer.menu, &window->activity);
    if (window->session.lab && window->has_lab_frame) {
        window->session.lab->work_seconds += system_seconds() - now;
        window->has_lab_frame = false;
    }
    if (viewer->settings.shows_focus) {
        frame_times_add(&window->session.frame_times, system_seconds() - now);
    }

    /* Some drivers resize their buffers only at a swap, which spoils the frame before it. */
    const bool needs_another = !is_final || navigator_is_moving(&window->session.navigator) ||
                               window->was_resized || viewer_is_animated(viewer);
    window->was_resized = false;
    if (needs_another && !window->frame_is_scheduled) {
        const double wait = fmax(SHORTEST_FRAME_SECONDS - (system_seconds() - now), 0);
        window->frame_is_scheduled = true;
        glutTimerFunc((unsigned)(wait * 1000), on_frame_due, 0);
    }
}

static void redraw_if(bool changed)
{
    if (changed) {
        window->activity.touched_at = system_seconds();
        glutPostRedisplay();
    }
}

static void on_reshape(int width, int height)
{
    viewer_resize(&window->session.page.viewer, width, height);
    window->session.page.pixel_scale = desktop_pixel_scale();
    window->was_resized = true;
    redraw_if(true);
}

static void on_window_status(int status)
{
    window->session.page.viewer.renderer->may_be_covered =
        status != GLUT_FULLY_RETAINED || !desktop_reports_covering();
}

static void on_poll_due(int unused)
{
    (void)unused;
    Browser *browser = &window->session.browser;
    if (!window->session.page.viewer.scene) {
        return;
    }
    redraw_if(keyboard_check(&window->keyboard, &window->session));
    redraw_if(session_poll(&window->session));
    if (window->session.lab && lab_session_poll(&window->session)) {
        window->has_lab_frame = true;
        glutPostRedisplay();
    }
    redraw_if(
        shader_watch_poll(&window->shaders, &window->session.page, &window->session.messages));
    if (browser->files.count == 1 && !browser->ever_showed && !browser->loader) {
        glutLeaveMainLoop();
    }
    glutTimerFunc((unsigned)(session_patience_seconds(&window->session) * 1000), on_poll_due, 0);
}

static void on_key_down(const KeyEvent *event)
{
    if (!window->session.navigator.is_flying && window->pointer.drag == DRAG_NONE) {
        window->pointer.at =
            (vec2s){{(float)event->x, (float)event->y}}; /* where mouse look would start */
    }
    redraw_if(keyboard_press(&window->keyboard, &window->session, &window->pointer.menu, event));
}

static void on_key_up(const KeyEvent *event)
{
    redraw_if(keyboard_release(&window->keyboard, &window->session, event->code));
}

static void on_keyboard_lost(void)
{
    redraw_if(keyboard_release_all(&window->keyboard, &window->session));
}

static void on_files_dropped(const NameList *paths)
{
    file_dialog_close(&window->session.dialog);
    session_open(&window->session, (const char *const *)paths->items, paths->count);
    redraw_if(true);
}

static void on_button(int button, int state, int x, int y)
{
    const vec2s at = {{(float)x, (float)y}};
    const int keys = glutGetModifiers();
    const Drag modified = keys & GLUT_ACTIVE_CTRL    ? DRAG_LIGHT
                          : keys & GLUT_ACTIVE_SHIFT ? DRAG_PAN
                                                     : DRAG_NONE;
    if (button <= GLUT_RIGHT_BUTTON) {
        redraw_if(state == GLUT_DOWN ? pointer_press(&window->pointer, &window->session,
                                                     (Button)button, modified, at)
                                     : pointer_release(&window->pointer, &window->session, at));
    }
}

static void on_pointer_move(int x, int y)
{
    redraw_if(pointer_move(&window->pointer, &window->session, (vec2s){{(float)x, (float)y}}));
    if (pointer_wants_centering(&window->pointer, &window->session)) {
        glutWarpPointer(window->session.page.viewer.width / 2,
                        window->session.page.viewer.height / 2);
    }
}

/* A button may have come up while another window had the pointer. */
static void on_pointer_hover(int x, int y)
{
    window->pointer.drag = DRAG_NONE;
    on_pointer_move(x, y);
}

static void on_wheel(int wheel, int direction, int x, int y)
{
    if (wheel == 0) {
        pointer_turn_wheel(&window->session, direction, (vec2s){{(float)x, (float)y}});
        redraw_if(true);
    }
}

/* GL objects have to go while their context is still there. */
static void on_close(void)
{
    page_release(&window->session.page);
}

static void connect_callbacks(void)
{
    glutDisplayFunc(on_display);
    glutReshapeFunc(on_reshape);
    glutWindowStatusFunc(on_window_status);
    input_connect(&(InputHandlers){on_key_down, on_key_up, on_keyboard_lost, on_files_dropped});
    glutMouseFunc(on_button);
    glutMotionFunc(on_pointer_move);
    glutPassiveMotionFunc(on_pointer_hover);
    glutMouseWheelFunc(on_wheel);
    glutCloseFunc(on_close);
}

/* A single file that fails at once is better told on the terminal than in a window. */
static bool fails_at_once(const Browser *browser)
{
    static const double PATIENCE_SECONDS = 0.15;
    Loader *loader = browser->loader;
    const bool fails = loader && loader_wait(loader, PATIENCE_SECONDS) &&
                       report_failed(&loader->report) && browser->files.count == 1;
    if (fails) {
        report_flush(&loader->report, stderr);
    }
    return fails;
}

static bool open_window(const WindowOptions *options, Report *report)
{
    int width = options->viewer.width;
    int height = options->viewer.height;
    if (!options->viewer.has_size) {
        desktop_fit_size(&width, &height);
    }
    return desktop_open_window("Vitrine", width, height, options->samples, report);
}

bool window_run(NameList *files, const WindowOptions *options, const Shipped *shipped,
                Report *report)
{
    Window state = {
        .session = {.options = options,
                    .shipped = shipped,
                    .browser = {.options = options->load},
                    .navigator = {.passes_through_walls = options->passes_through_walls}}};
    Page *page = &state.session.page;
    Browser *browser = &state.session.browser;
    browser_open_list(browser, files);
    browser->lesson = options->lesson.number;
    browser_start_loading(browser);
    state.session.lab = options->run.file ? lab_open(&options->run, report) : NULL;

    const bool started = (state.session.lab || !options->run.file) && !fails_at_once(browser) &&
                         open_window(options, report) &&
                         page_start(page, &options->viewer, &options->lesson, shipped, report);
    if (started) {
        if (options->viewer.program && page->viewer.renderer->plan.shaders &&
            !page->viewer.renderer->pair.program) {
            messages_tell_shader_error(&state.session.messages, report);
        }
        if (state.session.lab) {
            lab_session_return(&state.session);
        }
        window = &state;
        connect_callbacks();
        on_poll_due(0);
        glutMainLoop();
        window = NULL;
    }
    page_release(page);
    const bool all_failed = !browser->ever_showed && browser->loading == LOAD_NOTHING;
    session_release(&state.session);
    watch_release(&state.shaders);
    return started && !all_failed;
}
