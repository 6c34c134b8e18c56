/* --output: a scene to a PNG file, with no window. */
#ifndef VITRINE_APP_COMMANDS_OUTPUT_H
#define VITRINE_APP_COMMANDS_OUTPUT_H

#include "app/commands/options.h"
#include "model/assets/shipped.h"

bool output_render(const char *path, const Options *options, const Shipped *shipped,
                   Report *report);

/* --export. */
bool output_export(const char *path, const Options *options, const Shipped *shipped,
                   Report *report);

#endif
