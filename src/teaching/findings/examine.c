#include "teaching/findings/examine.h"

#include <stdlib.h>

void examine(const Channel *channel, const Recording *recording, SiteList *seen, Findings *findings)
{
    findings->count = 0;
    check_calls(channel->faults, size_min(channel->fault_count, MOST_FAULTS), findings);
    Survey *survey = recording ? survey_of(recording) : NULL;
    if (!survey) {
        return;
    }
    check_buffers(recording, survey, findings);
    /* These two would be the cause, and say it better. */
    if (!findings_have(findings, FINDING_NEAR_PLANE) &&
        !findings_have(findings, FINDING_MATRIX_STACK)) {
        check_camera(recording, findings);
    }
    check_culling(recording, survey, seen, findings);
    check_lighting(recording, findings);
    check_textures(recording, findings);
    check_blending(recording, findings);
    free(survey);
}
