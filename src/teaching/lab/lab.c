#include "teaching/lab/lab.h"

#include "base/system/system.h"

#include <stdlib.h>

/* Vitrine then works for at most a quarter of the time. */
static const double REST_FOR_EACH_SECOND_OF_WORK = 3;

Lab *lab_open(const RunOptions *options, Report *report)
{
    Lab *lab = calloc(1, sizeof *lab);
    if (!lab) {
        report_out_of_memory(report, NOWHERE);
        return NULL;
    }
    lab->showing = (Showing){.is_from_outside = options->is_from_outside, .chosen = NO_DRAW};
    if (!subject_open(&lab->subject, options, report)) {
        lab_close(lab);
        return NULL;
    }
    return lab;
}

void lab_close(Lab *lab)
{
    if (lab) {
        subject_close(&lab->subject);
        recording_release(lab->recording);
        free(lab->seen.items);
        free(lab);
    }
}

/* The last frame goes, since its sites are of another build. */
static void start_afresh(Lab *lab)
{
    recording_release(lab->recording);
    lab->recording = NULL;
    lab->slot = 1;
    lab->findings.count = lab->seen.count = lab->fault_count = 0;
    lab->launched_at = system_seconds();
    lab->is_frozen = false;
    lab_choose(lab, NO_DRAW, false);
}

static bool is_same_finding(const Lab *lab, const Finding *a, const Finding *b)
{
    const SourceLine *lines[] = {lab_line(lab, a->site), lab_line(lab, b->site)};
    return lines[0]->file && lines[0]->file == lines[1]->file && lines[0]->line == lines[1]->line &&
           strcmp(a->words, b->words) == 0;
}

/* A compiler may make several calls of one line, as when it unrolls a loop. */
static void drop_repeated_findings(Lab *lab)
{
    Findings *findings = &lab->findings;
    size_t kept = 0;
    for (size_t i = 0; i < findings->count; i++) {
        bool is_new = true;
        for (size_t earlier = 0; earlier < kept; earlier++) {
            is_new &= !is_same_finding(lab, &findings->items[earlier], &findings->items[i]);
        }
        if (is_new) {
            findings->items[kept++] = findings->items[i];
        }
    }
    findings->count = kept;
}

static void examine_again(Lab *lab)
{
    Subject *subject = &lab->subject;
    lab->fault_count = subject->channel->fault_count;
    examine(subject->channel, lab->recording, &lab->seen, &lab->findings);
    for (size_t i = 0; i < lab->findings.count; i++) {
        source_map_want(&subject->lines, lab->findings.items[i].site);
    }
    for (size_t i = 0; i < lab_draw_count(lab); i++) {
        source_map_want(&subject->lines, lab->recording->draws[i].site);
        source_map_want(&subject->lines, lab->recording->draws[i].list_site);
    }
    subject_fill_lines(subject);
    drop_repeated_findings(lab);
}

/* False if there is none that is new. */
static bool trade_slot(Lab *lab)
{
    Channel *channel = lab->subject.channel;
    if (!channel || !(channel->spare_slot & SLOT_IS_FRESH)) {
        return false;
    }
    lab->slot =
        (atomic_exchange(&channel->spare_slot, lab->slot) & ~(unsigned)SLOT_IS_FRESH) % FRAME_SLOTS;
    lab->took_frame_at = system_seconds();
    return true;
}

/* False if it is the same picture as the last, or cannot be read. */
static bool read_slot(Lab *lab, Report *report)
{
    const Channel *channel = lab->subject.channel;
    const char *slot = channel->slots[lab->slot];
    Recording *recording = lab->recording && recording_is_repeated(lab->recording, slot)
                               ? NULL
                               : recording_read(slot, channel->texels, report);
    if (!recording) {
        return false;
    }
    const int step = lab->recording ? 0 : lab->subject.options->step;
    recording_release(lab->recording);
    lab->recording = recording;
    lab->list.count = recording->draw_count;
    if (step > 0 && recording->draw_count > 0) {
        lab_choose(lab, size_min((size_t)step, recording->draw_count) - 1, true);
    } else if (lab->showing.chosen >= recording->draw_count) {
        lab_choose(lab, NO_DRAW, false);
    }
    return true;
}

static void keep_trouble(Lab *lab, Report *report)
{
    if (report_failed(report) || report->warning_count > 0) {
        lab->is_error = report_failed(report);
        memcpy(lab->trouble, lab->is_error ? report->error : report->warnings[0].text,
               sizeof lab->trouble);
        report_flush(report, stderr);
    }
}

void lab_restart(Lab *lab)
{
    Report report = {0};
    subject_restart(&lab->subject, &report);
    keep_trouble(lab, &report);
}

