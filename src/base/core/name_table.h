/* A hash table from names to indices. A zeroed table is empty. */
#ifndef VITRINE_BASE_CORE_NAME_TABLE_H
#define VITRINE_BASE_CORE_NAME_TABLE_H

#include "base/core/span.h"

typedef struct NameTable {
    struct NameSlot *slots;
    size_t slot_count; /* a power of two, or 0 */
    size_t name_count;
} NameTable;

/* A variable's bytes as a name, for a table of numbers. Its type must have no padding. */
#define SPAN_OF_VALUE(variable) \
    ((Span){(const char *)&(variable), (const char *)&(variable) + sizeof(variable)})

bool name_table_find(const NameTable *table, Span name, size_t *index);

/* Copies the name. One that is already there keeps its index. False when memory runs out. */
bool name_table_add(NameTable *table, Span name, size_t index);

void name_table_release(NameTable *table);

#endif
