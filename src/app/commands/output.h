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

/* The pictures and the probe that the options ask for, of what a page shows already. */
bool output_render_page(Page *page, const Options *options);

#endif
