#include "formats/common/errand.h"

#include "base/system/process.h"

bool errand_run(Errand errand, const Draft *draft, Bytes *answer, Span *blocks)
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

void errand_allow_memory(double bytes)
{
    process_limit_memory(1024.0 * MEBIBYTE + 200 * bytes);
}
