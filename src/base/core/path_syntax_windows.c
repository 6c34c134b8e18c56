#include "base/core/path_syntax.h"

#include <ctype.h>
#include <string.h>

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

static bool is_slash(char character)
{
    return character == '/' || character == '\\';
}

/* The "host" of \\host\share, and the "?" of the forms that can stand for anything. */
static Span host_of(const char *path)
{
    const bool has_host = is_slash(path[0]) && (is_slash(path[1]) || path[1] == '?');
    return has_host ? (Span){path + 2, path + 2 + strcspn(path + 2, "/\\")} : span_of("");
}

bool path_names_other_host(const char *path, const char *beside)
{
    const Span host = host_of(path);
    const Span own = host_of(beside);
    if (span_is_empty(host)) {
        return is_slash(path[0]) && is_slash(path[1]);
    }
    return span_is(host, "?") || span_is(host, ".") || span_length(host) != span_length(own) ||
           _strnicmp(host.start, own.start, span_length(host)) != 0;
}
