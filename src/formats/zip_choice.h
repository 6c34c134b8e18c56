/* Which of the files in a zip is its model. */
#ifndef VITRINE_FORMATS_ZIP_CHOICE_H
#define VITRINE_FORMATS_ZIP_CHOICE_H

#include "assets/archive.h"
#include "base/report.h"

/* The largest in the best format. It looks into the zips inside if there is none outside them. NULL
 * with an error. */
const ArchiveEntry *zip_choose_model(Archive *archive, Report *report);

#endif
