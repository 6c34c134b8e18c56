/* The files that some names stand for, with folders opened out. */
#ifndef VITRINE_SCENE_LOADING_PLAYLIST_H
#define VITRINE_SCENE_LOADING_PLAYLIST_H

#include "base/system/folder.h"
#include "model/assets/shipped.h"

/* A folder gives the models and scenes in it or, if it has none, those in the folders below.
 * A name that is no file may be a world's. False, with an error, if that leaves nothing. */
bool playlist_build(const char *const *names, size_t count, const Shipped *shipped, NameList *files,
                    Report *report);

/* Replaces a list of one file with all the models and scenes in that file's folder, and returns
 * where the file now is. The list stays as it is if there is no such file. */
size_t playlist_add_neighbours(NameList *files);

#endif
