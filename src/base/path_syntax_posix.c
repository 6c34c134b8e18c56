#include "base/path_syntax.h"

bool path_ends_folder(const char *path, const char *at)
{
    (void)path;
    return *at == '/';
}

bool path_is_absolute(Span path)
{
    return span_starts_with(path, "/");
}
