#include "system/folder.h"

#include "base/span.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static int compare_naturally(const char *a, const char *b)
{
    while (*a || *b) {
        if (is_digit(*a) && is_digit(*b)) {
            a += strspn(a, "0");
            b += strspn(b, "0");
            const size_t digits_a = strspn(a, "0123456789");
            const size_t digits_b = strspn(b, "0123456789");
            if (digits_a != digits_b) {
                return digits_a < digits_b ? -1 : 1;
            }
            const int order = strncmp(a, b, digits_a);
            if (order != 0) {
                return order;
            }
            a += digits_a;
            b += digits_b;
        } else {
            const int order = tolower((unsigned char)*a++) - tolower((unsigned char)*b++);
            if (order != 0) {
                return order;
            }
        }
    }
    return 0;
}

static int compare_names(const void *left, const void *right)
{
    const char *a = *(char *const *)left;
    const char *b = *(char *const *)right;
    const int order = compare_naturally(a, b);
    return order != 0 ? order : strcmp(a, b);
}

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
    if (names->count > first) {
        qsort(names->items + first, names->count - first, sizeof *names->items, compare_names);
    }
    return complete;
}

bool name_list_add(NameList *names, const char *name)
{
    char *copy = span_copy(span_of(name));
    if (!copy || !ARRAY_PUSH(names, copy)) {
        free(copy);
        return false;
    }
    return true;
}

void name_list_release(NameList *names)
{
    for (size_t i = 0; i < names->count; i++) {
        free(names->items[i]);
    }
    free(names->items);
    *names = (NameList){0};
}

bool folder_create(const char *folder, const char **why)
{
    Path path;
    for (size_t end = 1; end <= strlen(folder) && end < sizeof path.text; end++) {
        snprintf(path.text, end + 1, "%s", folder);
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
