/* A run's start and end, the clock, and where this system keeps things. */
#ifndef VITRINE_BASE_SYSTEM_SYSTEM_H
#define VITRINE_BASE_SYSTEM_SYSTEM_H

#include "base/core/path.h"

/* Makes the arguments UTF-8, and connects stdout and stderr to whatever started the program. */
void system_start(int *argc, char ***argv);

/* With `must_be_seen`, an error on stderr is shown in some other way if that leads nowhere. */
void system_finish(bool must_be_seen);

/* An environment variable; false if it is unset or empty. */
bool system_variable(const char *name, Path *value);

/* Seconds since some moment in the past. Never steps back. */
double system_seconds(void);

void system_sleep(double seconds);

/* The running program's own file. `invoked_as` is argv[0], for systems with no better answer. */
bool system_program_path(const char *invoked_as, Path *path);

/* A TrueType file that this system is likely to have, or NULL if it has none of them. */
const char *system_font_path(bool monospaced);

/* "" if it is not known. */
const char *system_home_folder(void);

/* Where this user's settings for Vitrine would be. False if there is no such place. */
bool system_config_path(Path *path);

#endif
