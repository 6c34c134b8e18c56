/* Somebody's program under study: its latest frame, what is wrong with it, and how it is shown. */
#ifndef VITRINE_TEACHING_LAB_LAB_H
#define VITRINE_TEACHING_LAB_LAB_H

#include "teaching/findings/examine.h"
#include "teaching/lab/subject.h"
#include "teaching/record/frame_scene.h"
#include "viewer/ui/list_box.h"

typedef struct Lab {
    Subject subject;
    unsigned slot; /* of the channel's, that is ours */

    Recording *recording; /* NULL until the program's first frame */
    Findings findings;
    SiteList seen;
    unsigned fault_count;
    double launched_at;

    /* What has become of the program, or of its build. Empty if all is well. */
    char trouble[REPORT_TEXT_SIZE];
    bool is_error;

    Showing showing;
    bool is_frozen;
    ListBox list;

    /* Vitrine rests between frames, to leave the processor to the program. */
    double took_frame_at, work_seconds;
} Lab;

typedef enum LabNews { LAB_AS_IT_WAS, LAB_HAS_WORDS, LAB_HAS_FRAME } LabNews;

/* Starts to build or run the program. NULL with an error. */
Lab *lab_open(const RunOptions *options, Report *report);
void lab_close(Lab *lab);

/* For the window. What goes wrong is printed, and kept as the lab's trouble. */
LabNews lab_poll(Lab *lab, bool takes_frames);
void lab_restart(Lab *lab);
double lab_patience_seconds(const Lab *lab);

/* For a run with no window: takes a few frames, and ends the program. False if it drew none. There
 * may be an error in any case. */
bool lab_take_few_frames(Lab *lab, Report *report);

/* Chooses a draw, or NO_DRAW. A frame that `stops` there stays frozen. */
void lab_choose(Lab *lab, size_t draw, bool stops);

/* To the next or the previous draw; after the last comes the whole frame again. */
void lab_step(Lab *lab, int direction);

static inline const SourceLine *lab_line(const Lab *lab, Site site)
{
    return source_map_find(&lab->subject.lines, site);
}

static inline size_t lab_draw_count(const Lab *lab)
{
    return lab->recording ? lab->recording->draw_count : 0;
}

/* Whether its frame is only cleared, with nothing in it that Vitrine leaves out either. */
static inline bool lab_is_blank(const Lab *lab)
{
    return lab->recording && lab->recording->draw_count == 0 && !lab->recording->omissions;
}

#endif
