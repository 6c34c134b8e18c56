/* --output: a scene to a PNG file, with no window. */
#ifndef VITRINE_APP_OUTPUT_H
#define VITRINE_APP_OUTPUT_H

#include "app/options.h"
#include "assets/shipped.h"

bool output_render(const char *path, const Options *options, const Shipped *shipped,
                   Report *report);

/* --export. */
bool output_export(const char *path, const Options *options, const Shipped *shipped,
                   Report *report);

#endif
