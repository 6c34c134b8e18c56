/* What a folder holds. */
#ifndef VITRINE_BASE_SYSTEM_FOLDER_H
#define VITRINE_BASE_SYSTEM_FOLDER_H

#include "base/core/array.h"
#include "base/core/path.h"

/* Owns its strings. */
typedef ARRAY(char *) NameList;

/* Appends the names in `folder` ("" is the current one), hidden ones apart, in the order of a file
 * manager: case ignored, and part2 before part10. False if the folder cannot be read. */
bool folder_list(const char *folder, NameList *names);

/* Its absolute path, with no links or dots in it. False if there is no such folder. */
bool folder_resolve(const char *folder, Path *resolved);

/* With any that it is to be in. True too if it is there already. */
bool folder_create(const char *folder, const char **why);

/* Appends a copy of `name`. False when memory runs out. */
bool name_list_add(NameList *names, const char *name);

/* Puts those from `first` on in folder_list's order. */
void name_list_sort_from(NameList *names, size_t first);

void name_list_release(NameList *names);

#endif
