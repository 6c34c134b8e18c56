/* The part of folder.h that is the same on every system. */
#include "base/system/folder.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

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

void name_list_sort_from(NameList *names, size_t first)
{
    if (names->count > first) {
        qsort(names->items + first, names->count - first, sizeof *names->items, compare_names);
    }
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
