#include "app/commands/run_info.h"

#include "base/core/unicode.h"
#include "teaching/lab/wording.h"

/* Text has only so many, so that the findings are not lost below them. */
enum { MOST_DRAWS_LISTED = 40 };

static void print_text(const Lab *lab, FILE *stream)
{
    const Recording *recording = lab->recording;
    Path name;
    unicode_copy_printable(span_of(lab->subject.options->file), name.text, sizeof name.text);
    fprintf(stream,
            "%s\n  window     %d x %d\n  triangles  %zu\n  lines      %zu\n  points     %zu\n  "
            "draws      %zu\n",
            name.text, recording->frame->window.width, recording->frame->window.height,
            recording_count(recording, SIZE_MAX, PRIMITIVE_TRIANGLES),
            recording_count(recording, SIZE_MAX, PRIMITIVE_LINES),
            recording_count(recording, SIZE_MAX, PRIMITIVE_POINTS), recording->draw_count);
    for (size_t i = 0; i < size_min(recording->draw_count, MOST_DRAWS_LISTED); i++) {
        const DrawRecord *draw = &recording->draws[i];
        const Words place = wording_of_place(lab, draw->site);
        fprintf(stream, "    %s%s%s (%s)\n", place.text, *place.text ? ": " : "",
                wording_of_call(lab, draw), wording_of_amount(recording, i).text);
    }
    if (recording->draw_count > MOST_DRAWS_LISTED) {
        fprintf(stream, "    and %zu more\n", recording->draw_count - MOST_DRAWS_LISTED);
    }
    fprintf(stream, "  findings   %zu\n", lab->findings.count);
    for (const Finding *finding = lab->findings.items;
         finding < lab->findings.items + lab->findings.count; finding++) {
        fprintf(stream, "    %s: %s\n", finding_id(finding->kind),
                wording_of_finding(lab, finding).text);
    }
    if (recording->omissions) {
        fprintf(stream, "  %s\n", wording_of_omissions(recording).text);
    }
}

/* Without -g, the file is the program itself and the line is null. */
static void print_place_json(const Lab *lab, Site site, FILE *stream)
{
    const SourceLine *line = lab_line(lab, site);
    fputs("\"file\": ", stream);
    unicode_print_json(line->file ? line->file : lab->subject.options->file, stream);
    fprintf(stream, line->file ? ", \"line\": %zu" : ", \"line\": null", line->line);
}

static void print_counts_json(const Recording *recording, size_t draw, FILE *stream)
{
    fprintf(stream, ", \"triangles\": %zu, \"lines\": %zu, \"points\": %zu",
            recording_count(recording, draw, PRIMITIVE_TRIANGLES),
            recording_count(recording, draw, PRIMITIVE_LINES),
            recording_count(recording, draw, PRIMITIVE_POINTS));
}

static void print_json(const Lab *lab, FILE *stream)
{
    const Recording *recording = lab->recording;
    fputs("{\"file\": ", stream);
    unicode_print_json(lab->subject.options->file, stream);
    fprintf(stream, ", \"window\": [%d, %d]", recording->frame->window.width,
            recording->frame->window.height);
    print_counts_json(recording, SIZE_MAX, stream);
    fputs(", \"draws\": [", stream);
    for (size_t i = 0; i < recording->draw_count; i++) {
        fputs(i > 0 ? ", {\"call\": " : "{\"call\": ", stream);
        unicode_print_json(recording->draws[i].call.text, stream);
        fputs(", ", stream);
        print_place_json(lab, recording->draws[i].site, stream);
        print_counts_json(recording, i, stream);
        fputc('}', stream);
    }
    fputs("], \"not_reproduced\": [", stream);
    const char *comma = "";
    for (Omission i = 0; i < OMISSION_COUNT; i++) {
        if (recording->omissions >> i & 1) {
            fprintf(stream, "%s\"%s\"", comma, omission_phrase(i));
            comma = ", ";
        }
    }
    fputs("], \"findings\": [", stream);
    for (size_t i = 0; i < lab->findings.count; i++) {
        const Finding *finding = &lab->findings.items[i];
        fprintf(stream, "%s{\"id\": \"%s\", \"message\": ", i > 0 ? ", " : "",
                finding_id(finding->kind));
        unicode_print_json(wording_of_finding(lab, finding).text, stream);
        fputs(", ", stream);
        print_place_json(lab, finding->site, stream);
        fprintf(stream, ", \"lesson\": %d}", finding_lesson(finding->kind));
    }
    fputs("]}\n", stream);
}

void run_info_print(const Lab *lab, bool json, FILE *stream)
{
    (json ? print_json : print_text)(lab, stream);
}
