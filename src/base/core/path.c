#include "base/core/path.h"

#include "base/core/path_syntax.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

const char *path_name(const char *path)
{
    const char *name = path + strlen(path);
    while (name > path && !path_ends_folder(path, name - 1)) {
        name--;
    }
    return name;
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
    size_t used = path_is_absolute(name) ? 0 : span_length(folder);
    const bool needs_slash = used > 0 && !path_ends_folder(folder.start, folder.end - 1);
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

bool path_decode_percents(char *text)
{
    char *out = text;
    const char *at = text;
    for (; *at; at++) {
        if (at[0] == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
            *out++ = (char)strtol((const char[]){at[1], at[2], '\0'}, NULL, 16);
            at += 2;
        } else {
            *out++ = *at;
        }
    }
    const bool changed = out != at;
    *out = '\0';
    return changed;
}

bool path_from_uri(Span uri, Path *path)
{
    if (!span_starts_with(uri, "file:/")) {
        return false;
    }
    uri.start += strlen("file:");
    if (span_starts_with(uri, "//")) {
        uri.start = span_before((Span){uri.start + 2, uri.end}, '/').end; /* past the host */
    }
    if (span_is_empty(uri) || !path_join(path, span_of(""), uri)) {
        return false;
    }
    path_decode_percents(path->text);
    return true;
}
