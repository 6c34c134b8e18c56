/* The checks, by their subjects. A false alarm is worse than a miss, so each keeps quiet about what
 * a program may well do on purpose, and names only the first draw that shows a mistake. */
#ifndef VITRINE_TEACHING_FINDINGS_CHECKS_H
#define VITRINE_TEACHING_FINDINGS_CHECKS_H

#include "teaching/findings/finding.h"
#include "teaching/findings/survey.h"

/* The sites whose fronts have been seen in earlier frames. Starts zeroed; its owner frees `items`.
 */
typedef ARRAY(Site) SiteList;

void check_calls(const Fault *faults, size_t count, Findings *findings);

void check_camera(const Recording *recording, Findings *findings);
void check_buffers(const Recording *recording, const Survey *survey, Findings *findings);
void check_culling(const Recording *recording, const Survey *survey, SiteList *seen,
                   Findings *findings);
void check_lighting(const Recording *recording, Findings *findings);
void check_textures(const Recording *recording, Findings *findings);
void check_blending(const Recording *recording, Findings *findings);

#endif
