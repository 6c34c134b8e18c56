#include "base/system/folder.h"

#include "base/core/span.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

bool folder_list(const char *folder, NameList *names)
{
    DIR *stream = opendir(*folder ? folder : ".");
    if (!stream) {
        return false;
    }
    const size_t first = names->count;
    bool complete = true;
    for (const struct dirent *entry; complete && (entry = readdir(stream));) {
        complete = entry->d_name[0] == '.' || name_list_add(names, entry->d_name);
    }
    closedir(stream);
    name_list_sort_from(names, first);
    return complete;
}

bool folder_create(const char *folder, const char **why)
{
    Path path;
    for (size_t end = 1; end <= strlen(folder) && end < sizeof path.text; end++) {
        memcpy(path.text, folder, end);
        path.text[end] = '\0';
        if ((folder[end] == '/' || !folder[end]) &&
            mkdir(path.text, S_IRWXU | S_IRWXG | S_IRWXO) != 0 && errno != EEXIST) {
            *why = strerror(errno);
            return false;
        }
    }
    return true;
}

bool folder_resolve(const char *folder, Path *resolved)
{
    char *real = realpath(*folder ? folder : ".", NULL);
    const bool is_resolved = real && path_join(resolved, span_of(""), span_of(real));
    free(real);
    return is_resolved;
}
