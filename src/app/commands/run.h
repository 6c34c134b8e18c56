/* --run with --info, --output or --probe: a few of the program's frames, and then its end. */
#ifndef VITRINE_APP_COMMANDS_RUN_H
#define VITRINE_APP_COMMANDS_RUN_H

#include "app/commands/options.h"

bool run_without_window(const Options *options, const Shipped *shipped, Report *report);

#endif
