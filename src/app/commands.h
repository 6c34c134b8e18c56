/* What the actions do. Each takes the number that stands beside it in the table of actions. */
#ifndef VITRINE_APP_COMMANDS_H
#define VITRINE_APP_COMMANDS_H

#include "app/viewer.h"

/* `offset` is that of a bool in Viewer. */
void command_toggle(Viewer *viewer, int offset);

void command_reset_camera(Viewer *viewer, int unused);
void command_toggle_flying(Viewer *viewer, int unused);
void command_toggle_projection(Viewer *viewer, int unused);
void command_toggle_tour(Viewer *viewer, int unused);

void command_next_pipeline(Viewer *viewer, int unused);
void command_next_highlight(Viewer *viewer, int unused);
void command_next_shadows(Viewer *viewer, int unused);
void command_next_glass(Viewer *viewer, int unused);
void command_change_softness(Viewer *viewer, int steps);
void command_set_style(Viewer *viewer, int style);
void command_change_fog(Viewer *viewer, int steps);

void command_change_speed(Viewer *viewer, int doublings);
void command_swing_hinges(Viewer *viewer, int unused);

void command_turn_page(Viewer *viewer, int pages);
void command_reload(Viewer *viewer, int unused);
void command_open_world(Viewer *viewer, int index);

void command_open_lesson(Viewer *viewer, int number);
void command_select_value(Viewer *viewer, int direction);
void command_step(Viewer *viewer, int direction);
void command_toggle_difference(Viewer *viewer, int unused);

void command_screenshot(Viewer *viewer, int unused);
void command_toggle_full_screen(Viewer *viewer, int unused);
void command_quit(Viewer *viewer, int unused);

#endif
