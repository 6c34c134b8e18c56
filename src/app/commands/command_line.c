#include "app/commands/command_line.h"

#include "app/commands/config.h"
#include "app/commands/option_table.h"
#include "formats/assimp/assimp.h"
#include "formats/opening/format.h"
#include "model/shapes/shape_command.h"

#include <stdlib.h>
#include <string.h>

enum { HELP_COLUMN = 30 };

/* Advances `*next` past the argument that it uses as a value, if it uses one. */
static bool take_option(const char *argument, char *const **next, Options *options, Report *report)
{
    const Span written =
        span_before(span_of(strcmp(argument, "-h") == 0 ? "--help" : argument), '=');
    const Option *option = span_starts_with(written, "--")
                               ? option_find((Span){written.start + 2, written.end})
                               : NULL;
    if (!option) {
        return report_error(report, NOWHERE, "unknown option '%.*s'; --help lists them",
                            SPAN_SHOWN(written));
    }
    const char *value = *written.end == '=' ? written.end + 1 : NULL;
    if (!option->set) {
        /* What the config file has switched on can be switched off again. */
        const bool is_off = value && option->is_for_config && strcmp(value, "off") == 0;
        option_set_flag(option, options, !is_off);
        return !value || is_off ||
               report_error(report, NOWHERE, "--%s takes no value", option->name);
    }
    if (!value && **next && !span_starts_with(span_of(**next), "--")) {
        value = *(*next)++;
    }
    return option_set(option, value, options, NOWHERE, report);
}

/* This also keeps `vitrine --output model.obj` from writing over the model. Thumbnailers pass
 * temporary names with no true extension, and /dev/stdout has none. */
static bool can_hold_png(const char *path)
{
    const FileStamp stamp = file_stamp(path);
    const Span extension = span_of(path_extension(path));
    const bool is_other_kind =
        span_length(extension) > 1 && span_length(extension) <= strlen(".jpeg");
    return span_is(extension, ".png") ||
           !(is_other_kind || (stamp.kind == FILE_REGULAR && stamp.size > 0));
}

bool command_line_check_probe(const Options *options, Report *report)
{
    return !options->probes ||
           (options->probe_point.x < (float)options->viewer.width &&
            options->probe_point.y < (float)options->viewer.height) ||
           report_error(report, NOWHERE, "--probe is outside the %dx%d picture",
                        options->viewer.width, options->viewer.height);
}

static bool check_together(const Options *options, Report *report)
{
    if (options->output && !options_write_obj(options) && !can_hold_png(options->output)) {
        return report_error(report, NOWHERE, "--output must name a .png%s file, not '%.160s'",
                            options->load.generate ? " or .obj" : "", options->output);
    }
    if (options->no_background && !options->output) {
        return report_error(report, NOWHERE, "--no-background goes with --output");
    }
    if (options->frames > 0 && (!options->output || options_write_obj(options))) {
        return report_error(report, NOWHERE, "--frames goes with --output FILE.png");
    }
    if (!options_take_size_from_program(options) && !command_line_check_probe(options, report)) {
        return false;
    }

    ShapeCommand command;
    if (options->load.generate &&
        !shape_command_parse(options->load.generate, &command, NOWHERE, report)) {
        return false;
    }
    if (options->load.generate && options->files.count > 0) {
        return report_error(report, NOWHERE, "--generate takes no files; quote its whole command");
    }
    return true;
}

static bool check_teaching(const Options *options, Report *report)
{
    const bool has_lesson = options_name_lesson(options);
    if (options->viewer.set && !has_lesson && !options->viewer.program) {
        return report_error(report, NOWHERE, "--set goes with --lesson or --program");
    }
    if (has_lesson &&
        (options->load.generate || options->files.count > 1 || options->viewer.program)) {
        return report_error(report, NOWHERE,
                            "a lesson takes at most one model file, and names its own program");
    }
    const bool has_other_task = options->output || options->probes || options->info ||
                                options->gl_info || options->benchmark_frames > 0;
    return !options->export_folder || (has_lesson && !has_other_task) ||
           report_error(report, NOWHERE, "--export goes with --lesson, and with no other output");
}

static bool check_run(const Options *options, Report *report)
{
    const RunOptions *run = &options->run;
    if (!run->file) {
        return !(run->is_from_outside || run->step > 0 || run->shows_panels) ||
               report_error(report, NOWHERE, "--outside, --step and --panels go with --run");
    }
    if (options_name_lesson(options) || options->load.generate || options->viewer.program ||
        options->benchmark_frames > 0 || options->viewer.settings.stage != STAGE_ALL) {
        return report_error(
            report, NOWHERE,
            "--run does not go with --lesson, --generate, --program, --benchmark or --pass");
    }
    return options->frames == 0 || run->is_from_outside ||
           report_error(report, NOWHERE,
                        "with --run, --frames goes round one frame, and needs --outside");
}

static bool check_task(const Options *options, Report *report)
{
    const int printing = options->info + options->gl_info + (options->benchmark_frames > 0);
    if (options->json && !printing && !options->probes) {
        return report_error(report, NOWHERE,
                            "--json goes with --info, --gl-info, --benchmark or --probe");
    }
    return printing + (options->output || options->probes) <= 1 ||
           report_error(
               report, NOWHERE,
               "--info, --gl-info, --benchmark and --output or --probe cannot be used together");
}

