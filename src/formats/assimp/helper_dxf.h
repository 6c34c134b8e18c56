/* In the helper: what Assimp leaves out of a DXF drawing. */
#ifndef VITRINE_FORMATS_ASSIMP_HELPER_DXF_H
#define VITRINE_FORMATS_ASSIMP_HELPER_DXF_H

#include "base/core/bytes.h"
#include "base/core/report.h"

/* One warning counts it all, and starts with "left out: ". */
void helper_survey_dxf(Bytes file, const char *path, Report *report);

#endif
