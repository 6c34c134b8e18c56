/* Notices when files change on disk. */
#ifndef VITRINE_MODEL_ASSETS_WATCH_H
#define VITRINE_MODEL_ASSETS_WATCH_H

#include "model/assets/sources.h"

/* Starts zeroed. */
typedef struct Watch {
    SourceList files;
    bool is_stirring; /* something changed at the last look */
} Watch;

/* Takes over the list, in place of the old one. */
void watch_files(Watch *watch, SourceList *files);

/* True, once, when something has changed and then stayed the same for one more look. */
bool watch_look(Watch *watch);

void watch_release(Watch *watch);

#endif