LabNews lab_poll(Lab *lab, bool takes_frames)
{
    Subject *subject = &lab->subject;
    Report report = {0};
    const bool was_hung = subject->is_hung;
    const SubjectNews news = subject_poll(subject, &report);
    if (news == SUBJECT_STARTED || (was_hung && !subject->is_hung && !subject->build_log.data)) {
        lab->trouble[0] = '\0';
    }
    if (news == SUBJECT_STARTED) {
        start_afresh(lab);
    }
    const double began = system_seconds();
    const bool has_rested =
        began - lab->took_frame_at > (1 + REST_FOR_EACH_SECOND_OF_WORK) * lab->work_seconds;
    const bool is_traded = takes_frames && has_rested && !lab->is_frozen && trade_slot(lab);
    const bool has_frame = is_traded && read_slot(lab, &report);
    const size_t findings = lab->findings.count;
    if (has_frame || (subject->channel && subject->channel->fault_count != lab->fault_count) ||
        (is_traded && findings_have(&lab->findings, FINDING_MATRIX_STACK))) {
        examine_again(lab);
    }
    lab->work_seconds = is_traded ? system_seconds() - began : lab->work_seconds;
    keep_trouble(lab, &report);
    if (has_frame || news == SUBJECT_STARTED) {
        return LAB_HAS_FRAME;
    }
    return news != SUBJECT_AS_IT_WAS || lab->findings.count != findings ? LAB_HAS_WORDS
                                                                        : LAB_AS_IT_WAS;
}

double lab_patience_seconds(const Lab *lab)
{
    const bool is_lively = lab->subject.is_building || system_seconds() - lab->took_frame_at < 1 ||
                           system_seconds() - lab->launched_at < 2;
    return is_lively ? 0.02 : 0.1;
}

/* A program at rest has a pulse, but no new frames. One that has only cleared its window, or not
 * even that, gets longer; so does one that has been asked for more frames. */
static bool has_had_its_time(const Lab *lab, double first_pulse_at)
{
    static const double LONGEST_SECONDS = 15;
    const Subject *subject = &lab->subject;
    const double since = lab->recording ? lab->took_frame_at : first_pulse_at;
    const double patience =
        lab_draw_count(lab) > 0 && subject->options->purpose != FOR_FINDINGS ? 0.25 : 2;
    const bool is_always_empty = lab->recording && lab_draw_count(lab) == 0 &&
                                 subject->pulsed_at - first_pulse_at > patience;
    return subject->pulse > 0 && (subject->pulsed_at - since > patience || is_always_empty ||
                                  subject->pulsed_at - first_pulse_at > LONGEST_SECONDS);
}

bool lab_take_few_frames(Lab *lab, Report *report)
{
    Subject *subject = &lab->subject;
    double first_pulse_at = 0;
    for (bool is_over = false; !is_over; system_sleep(is_over ? 0 : 0.004)) {
        if (subject_poll(subject, report) == SUBJECT_STARTED) {
            start_afresh(lab);
        }
        is_over = report_failed(report) || (!subject->is_building && !subject->is_running) ||
                  (subject->channel && subject->channel->is_finished);
        first_pulse_at =
            first_pulse_at == 0 && subject->pulse > 0 ? subject->pulsed_at : first_pulse_at;
        if (trade_slot(lab)) {
            read_slot(lab, report);
        }
        is_over |= has_had_its_time(lab, first_pulse_at);
    }
    workshop_stop_program(subject->workshop);
    subject->is_running = false;
    lab->is_frozen = false;
    if (subject->channel) {
        examine_again(lab);
    }
    const Place place = {subject->options->file, 0};
    if (!lab->recording) {
        return report_error(report, place, "the program runs but never draws%s",
                            lab->findings.count > 0
                                ? ""
                                : "; its display function has to call glClear, and then draw");
    }
    if (lab_is_blank(lab)) {
        report_warning(report, place, "the program clears its window, but never draws in it");
    }
    return true;
}

void lab_choose(Lab *lab, size_t draw, bool stops)
{
    lab->showing.chosen = draw;
    lab->showing.stops_at_chosen = stops && draw != NO_DRAW;
    lab->is_frozen |= lab->showing.stops_at_chosen;
    lab->list.chosen = draw == NO_DRAW ? 0 : draw;
    lab->list.count = lab_draw_count(lab);
    lab->list.hides_choice = draw == NO_DRAW;
}

void lab_step(Lab *lab, int direction)
{
    const size_t count = lab_draw_count(lab);
    const size_t place = lab->showing.chosen == NO_DRAW ? count : lab->showing.chosen;
    const size_t next = (place + (direction > 0 ? 1 : count)) % (count + 1);
    lab_choose(lab, next == count ? NO_DRAW : next, true);
}
