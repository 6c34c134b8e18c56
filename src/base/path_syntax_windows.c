#include "base/path_syntax.h"

#include <ctype.h>

/* C:model.obj is in the current folder of that drive. */
bool path_ends_folder(const char *path, const char *at)
{
    return *at == '/' || *at == '\\' ||
           (*at == ':' && at == path + 1 && isalpha((unsigned char)*path));
}

bool path_is_absolute(Span path)
{
    return span_starts_with(path, "/") || span_starts_with(path, "\\") ||
           (span_length(path) > 1 && path.start[1] == ':' &&
            path_ends_folder(path.start, path.start + 1));
}
