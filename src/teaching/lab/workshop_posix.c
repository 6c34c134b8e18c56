/* NOLINTNEXTLINE(bugprone-reserved-identifier): for memfd_create. */
#define _GNU_SOURCE
#include "teaching/lab/workshop.h"

#include "base/system/file.h"
#include "base/system/system.h"
#include "teaching/lab/child.h"
#include "viewer/desktop/desktop.h"

#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

/* Each gets our folder as $1. The shell splits the user's variables into words, as make would. A
 * last call that -O2 turns into a jump would leave no trace of its line. */
static const char COMPILE[] =
    "folder=$1 program=$2 language=$3; shift 3\n"
    "exec >\"$folder/log\" 2>&1 </dev/null; export TMPDIR=\"$folder\"\n"
    "if [ $language = c ]; then compiler=${CC:-cc}; else compiler=\"${CXX:-c++} $CXXFLAGS\"; fi\n"
    "$compiler -MM $CPPFLAGS $CFLAGS \"$@\" >\"$folder/inputs\" 2>/dev/null &\n"
    "$compiler -g -fno-optimize-sibling-calls $CPPFLAGS $CFLAGS $LDFLAGS \"$@\" -o \"$program\" "
    "$LDLIBS -lglut -lGLEW -lGLU -lGL -lm\n"
    "status=$?; wait; exit $status";
static const char LOOK_UP[] =
    "folder=$1; shift; exec addr2line -f -C -e \"$@\" >\"$folder/lines\" 2>/dev/null";
static const char TIDY_UP[] = "rm -rf -- \"$1\"";

/* The tap is named by its descriptor, because LD_PRELOAD cannot hold a path with a space. */
static const char RUN[] =
    "[ \"$1\" = clear ] && exec >&2; shift\n"
    "export " CHANNEL_VARIABLE "=8 LD_PRELOAD=\"/proc/self/fd/9${LD_PRELOAD:+ $LD_PRELOAD}\"\n"
    "export ASAN_OPTIONS=\"verify_asan_link_order=0${ASAN_OPTIONS:+:$ASAN_OPTIONS}\"\n"
    "exec \"$@\"";

struct Workshop {
    int tap;
    Path folder;
    Child tidier, compiler, program;
    unsigned builds;
    Channel *channel;
};

static Path path_in(const Workshop *workshop, const char *name)
{
    Path path = {""};
    path_join(&path, span_of(workshop->folder.text), span_of(name));
    return path;
}

/* It lies beside the program in a build, and in lib/vitrine once it is installed. */
static bool open_tap(Workshop *workshop, Report *report)
{
    static const char *const PLACES[] = {"vitrine-tap.so", "../lib/vitrine/vitrine-tap.so",
                                         "../vitrine-tap.so"};
    Path program;
    const bool is_known = system_program_path("vitrine", &program);
    for (size_t i = 0; is_known && i < COUNT_OF(PLACES) && workshop->tap < 0; i++) {
        Path path;
        if (path_join(&path, path_folder(program.text), span_of(PLACES[i]))) {
            workshop->tap = open(path.text, O_RDONLY | O_CLOEXEC);
        }
    }
    return workshop->tap >= 0 ||
           report_error(report, NOWHERE,
                        "cannot find vitrine-tap.so, which --run needs; it belongs beside the "
                        "program, or in lib/vitrine beside its bin");
}

static bool make_folder(Workshop *workshop, Report *report)
{
    Path parent = {"/tmp"};
    Path chosen;
    if (system_variable("TMPDIR", &chosen)) {
        folder_resolve(chosen.text, &parent);
    }
    if (!path_join(&workshop->folder, span_of(parent.text), span_of("vitrine-run-XXXXXX")) ||
        !mkdtemp(workshop->folder.text)) {
        return report_error(report, (Place){parent.text, 0},
                            "cannot make a folder there to work in");
    }
    const char *const arguments[] = {workshop->folder.text, NULL};
    if (!child_start(&workshop->tidier, &(ChildJob){TIDY_UP, arguments, .is_for_after = true})) {
        rmdir(workshop->folder.text);
        return report_error(report, NOWHERE, "cannot start /bin/sh");
    }
    return true;
}

