/* What the window does while it shows somebody's program. */
#ifndef VITRINE_APP_WINDOW_LAB_ACTIONS_H
#define VITRINE_APP_WINDOW_LAB_ACTIONS_H

#include "app/window/session.h"

/* Takes whatever the program has done. True if the window has to be drawn again. */
bool lab_session_poll(Session *session);

/* From a lesson or a model, back to the program. */
void lab_session_return(Session *session);

/* To move the camera is to leave the program's own. */
void lab_session_follow_camera(Session *session);

/* True if one of the lab's panels has taken the click. */
bool lab_session_click_panels(Session *session, vec2s at);
void lab_session_click_picture(Session *session, vec2s at);

/* Through the list of draws; a choice goes along. */
void lab_session_scroll(Session *session, long rows);

/* For the table of actions. */
void action_toggle_outside(Session *session, int unused);
void action_toggle_frozen(Session *session, int unused);
void action_step_draws(Session *session, int direction);
void action_show_all_draws(Session *session, int unused);
void action_restart_program(Session *session, int unused);
void action_read_lesson(Session *session, int unused);

#endif
