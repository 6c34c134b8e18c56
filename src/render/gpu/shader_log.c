#include "render/gpu/shader_log.h"

#include "base/core/number.h"

#include <string.h>

static void skip(Span *text, const char *characters)
{
    while (!span_is_empty(*text) && strchr(characters, *text->start)) {
        text->start++;
    }
}

/* Drivers write "0:12(5): error", "0(12) : error" or "ERROR: 0:12: ". Returns 0 for anything else.
 */
static size_t take_line_number(Span *entry)
{
    Span rest = *entry;
    if (span_starts_with(rest, "ERROR: ") || span_starts_with(rest, "WARNING: ")) {
        span_take_word(&rest);
        rest = span_trim(rest);
    }
    if (!span_starts_with(rest, "0:") && !span_starts_with(rest, "0(")) {
        return 0;
    }
    rest.start += 2;
    const char *const digits = rest.start;
    skip(&rest, "0123456789");
    int64_t line = 0;
    if (!number_parse_integer((Span){digits, rest.start}, &line)) {
        return 0;
    }
    skip(&rest, "0123456789()");
    skip(&rest, ": ");
    *entry = rest;
    return (size_t)line;
}

static Place place_of(size_t line, const SourcePiece *pieces, size_t count, const char *fallback)
{
    for (size_t i = 0; line > 0 && i < count; i++) {
        size_t length = 0;
        for (const char *at = pieces[i].text; *at; at++) {
            length += *at == '\n';
        }
        if (line <= length || i + 1 == count) {
            const Place start = pieces[i].start;
            return start.file ? (Place){start.file, start.line + line - 1} : (Place){fallback, 0};
        }
        line -= length;
    }
    return (Place){fallback, 0};
}

/* The report says "warning:" itself. NVIDIA's drivers add a code, as in "error C1008:". */
static void skip_severity(Span *entry)
{
    const Span label = span_before(*entry, ':');
    if (label.end < entry->end &&
        (span_starts_with(label, "error") || span_starts_with(label, "warning") ||
         span_ends_with(label, " error"))) {
        *entry = span_trim((Span){label.end + 1, entry->end});
    }
}

void shader_log_report(const char *log, const SourcePiece *pieces, size_t count,
                       const char *fallback, Report *report)
{
    for (Span rest = span_trim(span_of(log)); !span_is_empty(rest); rest = span_trim(rest)) {
        Span entry = span_before(rest, '\n');
        rest.start = entry.end;
        const Place place = place_of(take_line_number(&entry), pieces, count, fallback);
        skip_severity(&entry);
        report_warning(report, place, "the shader does not build: %.*s", (int)span_length(entry),
                       entry.start);
    }
}