Workshop *workshop_open(Report *report)
{
    Workshop *workshop = calloc(1, sizeof *workshop);
    if (!workshop) {
        report_out_of_memory(report, NOWHERE);
        return NULL;
    }
    workshop->tap = -1;
    if (!desktop_hold_display()) {
        report_error(report, NOWHERE,
                     "there is no display for the program's own window; xvfb-run in front of the "
                     "command gives it one");
    } else if (open_tap(workshop, report) && make_folder(workshop, report)) {
        return workshop;
    }
    workshop_close(workshop);
    return NULL;
}

static void close_channel(Workshop *workshop)
{
    if (workshop->channel) {
        munmap(workshop->channel, sizeof *workshop->channel);
    }
    workshop->channel = NULL;
}

void workshop_close(Workshop *workshop)
{
    if (!workshop) {
        return;
    }
    child_stop(&workshop->program);
    child_stop(&workshop->compiler);
    child_finish(&workshop->tidier);
    close_channel(workshop);
    if (workshop->tap >= 0) {
        close(workshop->tap);
    }
    free(workshop);
}

/* Builds take turns at two names, since the last one may still be running. */
static Path built_path(const Workshop *workshop)
{
    return path_in(workshop, workshop->builds % 2 == 0 ? "program" : "program-2");
}

/* Without ./, a bare name would be looked for on the PATH, and one with a dash be an option. */
static bool add_path(NameList *words, const char *path, bool is_program)
{
    Path joined;
    const bool is_plain = *path != '-' && (!is_program || strchr(path, '/'));
    return path_join(&joined, span_of(is_plain ? "" : "./"), span_of(path)) &&
           name_list_add(words, joined.text);
}

/* Releases the words. */
static bool start_with(Child *child, ChildJob job, NameList *words, bool are_whole)
{
    const bool is_listed = are_whole && ARRAY_PUSH(words, NULL);
    job.arguments = (const char *const *)words->items;
    const bool is_started = is_listed && child_start(child, &job);
    name_list_release(words);
    return is_started;
}

bool workshop_start_build(Workshop *workshop, const NameList *sources, bool is_cpp, Report *report)
{
    NameList words = {0};
    child_stop(&workshop->compiler);
    bool are_whole = name_list_add(&words, workshop->folder.text) &&
                     name_list_add(&words, built_path(workshop).text) &&
                     name_list_add(&words, is_cpp ? "c++" : "c");
    for (size_t i = 0; i < sources->count; i++) {
        are_whole = are_whole && add_path(&words, sources->items[i], false);
    }
    return start_with(&workshop->compiler, (ChildJob){.script = COMPILE}, &words, are_whole) ||
           report_error(report, NOWHERE, "cannot start the compiler");
}

/* They are rules for make: "a.o: a.c my\ header.h \", where only the names after a colon count. */
static void list_inputs(const char *rules, NameList *inputs)
{
    Path name;
    size_t length = 0;
    for (const char *at = rules; *at; at++) {
        const bool is_escaped = *at == '\\' && (at[1] == ' ' || at[1] == '#');
        at += is_escaped;
        if ((is_escaped || (!is_blank(*at) && *at != '\\')) && length + 1 < sizeof name.text) {
            name.text[length++] = *at;
        } else if (length > 0) {
            name.text[length] = '\0';
            if (name.text[length - 1] != ':') {
                name_list_add(inputs, name.text);
            }
            length = 0;
        }
    }
}

Ending workshop_poll_build(Workshop *workshop, Build *build)
{
    const Ending ending = child_poll(&workshop->compiler);
    const char *why = NULL;
    Bytes rules = {0};
    if (!ending.has_come) {
        return ending;
    }
    *build = (Build){.program = built_path(workshop)};
    workshop->builds += ending.status == 0;
    file_read(path_in(workshop, "log").text, LIMIT_TEXT_BYTES, &build->log, &why);
    if (file_read(path_in(workshop, "inputs").text, MEBIBYTE, &rules, &why)) {
        list_inputs(rules.data, &build->inputs);
    }
    free(rules.data);
    return ending;
}

