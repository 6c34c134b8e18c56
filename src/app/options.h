/* The command line. */
#ifndef VITRINE_APP_OPTIONS_H
#define VITRINE_APP_OPTIONS_H

#include "app/pace.h"
#include "render/settings.h"
#include "scene/studio.h"

enum { EXIT_DONE = 0, EXIT_FAILED = 1, EXIT_USAGE = 2 };

/* What moves the camera in a sequence. Unless one is chosen, a still scene gets the turntable. */
typedef enum Rig { RIG_STILL, RIG_TOUR, RIG_TURNTABLE, RIG_UNCHOSEN } Rig;

/* Its strings are argv's; the caller frees `files.items`. */
typedef struct Options {
    ARRAY(const char *) files;
    const char *output;
    int width, height;
    int samples;
    Settings settings;
    Sketching sketching;
    bool has_orbit;
    float azimuth_degrees, elevation_degrees;
    UpAxis up;
    int card;   /* an index into CARD_LIMIT_NAMES */
    int lesson; /* or 0 */
    const char *set, *shaders;
    bool probes;
    vec2s probe_point;
    const char *generate;
    Moment moment;
    int frames; /* 0 for a single picture */
    double frames_per_second;
    int benchmark_frames;
    Rig rig;
    bool no_background;
    bool info, gl_info, json, help, version;
} Options;

/* False, with an error, for wrong usage. */
bool options_parse(int argc, char *const *argv, Options *options, Report *report);

void options_print_help(FILE *stream);

/* The scene's own camera, as the options change it. */
Camera options_camera(const Options *options, const Scene *scene);

/* Loads one entry of the playlist: a file, or --generate's command. */
bool options_load(const Options *options, const char *entry, Scene *scene, Report *report);

/* The same, with the shortcuts that drawing it in this run can use. */
bool options_load_to_draw(const Options *options, const char *entry, Scene *scene, Report *report);

static inline bool options_take_one_file(const Options *options)
{
    return options->output || options->probes || options->benchmark_frames > 0;
}

static inline bool options_write_obj(const Options *options)
{
    return options->generate && options->output && span_ends_with(span_of(options->output), ".obj");
}

#endif
