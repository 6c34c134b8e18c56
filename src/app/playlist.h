/* The files that the command line names, with folders opened out. */
#ifndef VITRINE_APP_PLAYLIST_H
#define VITRINE_APP_PLAYLIST_H

#include "app/options.h"
#include "assets/shipped.h"
#include "system/folder.h"

/* A folder gives the models and scenes in it or, if it has none, those in the folders below.
 * A name that is no file may be a world's, and with no names it is the first world. False, with an
 * error, if that leaves nothing. */
bool playlist_build(const Options *options, const Shipped *shipped, NameList *files,
                    Report *report);

#endif
