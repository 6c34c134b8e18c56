/* Which of the files in a zip is its model. */
#ifndef VITRINE_FORMATS_OPENING_ZIP_CHOICE_H
#define VITRINE_FORMATS_OPENING_ZIP_CHOICE_H

#include "base/core/report.h"
#include "model/assets/archive.h"

/* The largest in the best format. It looks into the zips inside if there is none outside them. NULL
 * with an error. */
const ArchiveEntry *zip_choose_model(Archive *archive, Report *report);

/* By the names of its files. */
bool zip_has_model(const Archive *archive);

#endif
