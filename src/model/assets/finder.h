/* Finds the file that a model means, when the name was written on another computer. */
#ifndef VITRINE_MODEL_ASSETS_FINDER_H
#define VITRINE_MODEL_ASSETS_FINDER_H

#include "base/core/array.h"
#include "base/core/name_table.h"
#include "base/core/path.h"
#include "model/assets/archive.h"

/* Starts zeroed. It remembers the folders that it has listed, so many look-ups stay cheap. */
typedef struct Finder {
    ARRAY(struct Listing *) listings;
    NameTable listing_of_folder;
    const Archive *archive; /* or NULL; while there is one, files are sought in it alone */
} Finder;

/* Looks for the regular file that `referrer` calls `name`. In turn it forgives backslashes, case
 * and accents, leading folders that do not exist here, a move to a folder nearby, a legacy code
 * page, %20 and escaped spaces. A name with <UDIM> in it is found if one of its tiles is, and keeps
 * the mark. */
bool finder_find(Finder *finder, const char *referrer, Span name, Path *found);

/* The same, and then under the other extensions that images have. */
bool finder_find_image(Finder *finder, const char *referrer, Span name, Path *found);

void finder_release(Finder *finder);

#endif
