/* Runs a lesson's calls on the real OpenGL, in the state that its exported program would give them,
 * and leaves OpenGL as it was. */
#ifndef VITRINE_TEACHING_CALLS_RUNNER_H
#define VITRINE_TEACHING_CALLS_RUNNER_H

#include "teaching/calls/runner_state.h"
#include "teaching/lesson/listing.h"

/* Makes a program of the toolbox, the helpers and `calls`. A runner that has one already
 * keeps its toolbox; one that has never drawn needs no context. */
bool runner_build(Runner *runner, const Lesson *lesson, const Listing *calls, Span toolbox,
                  const char *toolbox_path, const OwnModel *model, Report *report);

/* False if the calls have failed, now or before. */
bool runner_draw(Runner *runner, const Drawing *drawing);

void runner_release(Runner *runner);

/* What the calls begin with. */
View runner_view(const Viewport *viewport);

#endif
