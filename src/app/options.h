/* The command line. */
#ifndef VITRINE_APP_OPTIONS_H
#define VITRINE_APP_OPTIONS_H

#include "render/settings.h"
#include "scene/studio.h"

enum { EXIT_DONE = 0, EXIT_FAILED = 1, EXIT_USAGE = 2 };

/* Its strings are argv's; the caller frees `files.items`. */
typedef struct Options {
    ARRAY(const char *) files;
    const char *output;
    int width, height;
    int samples;
    Settings settings;
    bool has_orbit;
    float azimuth_degrees, elevation_degrees;
    UpAxis up;
    bool no_background;
    bool info, json, help, version;
} Options;

/* False, with an error, for wrong usage. */
bool options_parse(int argc, char *const *argv, Options *options, Report *report);

void options_print_help(FILE *stream);

/* The scene's own camera, as the options change it. */
Camera options_camera(const Options *options, const Scene *scene);

#endif
