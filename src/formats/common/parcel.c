#include "formats/common/parcel.h"

#include "system/process.h"

void parcel_put(FILE *stream, const void *data, size_t size)
{
    fwrite(&size, sizeof size, 1, stream);
    if (size > 0) {
        fwrite(data, 1, size, stream);
    }
}

void parcel_put_text(FILE *stream, const char *text)
{
    parcel_put(stream, text, strlen(text));
}

bool parcel_take(Span *rest, Span *block)
{
    size_t size = 0;
    if (span_length(*rest) < sizeof size) {
        return false;
    }
    memcpy(&size, rest->start, sizeof size);
    if (size > span_length(*rest) - sizeof size) {
        return false;
    }
    *block = (Span){rest->start + sizeof size, rest->start + sizeof size + size};
    rest->start = block->end;
    return true;
}

bool parcel_take_exactly(Span *rest, void *into, size_t size)
{
    Span block;
    if (!parcel_take(rest, &block) || span_length(block) != size) {
        return false;
    }
    memcpy(into, block.start, size);
    return true;
}

bool parcel_exchange(Errand errand, const Draft *draft, Bytes *answer, Span *blocks)
{
    static const double LEAST_SECONDS = 8;
    static const double SECONDS_A_MEBIBYTE = 3;
    const Place place = {draft->path, 0};
    const HelperJob job = {errand.option, errand.request,
                           LEAST_SECONDS + SECONDS_A_MEBIBYTE * errand.bytes / MEBIBYTE,
                           &draft->report->cancelled};
    const char *why = "";
    Span error = {NULL, NULL};
    const bool has_run = process_run_helper(job, answer, &why);
    *blocks = (Span){answer->data, answer->data ? answer->data + answer->size : NULL};
    if (!has_run || !parcel_take(blocks, &error)) {
        return report_error(draft->report, place, "cannot read it as %s: %s %s", errand.format,
                            errand.helper, has_run ? "gave no answer" : why);
    }
    return span_is_empty(error) ||
           report_error(draft->report, place, "cannot read it as %s: %.*s", errand.format,
                        (int)size_min(span_length(error), 400), error.start);
}

void parcel_allow_memory(double bytes)
{
    process_limit_memory(1024.0 * MEBIBYTE + 200 * bytes);
}
