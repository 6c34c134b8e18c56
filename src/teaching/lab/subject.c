#include "teaching/lab/subject.h"

#include "base/core/text.h"
#include "base/system/system.h"

#include <stdlib.h>

static const double WATCH_SECONDS = 0.125;

/* A run with no window takes this many frames. */
enum { FEW_FRAMES = 4 };

static bool is_cpp_source(const char *path)
{
    static const char *const ENDINGS[] = {".cpp", ".cc", ".cxx", ".c++", NULL};
    const char *extension = path_extension(path);
    return words_find(ENDINGS, span_of(extension)) >= 0 || strcmp(extension, ".C") == 0;
}

static bool is_source(const char *path)
{
    return is_cpp_source(path) || strcmp(path_extension(path), ".c") == 0;
}

static Place whole_file(const Subject *subject)
{
    return (Place){subject->options->file, 0};
}

static bool list_files(Subject *subject, Report *report)
{
    const RunOptions *options = subject->options;
    subject->is_source = is_source(options->file);
    for (size_t i = 0; i <= options->more_file_count; i++) {
        const char *path = i == 0 ? options->file : options->more_files[i - 1];
        const FileKind kind = file_stamp(path).kind;
        if (kind != FILE_REGULAR) {
            return report_error(report, (Place){path, 0}, "cannot run it: %s",
                                kind == FILE_MISSING ? "there is no such file"
                                                     : "it is not a file");
        }
        if (i > 0 && (!subject->is_source || !is_source(path))) {
            return report_error(report, (Place){path, 0},
                                "only sources can be built together; the program's own arguments "
                                "go after --");
        }
        subject->is_cpp |= is_cpp_source(path);
        if (!name_list_add(&subject->files, path) || !sources_add(&subject->watch.files, path)) {
            return report_out_of_memory(report, NOWHERE);
        }
    }
    return true;
}

static bool launch(Subject *subject, const char *program, Report *report)
{
    const Purpose purpose = subject->options->purpose;
    source_map_release(&subject->lines);
    subject->channel =
        workshop_launch(subject->workshop,
                        &(Launch){.program = program,
                                  .arguments = subject->options->arguments,
                                  .keeps_output_clear = purpose != FOR_WINDOW,
                                  .last_frame = purpose == FOR_WINDOW ? 0 : FEW_FRAMES,
                                  .asks_for_frames = purpose == FOR_FINDINGS},
                        report);
    subject->is_running = subject->channel != NULL;
    subject->is_hung = false;
    subject->has_started = true;
    subject->pulse = 0;
    subject->pulsed_at = subject->asked_at = system_seconds();
    return subject->is_running;
}

bool subject_restart(Subject *subject, Report *report)
{
    if (!subject->is_source) {
        return launch(subject, subject->options->file, report);
    }
    subject->is_building =
        workshop_start_build(subject->workshop, &subject->files, subject->is_cpp, report);
    return subject->is_building;
}

bool subject_open(Subject *subject, const RunOptions *options, Report *report)
{
    *subject = (Subject){.options = options};
    if (!list_files(subject, report)) {
        return false;
    }
    subject->workshop = workshop_open(report);
    return subject->workshop && subject_restart(subject, report);
}

void subject_close(Subject *subject)
{
    workshop_close(subject->workshop);
    name_list_release(&subject->files);
    watch_release(&subject->watch);
    source_map_release(&subject->lines);
    free(subject->build_log.data);
    *subject = (Subject){0};
}

void subject_fill_lines(Subject *subject)
{
    source_map_fill(&subject->lines, subject->workshop, subject->channel, &subject->files);
}

static void watch_inputs(Subject *subject, const NameList *inputs)
{
    for (size_t i = 0; i < inputs->count; i++) {
        if (!sources_include(&subject->watch.files, inputs->items[i])) {
            sources_add(&subject->watch.files, inputs->items[i]);
        }
    }
}

static void report_failed_build(const Subject *subject, Ending ending, Report *report)
{
    enum { COMMAND_NOT_FOUND = 127 };
    const char *log = subject->build_log.data ? subject->build_log.data : "";
    const char *advice = "; the compiler's messages say why";
    if (ending.status == COMMAND_NOT_FOUND) {
        advice = subject->is_cpp ? ": there is no C++ compiler; install g++, or set CXX"
                                 : ": there is no C compiler; install gcc, or set CC";
    } else if (strstr(log, "GL/glut.h: ") || strstr(log, "GL/freeglut.h: ") ||
               strstr(log, "find -lGL") || strstr(log, "find -lglut")) {
        advice = "; install freeglut3-dev, libglew-dev and libglu1-mesa-dev";
    } else if (strstr(log, "undefined reference")) {
        advice = "; name its other sources after it, and its libraries in LDLIBS";
    }
    report_error(report, whole_file(subject), "it does not build%s", advice);
}

