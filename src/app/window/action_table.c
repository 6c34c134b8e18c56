#include "app/window/action_table.h"

#include "app/window/actions.h"
#include "app/window/lab_actions.h"

#include <stddef.h>

#define DO(action, number) .run = (action), .argument = (number)
#define SHOWING(flag) .state = state_of_flag, .argument = offsetof(Session, flag)
#define TOGGLE(flag) .run = action_toggle, SHOWING(flag)
#define TOGGLE_OFF(flag) DO(action_toggle, offsetof(Session, flag)), .state = state_unless_flag
#define MOVE(way) .motion = (way), .is_not_in_help = true
#define VIEW(view) DO(action_look_from, view), .is_not_in_help = true
#define FIRST(rank) .newcomer_rank = (rank)
#define SETTING(field) page.viewer.settings.field
#define IN_LAB .is_for_lab = true
#define NO_KEYS {0}, .run = NULL

/* clang-format off */
const Action ACTIONS[] = {
    {"Camera", "Orbit, or look", "Arrows, left drag", NO_KEYS, FIRST(1)},
    {"Camera", "Orbit left", "Left", {KEY_LEFT, KEY_PAD(4)}, MOVE(MOTION_ORBIT_LEFT)},
    {"Camera", "Orbit right", "Right", {KEY_RIGHT, KEY_PAD(6)}, MOVE(MOTION_ORBIT_RIGHT)},
    {"Camera", "Orbit up", "Up", {KEY_UP, KEY_PAD(8)}, MOVE(MOTION_ORBIT_UP)},
    {"Camera", "Orbit down", "Down", {KEY_DOWN, KEY_PAD(2)}, MOVE(MOTION_ORBIT_DOWN)},
    {"Camera", "Zoom", "Wheel, + {-}", NO_KEYS, FIRST(2)},
    {"Camera", "Zoom in", "+", {'+', '='}, MOVE(MOTION_ZOOM_IN)},
    {"Camera", "Zoom out", "{-}", {'-', '_'}, MOVE(MOTION_ZOOM_OUT)},
    {"Camera", "Pan", "Middle, Shift drag", NO_KEYS, FIRST(3)},
    {"Camera", "Orbit that point", "Double click", NO_KEYS},
    {"Camera", "Move; up, down", "{w} {a} {s} {d}; Space, {c}", NO_KEYS},
    {"Camera", "Move forward", "{w}", {'w'}, MOVE(MOTION_FORWARD)},
    {"Camera", "Move back", "{s}", {'s'}, MOVE(MOTION_BACK)},
    {"Camera", "Move left", "{a}", {'a'}, MOVE(MOTION_LEFT)},
    {"Camera", "Move right", "{d}", {'d'}, MOVE(MOTION_RIGHT)},
    {"Camera", "Move up", "Space", {' '}, MOVE(MOTION_UP)},
    {"Camera", "Move down", "{c}", {'c'}, MOVE(MOTION_DOWN)},
    {"Camera", "Fly, with mouse look", "{f}", {'f'}, .run = action_toggle_flying, SHOWING(navigator.is_flying)},
    {"Camera", "Orthographic", "{o}", {'o', KEY_PAD(5)}, .run = action_toggle_projection, SHOWING(page.viewer.camera.orthographic)},
    {"Camera", "Reset the view", "Home", {KEY_HOME, KEY_PAD_POINT}, DO(action_reset_camera, 0), FIRST(4)},
    {"Camera", "Keep out of walls", "F9", {KEY_F(9)}, TOGGLE_OFF(navigator.passes_through_walls)},

    {"Program", "From outside", "{e}", {'e'}, DO(action_toggle_outside, 0), .state = state_of_outside, IN_LAB},
    {"Program", "Freeze the frame", "{t}", {'t'}, DO(action_toggle_frozen, 0), .state = state_of_frozen, IN_LAB},
    {"Program", "Next draw", "{j}", {'j'}, DO(action_step_draws, 1), IN_LAB},
    {"Program", "Previous draw", "{u}", {'u'}, DO(action_step_draws, -1), IN_LAB},
    {"Program", "All draws, live", "Backspace", {KEY_BACKSPACE}, DO(action_show_all_draws, 0), IN_LAB},
    {"Program", "Find a shape's line", "Click", NO_KEYS, IN_LAB},
    {"Program", "A finding's lesson", "Enter", {KEY_ENTER}, DO(action_read_lesson, 0), IN_LAB},
    {"Program", "Build and start again", "F5", {KEY_F(5)}, DO(action_restart_program, 0), IN_LAB},

    {"Drawing", "Pipeline", "Tab", {KEY_TAB}, DO(action_next_pipeline, 0), .state = state_of_pipeline, FIRST(8)},
    {"Drawing", "Highlight", "{b}", {'b'}, DO(action_next_highlight, 0), .state = state_of_highlight},
    {"Drawing", "Shadows", "{x}", {'x'}, DO(action_next_shadows, 0), .state = state_of_shadows},
    {"Drawing", "Harder shadows", "{,}", {','}, DO(action_change_softness, -1)},
    {"Drawing", "Softer shadows", "{.}", {'.'}, DO(action_change_softness, 1)},
    {"Drawing", "Order of glass", "{g}", {'g'}, DO(action_next_glass, 0), .state = state_of_glass},
    {"Drawing", "Solid", "1", {'1'}, DO(action_set_style, DRAW_SOLID), .state = state_of_style},
    {"Drawing", "Wireframe", "2", {'2'}, DO(action_set_style, DRAW_WIREFRAME), .state = state_of_style},
    {"Drawing", "Points", "5", {'5'}, DO(action_set_style, DRAW_POINTS), .state = state_of_style},
    {"Drawing", "Less fog", "3", {'3'}, DO(action_change_fog, -1)},
    {"Drawing", "More fog", "4", {'4'}, DO(action_change_fog, 1)},
    {"Drawing", "Detail", NULL, {0}, DO(action_next_detail, 0), .state = state_of_detail},
    {"Drawing", "Edges", "F6", {KEY_F(6)}, TOGGLE(SETTING(shows_edges))},
    {"Drawing", "Floor", "F7", {KEY_F(7)}, DO(action_toggle_floor, offsetof(Session, SETTING(hides_floor))), .state = state_unless_flag},
    {"Drawing", "Lighting", "F8", {KEY_F(8)}, DO(action_next_lighting, 0), .state = state_of_lighting},

    {"Animation", "Tour", "{p}", {'p'}, .run = action_toggle_tour, SHOWING(page.viewer.playback.is_touring)},
    {"Animation", "Open or close hinges", "{e}", {'e'}, DO(action_swing_hinges, 0)},
    {"Animation", "Pause", "{t}", {'t'}, TOGGLE(page.viewer.playback.is_paused)},
    {"Animation", "Slower; a lesson's value down", "{[}", {'['}, DO(action_change_speed, -1)},
    {"Animation", "Faster; a lesson's value up", "{]}", {']'}, DO(action_change_speed, 1)},

    {"Inspect", "Size and figures", "{i}", {'i'}, TOGGLE(SETTING(shows_focus))},
    {"Inspect", "Bounding boxes", "{v}", {'v'}, TOGGLE(SETTING(shows_boxes))},
    {"Inspect", "Normals", "{n}", {'n'}, TOGGLE(SETTING(shows_normals))},
    {"Inspect", "Light markers", "{l}", {'l'}, TOGGLE(SETTING(shows_lights))},
    {"Inspect", "Depth map", "{m}", {'m'}, TOGGLE(page.shows_depth_map)},
    {"Inspect", "Frustum culling", "{k}", {'k'}, TOGGLE(SETTING(culls))},
    {"Inspect", "List of parts", "F2", {KEY_F(2)}, TOGGLE(parts.is_open)},
    {"Inspect", "Section", "F3", {KEY_F(3)}, DO(action_next_section, 0), .state = state_of_section},
    {"Inspect", "Measure", "F4", {KEY_F(4)}, .run = action_toggle_ruler, SHOWING(ruler.is_on)},

    {"Study", "Pipelines' difference", "{z}", {'z'}, DO(action_toggle_difference, 0), .state = state_of_difference},
    {"Study", "Next pass", "{j}", {'j'}, DO(action_step, 1)},
    {"Study", "Previous pass", "{u}", {'u'}, DO(action_step, -1)},
    {"Study", "Pixel probe", "{r}", {'r'}, TOGGLE(page.is_probing)},
    {"Study", "Move the light", "Ctrl drag", NO_KEYS},
    {"Study", "Ambient", "6", {'6'}, TOGGLE_OFF(SETTING(hides_term[TERM_AMBIENT]))},
    {"Study", "Diffuse", "7", {'7'}, TOGGLE_OFF(SETTING(hides_term[TERM_DIFFUSE]))},
    {"Study", "Specular", "8", {'8'}, TOGGLE_OFF(SETTING(hides_term[TERM_SPECULAR]))},
    {"Study", "Emission", "9", {'9'}, TOGGLE_OFF(SETTING(hides_term[TERM_EMISSION]))},
    {"Study", "Textures", "0", {'0'}, TOGGLE_OFF(SETTING(hides_textures))},
    {"Study", "A lesson's next value", "Enter", {KEY_ENTER}, DO(action_select_value, 1)},
    {"Study", "Its previous value", "Backspace", {KEY_BACKSPACE}, DO(action_select_value, -1)},

    {"File", "Previous file", "Page Up", {KEY_PAGE_UP}, DO(action_turn_page, -1)},
    {"File", "Next file", "Page Down", {KEY_PAGE_DOWN}, DO(action_turn_page, 1), FIRST(7)},
    {"File", "Reload", "F5", {KEY_F(5)}, DO(action_reload, 0)},
    {"File", "Screenshot", "F12", {KEY_F(12)}, DO(action_screenshot, 0)},

    {"Worlds", "Tea glass", NULL, {0}, DO(action_open_world, 0)},
    {"Worlds", "House", NULL, {0}, DO(action_open_world, 1)},
    {"Worlds", "Street", NULL, {0}, DO(action_open_world, 2)},
    {"Worlds", "Room", NULL, {0}, DO(action_open_world, 3)},
    {"Worlds", "Solar system", NULL, {0}, DO(action_open_world, 4)},

    {"Lessons", "9. The first triangle", NULL, {0}, DO(action_open_lesson, 9)},
    {"Lessons", "1. Matrix stacks", NULL, {0}, DO(action_open_lesson, 1)},
    {"Lessons", "2. Camera and projection", NULL, {0}, DO(action_open_lesson, 2)},
    {"Lessons", "10. One vertex, five spaces", NULL, {0}, DO(action_open_lesson, 10)},
    {"Lessons", "11. Rasterizing", NULL, {0}, DO(action_open_lesson, 11)},
    {"Lessons", "12. The depth buffer", NULL, {0}, DO(action_open_lesson, 12)},
    {"Lessons", "13. Winding and normals", NULL, {0}, DO(action_open_lesson, 13)},
    {"Lessons", "3. Lights and materials", NULL, {0}, DO(action_open_lesson, 3)},
    {"Lessons", "4. Gouraud, Phong and Blinn", NULL, {0}, DO(action_open_lesson, 4)},
    {"Lessons", "5. Textures and fog", NULL, {0}, DO(action_open_lesson, 5)},
    {"Lessons", "6. Shadow mapping", NULL, {0}, DO(action_open_lesson, 6)},
    {"Lessons", "7. Transparency", NULL, {0}, DO(action_open_lesson, 7)},
    {"Lessons", "14. Bezier curves and patches", NULL, {0}, DO(action_open_lesson, 14)},
    {"Lessons", "8. Three ways to send vertices", NULL, {0}, DO(action_open_lesson, 8)},
    {"Lessons", "Answer, or next exercise", "Ctrl+N", {WITH_CTRL | 'n'}, DO(action_advance_exercise, 0)},
    {"Lessons", "Export as a program", "Ctrl+E", {WITH_CTRL | 'e'}, DO(action_export_lesson, 0)},
    {"Lessons", "Back to my model", "Ctrl+B", {WITH_CTRL | 'b'}, DO(action_leave_lesson, 0)},
    {"Lessons", "Light theme", "Ctrl+T", {WITH_CTRL | 't'}, TOGGLE(page.has_light_theme)},
    {"Lessons", "Panels", "F10", {KEY_F(10)}, TOGGLE_OFF(page.hides_panels)},

    {"View", "Front, right, top", "Keypad 1 3 7", NO_KEYS},
    {"View", "Back, left, bottom", "Ctrl+Keypad 1 3 7", NO_KEYS},
    {"View", "Front", "Keypad 1", {KEY_PAD(1)}, VIEW(VIEW_FRONT)},
    {"View", "Back", "Ctrl+Keypad 1", {WITH_CTRL | KEY_PAD(1)}, VIEW(VIEW_BACK)},
    {"View", "Left", "Ctrl+Keypad 3", {WITH_CTRL | KEY_PAD(3)}, VIEW(VIEW_LEFT)},
    {"View", "Right", "Keypad 3", {KEY_PAD(3)}, VIEW(VIEW_RIGHT)},
    {"View", "Top", "Keypad 7", {KEY_PAD(7)}, VIEW(VIEW_TOP)},
    {"View", "Bottom", "Ctrl+Keypad 7", {WITH_CTRL | KEY_PAD(7)}, VIEW(VIEW_BOTTOM)},
    {"View", "Isometric", "Keypad 0", {KEY_PAD(0)}, DO(action_look_from, VIEW_ISO)},
    {"View", "Opposite side", "Keypad 9", {KEY_PAD(9)}, DO(action_look_from_opposite, 0)},
    {"View", "Which way is up", "{y}", {'y'}, DO(action_next_up, 0), .state = state_of_up, FIRST(5)},
    {"View", "Full screen", "F11", {KEY_F(11)}, DO(action_toggle_full_screen, 0), .state = state_of_full_screen},
    {"View", "Next plate", "Ctrl+P", {WITH_CTRL | 'p'}, DO(action_next_plate, 0)},

    {NULL, "Menu of everything", "Right click", NO_KEYS, FIRST(9)},
    {NULL, "Open a file", "Ctrl+O", {WITH_CTRL | 'o'}, DO(action_choose_file, 0), FIRST(6)},
    {NULL, "Help", "{h}, F1", {'h', KEY_F(1)}, TOGGLE(shows_help)},
    {NULL, "Close, or quit", "Esc", NO_KEYS, FIRST(10)},
    {NULL, "Quit", "{q}", {'q'}, DO(action_quit, 0)},
    {0},
};
/* clang-format on */

const Action *action_for_key(uint32_t key, bool shows_lab)
{
    for (const Action *action = ACTIONS; key != KEY_NONE && action->name; action++) {
        if ((action->keys[0] == key || action->keys[1] == key) &&
            (shows_lab || !action->is_for_lab)) {
            return action;
        }
    }
    return NULL;
}

bool action_is_offered(const Action *action, bool shows_lab)
{
    if (action->is_for_lab || !shows_lab) {
        return action->is_for_lab == shows_lab;
    }
    return action->keys[0] == KEY_NONE || action_for_key(action->keys[0], true) == action;
}

void action_perform(const Action *action, Session *session)
{
    /* A tap that came just before must land first, or it would undo a reset. */
    session_advance(session);
    message_clear(&session->messages.remark);
    if (action->run) {
        action->run(session, action->argument);
    } else {
        motions_step(&session->navigator.motions, action->motion);
    }
}
