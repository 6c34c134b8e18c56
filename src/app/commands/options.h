/* All that the command line can ask for. */
#ifndef VITRINE_APP_COMMANDS_OPTIONS_H
#define VITRINE_APP_COMMANDS_OPTIONS_H

#include "app/window/session.h"

enum { EXIT_DONE = 0, EXIT_FAILED = 1, EXIT_USAGE = 2 };

/* Its strings are argv's or the config file's. command_line_release frees what it owns. */
typedef struct Options {
    ARRAY(const char *) files;
    LoadOptions load;
    bool has_up, has_own_angles, has_detail;
    ViewerOptions viewer;
    LessonOptions lesson;
    RunOptions run;
    int samples;
    bool has_samples;
    PreviewMode preview_mode;
    bool passes_through_walls;
    bool no_config;
    Bytes config;

    /* For runs with no window. */
    const char *output;
    const char *export_folder;
    int frames; /* 0 for a single picture */
    double frames_per_second;
    int benchmark_frames;
    vec2s probe_point;
    bool probes, no_background;
    bool info, gl_info, json, help, version;
} Options;

static inline bool options_take_one_file(const Options *options)
{
    return options->output || options->export_folder || options->probes ||
           options->benchmark_frames > 0;
}

static inline bool options_name_lesson(const Options *options)
{
    return options->lesson.number > 0 || options->lesson.file;
}

static inline bool options_open_window(const Options *options)
{
    return !options_take_one_file(options) && !options->info && !options->gl_info &&
           !options->help && !options->version;
}

static inline bool options_take_size_from_program(const Options *options)
{
    return options->run.file && !options->viewer.has_size && !options->run.is_from_outside &&
           !options->run.shows_panels;
}

static inline bool options_write_obj(const Options *options)
{
    return options->load.generate && options->output &&
           span_ends_with(span_of(options->output), ".obj");
}

#endif
