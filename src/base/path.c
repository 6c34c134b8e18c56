#include "base/path.h"

#include <string.h>

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

Span path_folder(const char *path)
{
    return (Span){path, path_name(path)};
}

const char *path_extension(const char *path)
{
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    return dot ? dot : name + strlen(name);
}

Span path_stem(const char *path)
{
    return (Span){path_name(path), path_extension(path)};
}

bool path_join(Path *out, Span folder, Span name)
{
    size_t used = span_starts_with(name, "/") ? 0 : span_length(folder);
    const bool needs_slash = used > 0 && folder.end[-1] != '/';
    if (used + needs_slash + span_length(name) >= sizeof out->text) {
        return false;
    }
    memmove(out->text, folder.start, used);
    if (needs_slash) {
        out->text[used++] = '/';
    }
    memcpy(out->text + used, name.start, span_length(name));
    out->text[used + span_length(name)] = '\0';
    return true;
}