/* A picture of a program is like its own window, unless more is asked for. */
static void conclude_run(Options *options)
{
    RunOptions *run = &options->run;
    run->more_files = options->files.items;
    run->more_file_count = options->files.count;
    run->is_from_outside |= options->viewer.has_orbit;
    if (options_open_window(options)) {
        return;
    }
    run->purpose = options->info ? FOR_FINDINGS : FOR_PICTURE;
    options->lesson.hides_panels = !run->shows_panels;
    if (!options->has_samples && !run->is_from_outside && !run->shows_panels) {
        options->samples = 1;
    }
}

/* What follows from several options together. */
static void conclude(Options *options)
{
    const bool previews = options->benchmark_frames > 0 ? options->preview_mode == PREVIEW_ALWAYS
                                                        : options->preview_mode != PREVIEW_NEVER &&
                                                              !options_take_one_file(options);
    options->load.is_for_drawing = !options->info && !options_write_obj(options);
    options->load.is_for_previews = options->load.is_for_drawing && previews;
    if (!options->has_detail) {
        options->viewer.settings.detail =
            options_take_one_file(options) ? DETAIL_FULL : DETAIL_AUTO;
    }
    /* Whoever gives angles has chosen them for a known axis. */
    if (options->has_own_angles && !options->has_up) {
        options->load.studio.up = UP_Y;
    }
    if (options->run.file) {
        conclude_run(options);
    }
    if (options_name_lesson(options) && options->files.count > 0) {
        options->lesson.model_up = options->load.studio.up;
        options->lesson.model = options->files.items[0];
    }
}

static Options default_options(void)
{
    return (Options){.viewer = {.width = 1024,
                                .height = 768,
                                .rig = RIG_UNCHOSEN,
                                .settings = settings_default()},
                     .samples = 4,
                     .frames_per_second = 30};
}

static bool take_arguments(int argc, char *const *argv, Options *options, Report *report)
{
    bool only_files = false;
    for (char *const *next = argv + 1; argc > 0 && *next;) {
        const char *argument = *next++;
        if (only_files || argument[0] != '-') {
            if (!ARRAY_PUSH(&options->files, argument)) {
                return report_out_of_memory(report, NOWHERE);
            }
        } else if (strcmp(argument, "--") == 0 && options->run.file) {
            options->run.arguments = (const char *const *)next;
            return true;
        } else if (strcmp(argument, "--") == 0) {
            only_files = true;
        } else if (!take_option(argument, &next, options, report)) {
            return false;
        }
    }
    return true;
}

bool command_line_parse(int argc, char *const *argv, Options *options, Report *report)
{
    *options = default_options();
    if (!take_arguments(argc, argv, options, report)) {
        return false;
    }
    /* Only now is it known that the config file counts, and its values have to come first. */
    if (options_open_window(options) && !options->no_config) {
        command_line_release(options);
        *options = default_options();
        config_apply(options, report);
        if (!take_arguments(argc, argv, options, report)) {
            return false;
        }
    }
    conclude(options);
    return options->help || options->version ||
           (check_together(options, report) && check_teaching(options, report) &&
            check_run(options, report) && check_task(options, report));
}

void command_line_release(Options *options)
{
    free(options->files.items);
    free(options->config.data);
    name_list_release(&options->load.hidden);
}

static void print_formats(FILE *stream, const char *heading, bool by_assimp)
{
    enum { LAST_COLUMN = 72 };
    int column = fprintf(stream, "%s", heading);
    for (size_t i = 0; format_at(i); i++) {
        if ((format_at(i)->reading == READ_BY_ASSIMP) == by_assimp) {
            column = column > LAST_COLUMN ? fprintf(stream, "\n ") : column;
            column += fprintf(stream, " %s", format_at(i)->extension);
        }
    }
    fputc('\n', stream);
}

void command_line_print_help(FILE *stream)
{
    fputs("Usage: vitrine [OPTION]... [FILE]...\n"
          "   or: vitrine [OPTION]... --run FILE.c [MORE.c]... [-- ARGUMENT...]\n"
          "Shows models, scenes (.xml) and folders of them with OpenGL 2.1.\n"
          "FILE may also name a world: tea (the default), house, street, room or solar.\n",
          stream);
    print_formats(stream, "Models:", false);
    print_formats(stream, assimp_is_built_in() ? "Through Assimp:" : "Not in this build:", true);
    for (const Option *option = OPTION_TABLE; option->name; option++) {
        if (option->heading) {
            fprintf(stream, "\n%s:\n", option->heading);
        }
        int column = fprintf(stream, "  --%s", option->name);
        if (option->placeholder) {
            column += fprintf(stream, " %s", option->placeholder);
        }
        for (size_t i = 0; option->choices && option->choices[i]; i++) {
            column += fprintf(stream, "%c%s", i > 0 ? '|' : ' ', option->choices[i]);
        }
        if (column >= HELP_COLUMN - 1) {
            fputc('\n', stream);
            column = 0;
        }
        fprintf(stream, "%*s%s\n", HELP_COLUMN - column, "", option->help);
    }
    fputs("\nAmong words, the first is the default, but --view has none.\n"
          "The window's defaults can be set in ~/.config/vitrine/config.\n"
          "In the window, the arrow keys orbit and H lists the other keys.\n"
          "Exit status: 0 done, 1 an input, output or the graphics system failed, 2 wrong usage.\n",
          stream);
}
