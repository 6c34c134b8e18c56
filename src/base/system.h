/* The clock, and where the program is. */
#ifndef VITRINE_BASE_SYSTEM_H
#define VITRINE_BASE_SYSTEM_H

#include "base/path.h"

/* Seconds since some moment in the past. Never steps back. */
double system_seconds(void);

/* The running program's own file. `invoked_as` is argv[0], for systems with no better answer. */
bool system_program_path(const char *invoked_as, Path *path);

#endif
