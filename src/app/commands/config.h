/* The user's own defaults for the window: a line for each option, as in "size = 1280x720". */
#ifndef VITRINE_APP_COMMANDS_CONFIG_H
#define VITRINE_APP_COMMANDS_CONFIG_H

#include "app/commands/options.h"

/* Does nothing if there is no such file. Each mistake in it is a warning, and changes nothing. */
void config_apply(Options *options, Report *report);

#endif
