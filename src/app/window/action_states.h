/* What the menu shows beside an action: whether it is on, or which of several it is at. Each takes
 * the action's own number. */
#ifndef VITRINE_APP_WINDOW_ACTION_STATES_H
#define VITRINE_APP_WINDOW_ACTION_STATES_H

#include "app/window/session.h"

typedef struct ActionState {
    Tick tick;
    const char *word; /* or NULL */
} ActionState;

/* `offset` is that of a bool in Session. */
ActionState state_of_flag(const Session *session, int offset);
ActionState state_unless_flag(const Session *session, int offset);

ActionState state_of_style(const Session *session, int style);
ActionState state_of_pipeline(const Session *session, int unused);
ActionState state_of_difference(const Session *session, int unused);
ActionState state_of_highlight(const Session *session, int unused);
ActionState state_of_shadows(const Session *session, int unused);
ActionState state_of_detail(const Session *session, int unused);
ActionState state_of_glass(const Session *session, int unused);
ActionState state_of_lighting(const Session *session, int unused);
ActionState state_of_section(const Session *session, int unused);
ActionState state_of_up(const Session *session, int unused);
ActionState state_of_full_screen(const Session *session, int unused);

ActionState state_of_outside(const Session *session, int unused);
ActionState state_of_frozen(const Session *session, int unused);

#endif
