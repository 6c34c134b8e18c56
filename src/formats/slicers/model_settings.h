/* The XML in which PrusaSlicer, Bambu Studio and OrcaSlicer describe objects and plates. */
#ifndef VITRINE_FORMATS_SLICERS_MODEL_SETTINGS_H
#define VITRINE_FORMATS_SLICERS_MODEL_SETTINGS_H

#include "base/core/bytes.h"
#include "base/core/report.h"
#include "formats/slicers/project.h"

/* False with an error. The project then has what came before the mistake. */
bool model_settings_read(Bytes xml, const char *path, SlicerProject *project, Report *report);

#endif
