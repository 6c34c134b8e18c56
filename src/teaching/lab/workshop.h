/* What `--run` needs of the system: a compiler, a way to start a program with the tap in it, and a
 * way to tell its lines. Nothing that is started here outlives Vitrine, however that ends. */
#ifndef VITRINE_TEACHING_LAB_WORKSHOP_H
#define VITRINE_TEACHING_LAB_WORKSHOP_H

#include "base/core/bytes.h"
#include "base/core/report.h"
#include "base/system/folder.h"
#include "teaching/record/channel.h"

typedef struct Workshop Workshop;

typedef struct Ending {
    bool has_come;
    int status;
    const char *signal; /* what killed it, such as "a segmentation fault"; or NULL */
} Ending;

/* NULL with an error, as when there is no display. */
Workshop *workshop_open(Report *report);
void workshop_close(Workshop *workshop);

/* Starts the compiler, in place of one that is still at work. It writes to a folder of our own. */
bool workshop_start_build(Workshop *workshop, const NameList *sources, bool is_cpp, Report *report);

typedef struct Build {
    Path program;
    Bytes log;       /* all that the compiler said; for the caller to free */
    NameList inputs; /* the sources and their own headers; for the caller to release */
} Build;

/* `build` is filled in once the ending has come. */
Ending workshop_poll_build(Workshop *workshop, Build *build);

typedef struct Launch {
    const char *program;
    const char *const *arguments; /* ending in NULL */
    bool keeps_output_clear;      /* what it prints goes to standard error */
    uint32_t last_frame;          /* these two as in Channel */
    bool asks_for_frames;
} Launch;

/* In place of one that is still running. The channel lasts until the next launch. NULL with an
 * error. */
Channel *workshop_launch(Workshop *workshop, const Launch *launch, Report *report);

Ending workshop_poll_program(Workshop *workshop);
void workshop_stop_program(Workshop *workshop);

/* The tap writes its trace. A program that waits for events wakes up, and its pulse shows that. */
void workshop_ask_for_trace(Workshop *workshop);

/* Two lines for each site, for the caller to free: its function, and "file:line". "??" is unknown.
 */
bool workshop_look_up(Workshop *workshop, const char *executable, const Site *sites, size_t count,
                      Bytes *lines);

#endif