/* The shell would take any other file for a script. */
static bool can_run(const char *path, Report *report)
{
    InputFile file;
    const char *why = NULL;
    const bool is_read = file_open(path, UINT32_MAX, &file, &why) && file_read_head(&file, 4, &why);
    const bool is_program =
        is_read && file.head.size >= 4 &&
        (memcmp(file.head.data, "\177ELF", 4) == 0 || memcmp(file.head.data, "#!", 2) == 0);
    file_close(&file);
    if (!is_read) {
        return report_error(report, (Place){path, 0}, "cannot read: %s", why);
    }
    if (!is_program) {
        return report_error(report, (Place){path, 0},
                            "this is neither C or C++ source nor a program for Linux");
    }
    return access(path, X_OK) == 0 ||
           report_error(report, (Place){path, 0}, "there is no permission to run it");
}

/* Its descriptor, or -1. The seal keeps the program from cutting it short under us. */
static int open_channel(Workshop *workshop, const Launch *launch)
{
    const int memory = memfd_create("vitrine-channel", MFD_CLOEXEC | MFD_ALLOW_SEALING);
    const bool is_sized = memory >= 0 && ftruncate(memory, sizeof(Channel)) == 0 &&
                          fcntl(memory, F_ADD_SEALS, F_SEAL_SHRINK) == 0;
    void *shared = is_sized
                       ? mmap(NULL, sizeof(Channel), PROT_READ | PROT_WRITE, MAP_SHARED, memory, 0)
                       : MAP_FAILED;
    if (shared != MAP_FAILED) {
        workshop->channel = shared;
        workshop->channel->spare_slot = FRAME_SLOTS - 1;
        workshop->channel->last_frame = launch->last_frame;
        workshop->channel->asks_for_frames = launch->asks_for_frames;
    }
    return memory;
}

Channel *workshop_launch(Workshop *workshop, const Launch *launch, Report *report)
{
    child_stop(&workshop->program);
    close_channel(workshop);
    if (!can_run(launch->program, report)) {
        return NULL;
    }
    const int descriptors[] = {open_channel(workshop, launch), workshop->tap};
    NameList words = {0};
    bool are_whole = workshop->channel &&
                     name_list_add(&words, launch->keeps_output_clear ? "clear" : "shared") &&
                     add_path(&words, launch->program, true);
    for (const char *const *argument = launch->arguments; argument && *argument; argument++) {
        are_whole = are_whole && name_list_add(&words, *argument);
    }
    fflush(stdout);
    const bool is_started = start_with(
        &workshop->program, (ChildJob){RUN, NULL, descriptors, COUNT_OF(descriptors), false},
        &words, are_whole);
    if (descriptors[0] >= 0) {
        close(descriptors[0]);
    }
    if (!is_started) {
        close_channel(workshop);
        report_error(report, (Place){launch->program, 0},
                     "cannot start it: out of memory or of processes");
    }
    return workshop->channel;
}

Ending workshop_poll_program(Workshop *workshop)
{
    return child_poll(&workshop->program);
}

void workshop_stop_program(Workshop *workshop)
{
    child_stop(&workshop->program);
}

/* The one that draws may have been started by a script, and is then another of the session. */
void workshop_ask_for_trace(Workshop *workshop)
{
    const pid_t leader = workshop->program.process;
    const pid_t drawer = workshop->channel ? workshop->channel->process : 0;
    if (leader != 0) {
        kill(drawer > 0 && getsid(drawer) == leader ? drawer : leader, SIGURG);
    }
}

bool workshop_look_up(Workshop *workshop, const char *executable, const Site *sites, size_t count,
                      Bytes *lines)
{
    static const double PATIENCE_SECONDS = 5;
    NameList words = {0};
    bool are_whole =
        name_list_add(&words, workshop->folder.text) && name_list_add(&words, executable);
    for (size_t i = 0; i < count; i++) {
        /* A site is where a call returns to, which may be on the next line. */
        char address[24];
        snprintf(address, sizeof address, "0x%" PRIx64, sites[i] - 1);
        are_whole = are_whole && name_list_add(&words, address);
    }
    Child child = {0};
    Ending ending = {.has_come =
                         !start_with(&child, (ChildJob){.script = LOOK_UP}, &words, are_whole),
                     .status = 1};
    for (const double deadline = system_seconds() + PATIENCE_SECONDS;
         !ending.has_come && system_seconds() < deadline; ending = child_poll(&child)) {
        system_sleep(0.002);
    }
    child_stop(&child);
    const char *why = NULL;
    return ending.has_come && ending.status == 0 &&
           file_read(path_in(workshop, "lines").text, LIMIT_TEXT_BYTES, lines, &why);
}
