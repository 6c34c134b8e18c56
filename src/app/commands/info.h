/* --info */
#ifndef VITRINE_APP_COMMANDS_INFO_H
#define VITRINE_APP_COMMANDS_INFO_H

#include "app/commands/options.h"
#include "base/system/folder.h"

/* Prints each file's summary, as text or as one line of JSON. False if any could not be read. */
bool info_describe(const NameList *files, const Options *options, Report *report);

#endif
