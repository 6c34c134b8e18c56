#include "window/action_table.h"

#include "window/actions.h"

#include <GL/freeglut.h>

#include <stddef.h>

#define SPECIAL(name) SPECIAL_KEY(GLUT_KEY_##name)
#define DO(command, number) .run = (command), .argument = (number)
#define TOGGLE(flag) DO(action_toggle, offsetof(Session, flag))

const Action ACTIONS[] = {
    {"Camera", "Orbit, or look", "Arrows, left drag", {0}, .run = NULL},
    {"Camera", "Orbit left", "Left", {SPECIAL(LEFT)}, .motion = MOTION_ORBIT_LEFT},
    {"Camera", "Orbit right", "Right", {SPECIAL(RIGHT)}, .motion = MOTION_ORBIT_RIGHT},
    {"Camera", "Orbit up", "Up", {SPECIAL(UP)}, .motion = MOTION_ORBIT_UP},
    {"Camera", "Orbit down", "Down", {SPECIAL(DOWN)}, .motion = MOTION_ORBIT_DOWN},
    {"Camera", "Zoom", "Wheel, + -", {0}, .run = NULL},
    {"Camera", "Zoom in", "+", {'+', '='}, .motion = MOTION_ZOOM_IN},
    {"Camera", "Zoom out", "-", {'-', '_'}, .motion = MOTION_ZOOM_OUT},
    {"Camera", "Pan", "Middle, Shift drag", {0}, .run = NULL},
    {"Camera", "Move; up, down", "W A S D; Space, C", {0}, .run = NULL},
    {"Camera", "Move forward", "W", {'w'}, .motion = MOTION_FORWARD},
    {"Camera", "Move back", "S", {'s'}, .motion = MOTION_BACK},
    {"Camera", "Move left", "A", {'a'}, .motion = MOTION_LEFT},
    {"Camera", "Move right", "D", {'d'}, .motion = MOTION_RIGHT},
    {"Camera", "Move up", "Space", {' '}, .motion = MOTION_UP},
    {"Camera", "Move down", "C", {'c'}, .motion = MOTION_DOWN},
    {"Camera", "Fly, with mouse look", "F", {'f'}, DO(action_toggle_flying, 0)},
    {"Camera", "Perspective or ortho", "O", {'o'}, DO(action_toggle_projection, 0)},
    {"Camera", "Reset the view", "Home", {SPECIAL(HOME)}, DO(action_reset_camera, 0)},

    {"Drawing", "Shader, fixed or split", "Tab", {'\t'}, DO(action_next_pipeline, 0)},
    {"Drawing", "Phong or Blinn", "B", {'b'}, DO(action_next_highlight, 0)},
    {"Drawing", "Kind of shadows", "X", {'x'}, DO(action_next_shadows, 0)},
    {"Drawing", "Harder shadows", ",", {','}, DO(action_change_softness, -1)},
    {"Drawing", "Softer shadows", ".", {'.'}, DO(action_change_softness, 1)},
    {"Drawing", "Order of glass", "G", {'g'}, DO(action_next_glass, 0)},
    {"Drawing", "Solid", "1", {'1'}, DO(action_set_style, DRAW_SOLID)},
    {"Drawing", "Wireframe", "2", {'2'}, DO(action_set_style, DRAW_WIREFRAME)},
    {"Drawing", "Points", "5", {'5'}, DO(action_set_style, DRAW_POINTS)},
    {"Drawing", "Less fog", "3", {'3'}, DO(action_change_fog, -1)},
    {"Drawing", "More fog", "4", {'4'}, DO(action_change_fog, 1)},

    {"Animation", "Tour", "P", {'p'}, DO(action_toggle_tour, 0)},
    {"Animation", "Open or close hinges", "E", {'e'}, DO(action_swing_hinges, 0)},
    {"Animation", "Pause", "T", {'t'}, TOGGLE(page.viewer.playback.is_paused)},
    {"Animation", "Slower; a lesson's value down", "[", {'['}, DO(action_change_speed, -1)},
    {"Animation", "Faster; a lesson's value up", "]", {']'}, DO(action_change_speed, 1)},

    {"Inspect", "Figures and focus", "I", {'i'}, TOGGLE(page.viewer.settings.shows_focus)},
    {"Inspect", "Bounding boxes", "V", {'v'}, TOGGLE(page.viewer.settings.shows_boxes)},
    {"Inspect", "Normals", "N", {'n'}, TOGGLE(page.viewer.settings.shows_normals)},
    {"Inspect", "Light markers", "L", {'l'}, TOGGLE(page.viewer.settings.shows_lights)},
    {"Inspect", "Depth map", "M", {'m'}, TOGGLE(page.shows_depth_map)},
    {"Inspect", "Frustum culling", "K", {'k'}, TOGGLE(page.viewer.settings.culls)},

    {"Study", "Pipelines' difference", "Z", {'z'}, DO(action_toggle_difference, 0)},
    {"Study", "Next pass", "J", {'j'}, DO(action_step, 1)},
    {"Study", "Previous pass", "U", {'u'}, DO(action_step, -1)},
    {"Study", "Pixel probe", "R", {'r'}, TOGGLE(page.is_probing)},
    {"Study", "Move the light", "Ctrl drag", {0}, .run = NULL},
    {"Study", "Ambient", "6", {'6'}, TOGGLE(page.viewer.settings.hides_term[TERM_AMBIENT])},
    {"Study", "Diffuse", "7", {'7'}, TOGGLE(page.viewer.settings.hides_term[TERM_DIFFUSE])},
    {"Study", "Specular", "8", {'8'}, TOGGLE(page.viewer.settings.hides_term[TERM_SPECULAR])},
    {"Study", "Emission", "9", {'9'}, TOGGLE(page.viewer.settings.hides_term[TERM_EMISSION])},
    {"Study", "Textures", "0", {'0'}, TOGGLE(page.viewer.settings.hides_textures)},
    {"Study", "A lesson's next value", "Enter", {'\r'}, DO(action_select_value, 1)},
    {"Study", "Its previous value", "Backspace", {'\b'}, DO(action_select_value, -1)},

    {"File", "Previous file", "Page Up", {SPECIAL(PAGE_UP)}, DO(action_turn_page, -1)},
    {"File", "Next file", "Page Down", {SPECIAL(PAGE_DOWN)}, DO(action_turn_page, 1)},
    {"File", "Reload", "F5", {SPECIAL(F5)}, DO(action_reload, 0)},

    {"Worlds", "Tea glass", NULL, {0}, DO(action_open_world, 0)},
    {"Worlds", "House", NULL, {0}, DO(action_open_world, 1)},
    {"Worlds", "Street", NULL, {0}, DO(action_open_world, 2)},
    {"Worlds", "Room", NULL, {0}, DO(action_open_world, 3)},
    {"Worlds", "Solar system", NULL, {0}, DO(action_open_world, 4)},

    {"Lessons", "1. Matrix stacks", NULL, {0}, DO(action_open_lesson, 1)},
    {"Lessons", "2. Camera and projection", NULL, {0}, DO(action_open_lesson, 2)},
    {"Lessons", "3. Lights and materials", NULL, {0}, DO(action_open_lesson, 3)},
    {"Lessons", "4. Gouraud, Phong and Blinn", NULL, {0}, DO(action_open_lesson, 4)},
    {"Lessons", "5. Textures and fog", NULL, {0}, DO(action_open_lesson, 5)},
    {"Lessons", "6. Shadow mapping", NULL, {0}, DO(action_open_lesson, 6)},
    {"Lessons", "7. Transparency", NULL, {0}, DO(action_open_lesson, 7)},
    {"Lessons", "8. Three ways to send vertices", NULL, {0}, DO(action_open_lesson, 8)},

    {NULL, "Menu: worlds, lessons", "Right click", {0}, .run = NULL},
    {NULL, "Full screen", "F11", {SPECIAL(F11)}, DO(action_toggle_full_screen, 0)},
    {NULL, "Screenshot", "F12", {SPECIAL(F12)}, DO(action_screenshot, 0)},
    {NULL, "Help", "H, F1", {'h', SPECIAL(F1)}, TOGGLE(shows_help)},
    {NULL, "Quit", "Esc, Q", {KEY_ESCAPE, 'q'}, DO(action_quit, 0)},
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

void action_perform(const Action *action, Session *session)
{
    /* A tap that came just before must land first, or it would undo a reset. */
    session_advance(session);
    message_clear(&session->messages.remark);
    if (action->run) {
        action->run(session, action->argument);
    } else {
        motions_step(&session->motions, action->motion);
    }
}
