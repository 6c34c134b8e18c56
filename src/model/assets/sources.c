#include "model/assets/sources.h"

#include "base/core/span.h"

#include <stdlib.h>

bool sources_add(SourceList *sources, const char *path)
{
    const Source source = {span_copy(span_of(path)), file_stamp(path)};
    if (!source.path || !ARRAY_PUSH(sources, source)) {
        free(source.path);
        return false;
    }
    return true;
}

bool sources_include(const SourceList *sources, const char *path)
{
    const FileStamp stamp = file_stamp(path);
    for (size_t i = 0; i < sources->count && stamp.kind != FILE_MISSING; i++) {
        if (file_stamps_same_file(stamp, sources->items[i].stamp)) {
            return true;
        }
    }
    return false;
}

void sources_release(SourceList *sources)
{
    for (size_t i = 0; i < sources->count; i++) {
        free(sources->items[i].path);
    }
    free(sources->items);
    *sources = (SourceList){0};
}
