/* A record of the files that were read, so that a change to any of them can be noticed. */
#ifndef VITRINE_MODEL_ASSETS_SOURCES_H
#define VITRINE_MODEL_ASSETS_SOURCES_H

#include "base/core/array.h"
#include "base/system/file.h"

typedef struct Source {
    char *path;
    FileStamp stamp; /* taken just before the file was read */
} Source;

typedef ARRAY(Source) SourceList;

/* With its stamp as it is now. False when memory runs out. */
bool sources_add(SourceList *sources, const char *path);
bool sources_include(const SourceList *sources, const char *path);
void sources_release(SourceList *sources);

#endif
