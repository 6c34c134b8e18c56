#include "app/window/keyboard.h"

#include "app/window/actions.h"
#include "base/system/system.h"
#include "teaching/page/lesson_input.h"

/* True if a dialog or a list has taken the key. */
static bool offer_to_panels(Session *session, const KeyEvent *event, bool is_repeat)
{
    if (session->dialog.is_open) {
        if (!event->has_ctrl && !(is_repeat && event->key == KEY_ENTER) &&
            file_dialog_key(&session->dialog, event->key)) {
            session_open(session, (const char *const[]){session->dialog.chosen.text}, 1);
        }
        return true;
    }
    const bool may_act = session->parts.is_open && (!is_repeat || event->key >= KEY_LEFT);
    const PartsAnswer answer =
        may_act ? parts_panel_key(&session->parts, event->key, event->is_shifted) : PARTS_IGNORED;
    if (answer == PARTS_CHANGED) {
        session_apply_parts(session);
    }
    return answer != PARTS_IGNORED;
}

/* Digits are typed where they are printed, or else where a US keyboard has them. */
static bool offer_to_lesson(Session *session, const Menu *menu, const KeyEvent *event)
{
    Classroom *classroom = session->page.classroom;
    const bool is_in_digit_place = event->place >= '0' && event->place <= '9' && !event->is_shifted;
    return classroom && !session->page.hides_panels && !session->dialog.is_open && !menu->is_open &&
           !event->has_ctrl &&
           lesson_type(classroom, is_in_digit_place ? event->place : event->key,
                       &session->page.viewer.settings);
}

bool keyboard_press(Keyboard *keyboard, Session *session, Menu *menu, const KeyEvent *event)
{
    const bool is_repeat = keyboard->is_down[event->code];
    keyboard->is_down[event->code] = true;
    if (!is_repeat && offer_to_lesson(session, menu, event)) {
        return true;
    }
    if (event->key == KEY_ESCAPE && !is_repeat) {
        if (!menu->is_open) {
            message_clear(&session->messages.remark);
            action_escape(session, 0);
        }
        menu->is_open = false;
        return true;
    }
    if (offer_to_panels(session, event, is_repeat)) {
        return true;
    }
    if (is_repeat) {
        return false;
    }

    const Layout layout = input_layout();
    const Keymap keymap = keymap_of(&layout);
    const Action *action = action_for_key(keymap_key(&keymap, event), session->page.lab != NULL);
    if (!action) {
        return false;
    }
    menu->is_open = false;
    keyboard->owner = input_keyboard_owner();
    keyboard->motions[event->code] = action->motion;
    if (action->run) {
        action_perform(action, session);
        browser_start_loading(&session->browser);
    } else {
        motions_press(&session->navigator.motions, action->motion, system_seconds());
    }
    return true;
}

bool keyboard_release(Keyboard *keyboard, Session *session, int code)
{
    const Motion motion = keyboard->motions[code];
    keyboard->is_down[code] = false;
    keyboard->motions[code] = MOTION_NONE;
    if (motion != MOTION_NONE) {
        motions_release(&session->navigator.motions, motion, system_seconds());
    }
    return motion != MOTION_NONE;
}

bool keyboard_release_all(Keyboard *keyboard, Session *session)
{
    bool was_moving = false;
    for (int code = 0; code < KEY_CODES; code++) {
        was_moving |= keyboard_release(keyboard, session, code);
    }
    return was_moving;
}

bool keyboard_check(Keyboard *keyboard, Session *session)
{
    if (!memchr(keyboard->is_down, true, sizeof keyboard->is_down)) {
        return false;
    }
    const bool has_moved_away =
        motions_any_held(&session->navigator.motions) && input_keyboard_owner() != keyboard->owner;
    return (has_moved_away || (!input_any_key_is_down() && !input_is_waiting())) &&
           keyboard_release_all(keyboard, session);
}
