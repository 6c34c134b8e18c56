/* --info for a program: its last frame's draws, and its findings. */
#ifndef VITRINE_APP_COMMANDS_RUN_INFO_H
#define VITRINE_APP_COMMANDS_RUN_INFO_H

#include "teaching/lab/lab.h"

/* The lab must have a frame. */
void run_info_print(const Lab *lab, bool json, FILE *stream);

#endif
