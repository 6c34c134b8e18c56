#include "app/commands/run.h"

#include "app/commands/command_line.h"
#include "app/commands/headless.h"
#include "app/commands/output.h"
#include "app/commands/run_info.h"
#include "teaching/lab/wording.h"

static void warn_of_findings(const Lab *lab)
{
    const char *own_file = lab->subject.options->file;
    Report report = {0};
    for (const Finding *finding = lab->findings.items;
         finding < lab->findings.items + lab->findings.count; finding++) {
        const SourceLine *line = lab_line(lab, finding->site);
        report_warning(&report, (Place){line->file ? line->file : own_file, line->line}, "%s [%s]",
                       wording_of_finding(lab, finding).text, finding_id(finding->kind));
        report_flush(&report, stderr);
    }
    if (lab->recording && lab->recording->omissions) {
        report_warning(&report, (Place){own_file, 0}, "%s",
                       wording_of_omissions(lab->recording).text);
        report_flush(&report, stderr);
    }
}

static bool render(Lab *lab, Options options, const Shipped *shipped, Report *report)
{
    if (options_take_size_from_program(&options)) {
        options.viewer.width = int_min(lab->recording->frame->window.width, LIMIT_PICTURE_SIDE);
        options.viewer.height = int_min(lab->recording->frame->window.height, LIMIT_PICTURE_SIDE);
    }
    if (options.output && sources_include(&lab->subject.watch.files, options.output)) {
        return report_error(report, (Place){options.output, 0},
                            "will not write over a file of the program's");
    }
    Headless headless = {0};
    Page page = {0};
    bool is_done = command_line_check_probe(&options, report) &&
                   headless_open(&headless, &options, report) &&
                   page_start(&page, &options.viewer, &options.lesson, shipped, report);
    if (is_done) {
        viewer_use_buffer(&page.viewer, headless.width, headless.height);
        is_done = page_show_lab(&page, lab, report) && output_render_page(&page, &options);
    }
    page_release(&page);
    headless_close(&headless);
    return is_done;
}

/* What a program drew before it crashed is still shown, and the run still fails. */
bool run_without_window(const Options *options, const Shipped *shipped, Report *report)
{
    Lab *lab = lab_open(&options->run, report);
    if (!lab) {
        return false;
    }
    const bool has_frame = lab_take_few_frames(lab, report);
    bool is_done = has_frame && !report_failed(report);
    report_flush(report, stderr);
    if (has_frame && options->info) {
        run_info_print(lab, options->json, stdout);
    } else {
        warn_of_findings(lab);
        is_done &= has_frame && render(lab, *options, shipped, report);
    }
    lab_close(lab);
    return is_done;
}
