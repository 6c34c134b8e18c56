#include "base/core/report.h"

#include "base/core/unicode.h"

#include <stdarg.h>
#include <string.h>

/* A longer path loses its front, so that the cause always has room. */
enum { LONGEST_PATH_SHOWN = 400 };

PRINTF_LIKE(4, 0)
static void compose(char *out, Place place, const char *severity, const char *format,
                    va_list arguments)
{
    char where[LONGEST_PATH_SHOWN + 32] = "";
    if (place.file) {
        const size_t length = strlen(place.file);
        const size_t cut = length > LONGEST_PATH_SHOWN ? length - LONGEST_PATH_SHOWN : 0;
        char line[24] = "";
        if (place.line > 0) {
            snprintf(line, sizeof line, ":%zu", place.line);
        }
        snprintf(where, sizeof where, "%s%s%s: ", cut > 0 ? "..." : "", place.file + cut, line);
    }
    char text[REPORT_TEXT_SIZE];
    const size_t used = (size_t)snprintf(text, sizeof text, "%s%s", where, severity);
    vsnprintf(text + used, sizeof text - used, format, arguments);
    unicode_copy_printable(span_of(text), out, REPORT_TEXT_SIZE);
}

void report_warning(Report *report, Place place, const char *format, ...)
{
    size_t listed = 0;
    for (size_t i = 0; i < report->warning_count; i++) {
        listed += report->warnings[i].kind == format;
        if (listed == REPORT_LISTED_PER_KIND || i + 1 == REPORT_MOST_WARNINGS) {
            report->warnings[i].unlisted++;
            return;
        }
    }
    Warning *warning = &report->warnings[report->warning_count++];
    warning->kind = format;
    warning->unlisted = 0;
    va_list arguments;
    va_start(arguments, format);
    compose(warning->text, place, "warning: ", format, arguments);
    va_end(arguments);
}

void report_adopt_warning(Report *report, const Warning *warning)
{
    if (report->warning_count < REPORT_MOST_WARNINGS) {
        Warning *own = &report->warnings[report->warning_count++];
        *own = (Warning){.kind = "", .unlisted = warning->unlisted};
        const Span whole = {warning->text, warning->text + sizeof warning->text};
        unicode_copy_printable(span_before(whole, '\0'), own->text, sizeof own->text);
    }
}

bool report_error(Report *report, Place place, const char *format, ...)
{
    if (!report_failed(report)) {
        va_list arguments;
        va_start(arguments, format);
        report->error_line = place.line;
        compose(report->error, place, "error: ", format, arguments);
        va_end(arguments);
    }
    return false;
}

void report_add_context(Report *report, Place place)
{
    char text[REPORT_TEXT_SIZE * 2];
    snprintf(text, sizeof text, "%s (used at %s:%zu)", report->error, place.file, place.line);
    unicode_copy_printable(span_of(text), report->error, sizeof report->error);
}

bool report_progress(Report *report, size_t done, size_t total)
{
    report->percent_done = total > 0 ? (int)(100.0 * (double)done / (double)total) : 100;
    return !report->cancelled || report_error(report, NOWHERE, "cancelled");
}

void report_flush(Report *report, FILE *stream)
{
    for (size_t i = 0; i < report->warning_count; i++) {
        const Warning *warning = &report->warnings[i];
        fprintf(stream, "vitrine: %s", warning->text);
        if (warning->unlisted > 0) {
            fprintf(stream, " (and %zu more; %zu in all)", warning->unlisted,
                    warning->unlisted + REPORT_LISTED_PER_KIND);
        }
        fputc('\n', stream);
    }
    if (report_failed(report)) {
        fprintf(stream, "vitrine: %s\n", report->error);
    }
    report->warning_count = 0;
    report->error[0] = '\0';
}

const char *report_error_cause(const Report *report)
{
    static const char MARK[] = "error: ";
    const char *mark = strstr(report->error, MARK);
    return mark ? mark + strlen(MARK) : report->error;
}
