#include "app/commands/config.h"

#include "app/commands/option_table.h"
#include "base/core/text.h"
#include "base/system/system.h"

/* A # that starts a word starts a comment, unless that word is the value, as in "#ffffff". */
static Span without_comment(Span value)
{
    for (const char *at = value.start; at < value.end; at++) {
        const bool is_alone = at + 1 == value.end || is_blank(at[1]);
        if (*at == '#' && (at == value.start ? is_alone : is_blank(at[-1]))) {
            return span_trim((Span){value.start, at});
        }
    }
    return value;
}

/* The odd ones mean yes. */
static const char *const ANSWERS[] = {"off", "on", "no", "yes", "false", "true", "0", "1", NULL};

static bool apply_flag(const Option *option, Span value, Options *options, Report *report)
{
    const int answer = span_is_empty(value) ? 1 : words_find(ANSWERS, value);
    option_set_flag(option, options, answer % 2 == 1);
    return answer >= 0 || report_error(report, NOWHERE, "%s must be on or off, not '%.*s'",
                                       option->name, SPAN_SHOWN(value));
}

/* The value is ended with a NUL where it stands, since options keep pointers to their text. */
static bool apply_line(Span line, Options *options, Report *report)
{
    Span rest = line;
    Span name = span_before(span_before(span_take_word(&rest), '='), ':');
    rest = span_trim((Span){name.end, line.end});
    rest.start += span_starts_with(rest, "=") || span_starts_with(rest, ":");
    const Span value = span_unquote(without_comment(span_trim(rest)));
    name.start += span_starts_with(name, "--") ? 2 : 0;

    const Option *option = option_find(name);
    if (!option) {
        return report_error(report, NOWHERE, "there is no option '%.*s'", SPAN_SHOWN(name));
    }
    if (!option->is_for_config) {
        return report_error(report, NOWHERE, "--%s can only be given on the command line",
                            option->name);
    }
    if (!option->set) {
        return apply_flag(option, value, options, report);
    }
    const int answer = words_find(ANSWERS, value);
    if (answer >= 0 && option->choices &&
        words_find(option->choices, span_of(ANSWERS[answer % 2])) >= 0) {
        return option_set(option, ANSWERS[answer % 2], options, NOWHERE, report);
    }
    options->config.data[value.end - options->config.data] = '\0';
    return option_set(option, span_is_empty(value) ? NULL : value.start, options, NOWHERE, report);
}

void config_apply(Options *options, Report *report)
{
    Path path;
    const char *why = "out of memory";
    if (!system_config_path(&path) || file_stamp(path.text).kind == FILE_MISSING) {
        return;
    }
    if (!file_read(path.text, MEBIBYTE, &options->config, &why) || !text_decode(&options->config)) {
        report_warning(report, (Place){path.text, 0}, "cannot read the config file: %s", why);
        return;
    }
    Lines lines = lines_of(options->config);
    for (Span line; lines_next(&lines, &line);) {
        line = span_trim(line);
        Options changed = *options;
        Report mistake = {.warning_count = 0};
        if (span_is_empty(line) || *line.start == '#' || *line.start == ';') {
            continue;
        }
        if (apply_line(line, &changed, &mistake)) {
            *options = changed;
        } else {
            report_warning(report, (Place){path.text, lines.number}, "line ignored: %s",
                           report_error_cause(&mistake));
            report_flush(report, stderr); /* or all after the third would only be counted */
        }
    }
}
