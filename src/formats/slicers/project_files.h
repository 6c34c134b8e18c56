/* Finds and reads whatever files a slicer has put in a 3MF package. */
#ifndef VITRINE_FORMATS_SLICERS_PROJECT_FILES_H
#define VITRINE_FORMATS_SLICERS_PROJECT_FILES_H

#include "base/core/report.h"
#include "formats/slicers/project.h"
#include "model/assets/archive.h"

/* Fills an empty project. A file that cannot be read costs a warning. */
void project_files_read(const Archive *package, SlicerProject *project, Report *report);

#endif
