/* What went wrong during one job, and how far the job has come. Readers never print or exit: they
 * note things here, and the program decides whether a terminal or a window shows them. */
#ifndef VITRINE_BASE_CORE_REPORT_H
#define VITRINE_BASE_CORE_REPORT_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* A build names another where the compiler's "printf" is not that of C99. */
#ifndef PRINTF_STYLE
#define PRINTF_STYLE printf
#endif

#if defined(__GNUC__)
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(PRINTF_STYLE, format_at, first_at)))
#else
#define PRINTF_LIKE(format_at, first_at)
#endif

enum { REPORT_TEXT_SIZE = 1024, REPORT_MOST_WARNINGS = 48, REPORT_LISTED_PER_KIND = 3 };

/* `file` may be NULL and `line` 0 where there is none. */
typedef struct Place {
    const char *file;
    size_t line;
} Place;

#define NOWHERE ((Place){NULL, 0})

typedef struct Warning {
    const char *kind; /* the format string: warnings that share one are counted together */
    size_t unlisted;  /* how many more of this kind came after it */
    char text[REPORT_TEXT_SIZE];
} Warning;

/* Starts zeroed. It never allocates, so it still works when memory has run out. */
typedef struct Report {
    char error[REPORT_TEXT_SIZE]; /* the first error; empty if there was none */
    size_t error_line;            /* of its place */
    Warning warnings[REPORT_MOST_WARNINGS];
    size_t warning_count;

    /* Another thread may touch these two while the job runs. */
    atomic_int percent_done;
    atomic_bool cancelled;
} Report;

void report_warning(Report *report, Place place, const char *format, ...) PRINTF_LIKE(3, 4);

/* Adds a warning that another process has made, if there is room. */
void report_adopt_warning(Report *report, const Warning *warning);

/* Both return false, so that a function can fail in one line. */
bool report_error(Report *report, Place place, const char *format, ...) PRINTF_LIKE(3, 4);

static inline bool report_out_of_memory(Report *report, Place place)
{
    report_error(report, place, "out of memory");
    return false;
}

/* Adds to the error the place from which the failed file was asked for. */
void report_add_context(Report *report, Place place);

static inline bool report_failed(const Report *report)
{
    return report->error[0] != '\0';
}

/* The error's own words, without its place and its "error: ". */
const char *report_error_cause(const Report *report);

/* Notes that `done` of `total` is done. False, with an error, if the job is cancelled. */
bool report_progress(Report *report, size_t done, size_t total);

/* Prints the warnings, then the error, and forgets them. */
void report_flush(Report *report, FILE *stream);

#endif
