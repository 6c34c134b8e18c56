/* The clock, and where this system keeps things. */
#ifndef VITRINE_SYSTEM_SYSTEM_H
#define VITRINE_SYSTEM_SYSTEM_H

#include "base/path.h"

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
