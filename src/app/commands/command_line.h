/* From the arguments to Options. */
#ifndef VITRINE_APP_COMMANDS_COMMAND_LINE_H
#define VITRINE_APP_COMMANDS_COMMAND_LINE_H

#include "app/commands/options.h"

/* For a window, they start from the config file's. False, with an error, for wrong usage. Release
 * them in either case. */
bool command_line_parse(int argc, char *const *argv, Options *options, Report *report);
void command_line_release(Options *options);

void command_line_print_help(FILE *stream);

/* False, with an error, if --probe is outside the picture. */
bool command_line_check_probe(const Options *options, Report *report);

#endif
