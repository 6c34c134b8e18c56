/* What the actions do. Each takes the number that stands beside it in the table of actions. */
#ifndef VITRINE_APP_WINDOW_ACTIONS_H
#define VITRINE_APP_WINDOW_ACTIONS_H

#include "app/window/session.h"

/* `offset` is that of a bool in Session. */
void action_toggle(Session *session, int offset);

void action_reset_camera(Session *session, int unused);
void action_look_from(Session *session, int view);
void action_look_from_opposite(Session *session, int unused);
void action_next_up(Session *session, int unused);
void action_next_plate(Session *session, int unused);
void action_toggle_flying(Session *session, int unused);
void action_toggle_projection(Session *session, int unused);
void action_toggle_tour(Session *session, int unused);

void action_next_pipeline(Session *session, int unused);
void action_next_highlight(Session *session, int unused);
void action_next_shadows(Session *session, int unused);
void action_next_detail(Session *session, int unused);
void action_next_glass(Session *session, int unused);
void action_change_softness(Session *session, int steps);
void action_set_style(Session *session, int style);
void action_change_fog(Session *session, int steps);

void action_change_speed(Session *session, int doublings);
void action_swing_hinges(Session *session, int unused);

void action_toggle_floor(Session *session, int unused);
void action_next_lighting(Session *session, int unused);
void action_next_section(Session *session, int unused);
void action_toggle_ruler(Session *session, int unused);

void action_choose_file(Session *session, int unused);
void action_turn_page(Session *session, int pages);
void action_reload(Session *session, int unused);
void action_open_world(Session *session, int index);

void action_open_lesson(Session *session, int number);
void action_leave_lesson(Session *session, int unused);
void action_export_lesson(Session *session, int unused);
void action_advance_exercise(Session *session, int unused);
void action_select_value(Session *session, int direction);
void action_step(Session *session, int direction);
void action_toggle_difference(Session *session, int unused);

void action_screenshot(Session *session, int unused);
void action_toggle_full_screen(Session *session, int unused);
/* Closes the topmost thing that is open, or else quits. */
void action_escape(Session *session, int unused);
void action_quit(Session *session, int unused);

#endif
