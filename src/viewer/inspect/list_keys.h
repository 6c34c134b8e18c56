/* The keys that move through a list. */
#ifndef VITRINE_VIEWER_INSPECT_LIST_KEYS_H
#define VITRINE_VIEWER_INSPECT_LIST_KEYS_H

#include "viewer/desktop/input.h"

/* 0 for any other key. */
static inline long list_rows_for_key(uint32_t key)
{
    enum { ROWS_A_PAGE = 10 };
    static const struct {
        uint32_t key;
        long rows;
    } MOVES[] = {{KEY_UP, -1},
                 {KEY_DOWN, 1},
                 {KEY_PAGE_UP, -ROWS_A_PAGE},
                 {KEY_PAGE_DOWN, ROWS_A_PAGE},
                 {KEY_HOME, -INT32_MAX},
                 {KEY_END, INT32_MAX}};
    long rows = 0;
    for (size_t i = 0; i < COUNT_OF(MOVES); i++) {
        rows = key == MOVES[i].key ? MOVES[i].rows : rows;
    }
    return rows;
}

#endif
