#include "app/actions.h"

#include <GL/freeglut.h>

static void next_pipeline(Viewer *viewer)
{
    viewer->settings.pipeline = (viewer->settings.pipeline + 1) % PIPELINE_COUNT;
}

static void next_highlight(Viewer *viewer)
{
    viewer->settings.highlight = (viewer->settings.highlight + 1) % HIGHLIGHT_COUNT;
}

static void next_shadows(Viewer *viewer)
{
    viewer->settings.shadows = (viewer->settings.shadows + 1) % SHADOWS_COUNT;
}

static void draw_solid(Viewer *viewer)
{
    viewer->settings.style = DRAW_SOLID;
}

static void draw_wireframe(Viewer *viewer)
{
    viewer->settings.style = DRAW_WIREFRAME;
}

static void draw_points(Viewer *viewer)
{
    viewer->settings.style = DRAW_POINTS;
}

static void previous_file(Viewer *viewer)
{
    browser_turn(viewer->browser, -1);
}

static void next_file(Viewer *viewer)
{
    browser_turn(viewer->browser, 1);
}

static void reload(Viewer *viewer)
{
    browser_reload(viewer->browser);
}

static void toggle_help(Viewer *viewer)
{
    viewer->shows_help = !viewer->shows_help;
}

static void quit(Viewer *viewer)
{
    (void)viewer;
    glutLeaveMainLoop();
}

const Action ACTIONS[] = {
    {"Camera", "Orbit", "Arrows, left drag", {0}, .run = NULL},
    {"Camera", "Orbit left", "Left", {SPECIAL_KEY(GLUT_KEY_LEFT)}, .motion = MOTION_ORBIT_LEFT},
    {"Camera", "Orbit right", "Right", {SPECIAL_KEY(GLUT_KEY_RIGHT)}, .motion = MOTION_ORBIT_RIGHT},
    {"Camera", "Orbit up", "Up", {SPECIAL_KEY(GLUT_KEY_UP)}, .motion = MOTION_ORBIT_UP},
    {"Camera", "Orbit down", "Down", {SPECIAL_KEY(GLUT_KEY_DOWN)}, .motion = MOTION_ORBIT_DOWN},
    {"Camera", "Zoom", "Wheel, + -", {0}, .run = NULL},
    {"Camera", "Zoom in", "+", {'+', '='}, .motion = MOTION_ZOOM_IN},
    {"Camera", "Zoom out", "-", {'-', '_'}, .motion = MOTION_ZOOM_OUT},
    {"Camera", "Pan", "Middle or Shift drag", {0}, .run = NULL},
    {"Camera", "Reset the view", "Home", {SPECIAL_KEY(GLUT_KEY_HOME)}, .run = viewer_reset_camera},

    {"Drawing", "Shader, fixed or split", "Tab", {'\t'}, .run = next_pipeline},
    {"Drawing", "Phong or Blinn highlight", "B", {'b'}, .run = next_highlight},
    {"Drawing", "Shadows", "X", {'x'}, .run = next_shadows},
    {"Drawing", "Solid", "1", {'1'}, .run = draw_solid},
    {"Drawing", "Wireframe", "2", {'2'}, .run = draw_wireframe},
    {"Drawing", "Points", "5", {'5'}, .run = draw_points},

    {"File", "Previous file", "Page Up", {SPECIAL_KEY(GLUT_KEY_PAGE_UP)}, .run = previous_file},
    {"File", "Next file", "Page Down", {SPECIAL_KEY(GLUT_KEY_PAGE_DOWN)}, .run = next_file},
    {"File", "Reload", "F5", {SPECIAL_KEY(GLUT_KEY_F5)}, .run = reload},

    {NULL, "Menu", "Right click", {0}, .run = NULL},
    {NULL, "Screenshot", "F12", {SPECIAL_KEY(GLUT_KEY_F12)}, .run = viewer_take_screenshot},
    {NULL, "Help", "H, F1", {'h', SPECIAL_KEY(GLUT_KEY_F1)}, .run = toggle_help},
    {NULL, "Quit", "Esc, Q", {KEY_ESCAPE, 'q'}, .run = quit},
    {0},
};

const Action *action_for_key(int key)
{
    key = key >= 'A' && key <= 'Z' ? key - 'A' + 'a' : key;
    for (const Action *action = ACTIONS; key != 0 && action->name; action++) {
        if (action->keys[0] == key || action->keys[1] == key) {
            return action;
        }
    }
    return NULL;
}

void action_perform(const Action *action, Viewer *viewer)
{
    /* A tap that came just before must land first, or it would undo a reset. */
    viewer_advance(viewer);
    viewer->message[0] = '\0';
    if (action->run) {
        action->run(viewer);
    } else {
        motions_step(&viewer->motions, action->motion);
    }
}
