#include "base/core/path_syntax.h"

bool path_ends_folder(const char *path, const char *at)
{
    (void)path;
    return *at == '/';
}

bool path_is_absolute(Span path)
{
    return span_starts_with(path, "/");
}

bool path_names_other_host(const char *path, const char *beside)
{
    (void)path, (void)beside;
    return false;
}
