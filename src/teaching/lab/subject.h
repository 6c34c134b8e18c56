/* The program that is studied: it is built, started, watched, and built again when it is saved. */
#ifndef VITRINE_TEACHING_LAB_SUBJECT_H
#define VITRINE_TEACHING_LAB_SUBJECT_H

#include "model/assets/watch.h"
#include "teaching/lab/source_map.h"

/* What the program's run is for. Only in the window does it go on, and follow its files. */
typedef enum Purpose { FOR_WINDOW, FOR_PICTURE, FOR_FINDINGS } Purpose;

typedef struct RunOptions {
    const char *file;              /* NULL without --run */
    const char *const *more_files; /* that are built with it */
    size_t more_file_count;
    const char *const *arguments; /* the program's own, ending in NULL; or NULL */
    Purpose purpose;
    bool is_from_outside, shows_panels;
    int step; /* the last draw that is shown, from 1; or 0 for all */
} RunOptions;

typedef struct Subject {
    const RunOptions *options;
    NameList files;
    bool is_source, is_cpp;
    Workshop *workshop;
    Watch watch;
    double watched_at;

    bool is_building;
    Bytes build_log; /* of a build that has failed; else empty */

    Channel *channel; /* of the last launch; NULL before the first */
    SourceMap lines;
    bool has_started; /* since the last poll */
    bool is_running, is_hung;
    unsigned pulse;
    double pulsed_at, asked_at; /* for a trace */
} Subject;

typedef enum SubjectNews { SUBJECT_AS_IT_WAS, SUBJECT_CHANGED, SUBJECT_STARTED } SubjectNews;

/* It must be closed even if this fails. */
bool subject_open(Subject *subject, const RunOptions *options, Report *report);
void subject_close(Subject *subject);

/* Builds it if it is source, and starts it anew. */
bool subject_restart(Subject *subject, Report *report);

/* Does whatever is due. A failed build, a crash, a hang or an exit goes in the report, and all that
 * the compiler says to standard error. */
SubjectNews subject_poll(Subject *subject, Report *report);

/* Looks up the sites that its `lines` want. */
void subject_fill_lines(Subject *subject);

#endif
