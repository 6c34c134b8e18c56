/* --benchmark: how long a file takes to open, and each frame of one orbit. */
#ifndef VITRINE_APP_COMMANDS_BENCHMARK_H
#define VITRINE_APP_COMMANDS_BENCHMARK_H

#include "app/commands/options.h"
#include "model/assets/shipped.h"

/* Draws in a window if there is a display, and prints the times. False with an error. */
bool benchmark_run(const char *path, const Options *options, const Shipped *shipped,
                   Report *report);

#endif