/* The last program that built goes on running if this one has not. */
static bool poll_build(Subject *subject, Report *report)
{
    Build build;
    const Ending ending = workshop_poll_build(subject->workshop, &build);
    if (!ending.has_come) {
        return false;
    }
    subject->is_building = false;
    watch_inputs(subject, &build.inputs);
    name_list_release(&build.inputs);
    fputs(build.log.data ? build.log.data : "", stderr);
    free(subject->build_log.data);
    subject->build_log = build.log;
    if (ending.status != 0) {
        report_failed_build(subject, ending, report);
        return true;
    }
    free(subject->build_log.data);
    subject->build_log = (Bytes){0};
    launch(subject, build.program.text, report);
    return true;
}

/* The innermost line of the trace that is the program's own, and in no header of the system. */
static Place traced_place(Subject *subject)
{
    const Trace trace = subject->channel->trace;
    const size_t count = size_min(trace.count, MOST_TRACED);
    for (size_t i = 0; i < count; i++) {
        source_map_want(&subject->lines, trace.sites[i]);
    }
    subject_fill_lines(subject);
    for (size_t i = 0; i < count; i++) {
        const SourceLine *line = source_map_find(&subject->lines, trace.sites[i]);
        if (line->file && !strstr(line->file, "/include/c++/") &&
            !span_starts_with(span_of(line->file), "/usr/")) {
            return (Place){line->file, line->line};
        }
    }
    return whole_file(subject);
}

static void report_ending(Subject *subject, Ending ending, Report *report)
{
    const Channel *channel = subject->channel;
    const Place place = traced_place(subject);
    if (ending.signal) {
        report_error(report, place, "the program has crashed, with %s%s", ending.signal,
                     channel->trace.has_called_null
                         ? ": it calls a null pointer, as OpenGL's newer calls are before "
                           "glewInit(), or on a card that lacks them"
                         : "");
    } else if (!channel->is_loaded) {
        report_error(report, place,
                     "the program has ended with status %d, unwatched: it cannot be loaded, is "
                     "linked statically, or is for another kind of processor",
                     ending.status);
    } else if (!channel->has_drawn) {
        report_error(report, place, "the program has ended with status %d before it %s",
                     ending.status,
                     !channel->process    ? "opened a window"
                     : ending.status == 0 ? "drew anything; does it call glutMainLoop?"
                                          : "drew anything");
    } else if (ending.status != 0) {
        report_error(report, place, "the program has ended with status %d", ending.status);
    } else {
        report_warning(report, place, "the program has ended");
    }
}

/* A request for a trace cuts a sleep short, so it is made only just before a hang is reported. */
static bool poll_pulse(Subject *subject, Report *report)
{
    static const double ANSWER_SECONDS = 0.5;
    const double hung_seconds = subject->options->purpose == FOR_WINDOW ? 5 : 10;
    const double now = system_seconds();
    const bool was_hung = subject->is_hung;
    const bool has_asked = subject->asked_at > subject->pulsed_at;
    if (subject->channel->pulse != subject->pulse) {
        subject->pulse = subject->channel->pulse;
        subject->pulsed_at = subject->asked_at = now;
        subject->is_hung = false;
    } else if (!has_asked && now - subject->pulsed_at > hung_seconds) {
        subject->asked_at = now;
        workshop_ask_for_trace(subject->workshop);
    } else if (has_asked && !was_hung && now - subject->asked_at > ANSWER_SECONDS) {
        subject->is_hung = true;
        report_error(report, traced_place(subject),
                     "the program has not come back to GLUT for %g seconds%s; it may hang, or be "
                     "waiting for input",
                     hung_seconds, subject->channel->has_drawn ? "" : ", and has drawn nothing");
    }
    return subject->is_hung != was_hung;
}

SubjectNews subject_poll(Subject *subject, Report *report)
{
    const double now = system_seconds();
    bool has_changed = false;
    if (subject->options->purpose == FOR_WINDOW && now - subject->watched_at > WATCH_SECONDS) {
        subject->watched_at = now;
        has_changed = watch_look(&subject->watch);
    }
    if (has_changed) {
        subject_restart(subject, report);
    }
    has_changed |= subject->is_building && poll_build(subject, report);
    if (subject->has_started) {
        subject->has_started = false;
        return SUBJECT_STARTED;
    }
    const Ending ending = workshop_poll_program(subject->workshop);
    if (ending.has_come) {
        subject->is_running = subject->is_hung = false;
        report_ending(subject, ending, report);
    }
    has_changed |= ending.has_come || (subject->is_running && poll_pulse(subject, report));
    return has_changed ? SUBJECT_CHANGED : SUBJECT_AS_IT_WAS;
}
