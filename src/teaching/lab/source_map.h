/* From sites in a program to the lines of its source. */
#ifndef VITRINE_TEACHING_LAB_SOURCE_MAP_H
#define VITRINE_TEACHING_LAB_SOURCE_MAP_H

#include "base/core/name_table.h"
#include "teaching/lab/workshop.h"

typedef struct SourceLine {
    const char *file; /* as the user named it, if that is where; NULL if it is not known */
    size_t line;
    char function[64]; /* these two may be empty */
    char text[96];
} SourceLine;

typedef struct SourceFile {
    char *path, *shown;
    Bytes text;
} SourceFile;

/* Starts zeroed. */
typedef struct SourceMap {
    NameTable line_of_site;
    ARRAY(SourceLine) lines;
    ARRAY(SourceFile) files;
    ARRAY(Site) wanted;
} SourceMap;

/* To look up costs the same for many as for one, so sites are first listed. */
void source_map_want(SourceMap *map, Site site);
void source_map_fill(SourceMap *map, Workshop *workshop, const Channel *channel,
                     const NameList *sources);

/* Never NULL. It lasts until the next fill. */
const SourceLine *source_map_find(const SourceMap *map, Site site);

void source_map_release(SourceMap *map);

#endif
