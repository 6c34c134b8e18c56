#include "base/system/folder.h"

#include "base/core/path_syntax.h"
#include "base/system/descriptor.h"
#include "base/system/file.h"
#include "base/system/wide_windows.h"

#include <stdio.h>
#include <string.h>

bool folder_list(const char *folder, NameList *names)
{
    Path name;
    WidePath pattern;
    WIN32_FIND_DATAW entry;
    if (!path_join(&name, span_of(folder), span_of("*")) || !wide_of_path(name.text, &pattern)) {
        return false;
    }
    HANDLE search = FindFirstFileW(pattern.text, &entry);
    if (search == INVALID_HANDLE_VALUE) {
        return GetLastError() == ERROR_FILE_NOT_FOUND; /* the top of an empty drive */
    }
    const size_t first = names->count;
    bool complete = true;
    do {
        const bool is_hidden =
            entry.cFileName[0] == L'.' || (entry.dwFileAttributes & FILE_ATTRIBUTE_HIDDEN);
        complete =
            is_hidden || (wide_to_path(entry.cFileName, &name) && name_list_add(names, name.text));
    } while (complete && FindNextFileW(search, &entry));
    FindClose(search);
    name_list_sort_from(names, first);
    return complete;
}

/* A drive, a host or a share cannot be made, so only the last step's failure counts. */
bool folder_create(const char *folder, const char **why)
{
    Path path;
    WidePath wide;
    bool is_there = true;
    for (size_t end = 1; end <= strlen(folder) && end < sizeof path.text; end++) {
        snprintf(path.text, end + 1, "%s", folder);
        if (!folder[end] || path_ends_folder(folder, folder + end - 1)) {
            is_there = file_stamp(path.text).kind == FILE_FOLDER ||
                       (wide_of_path(path.text, &wide) && CreateDirectoryW(wide.text, NULL));
        }
    }
    return is_there || fail(why, descriptor_last_error());
}

bool folder_resolve(const char *folder, Path *resolved)
{
    WidePath wide;
    return wide_of_path(*folder ? folder : ".", &wide) && wide_to_path(wide.text, resolved) &&
           file_stamp(resolved->text).kind == FILE_FOLDER;
}
