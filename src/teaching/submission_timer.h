/* Times the ways of sending vertices, for the lesson that compares them. */
#ifndef VITRINE_TEACHING_SUBMISSION_TIMER_H
#define VITRINE_TEACHING_SUBMISSION_TIMER_H

#include "viewer/viewer.h"

/* Starts zeroed. */
typedef struct SubmissionTimes {
    double seconds[SUBMISSIONS]; /* for a frame, smoothed; 0 until it has been timed */
    size_t frames;
} SubmissionTimes;

/* Each way at first, as the best of a few frames; from then on one frame a call, in turn. The scene
 * fills `area`. It spoils the back buffer. */
void submission_times_update(SubmissionTimes *times, const Viewer *viewer, Rect area);

#endif
