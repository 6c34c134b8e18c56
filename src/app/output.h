/* --output: a scene to a PNG file, with no window. */
#ifndef VITRINE_APP_OUTPUT_H
#define VITRINE_APP_OUTPUT_H

#include "app/options.h"

bool output_render(const Scene *scene, const Options *options, const char *shader_folder,
                   Report *report);

#endif
