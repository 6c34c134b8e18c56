#include "base/core/name_table.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_SLOT_COUNT = 16 };

typedef struct NameSlot {
    char *name; /* NULL in a free slot */
    size_t length;
    size_t index;
} NameSlot;

/* FNV-1a, with the well-mixed high half folded into the low bits that pick a slot. */
static size_t hash(Span name)
{
    uint64_t value = UINT64_C(14695981039346656037);
    for (const char *at = name.start; at < name.end; at++) {
        value = (value ^ (unsigned char)*at) * UINT64_C(1099511628211);
    }
    return (size_t)(value ^ value >> 32);
}

/* The slot that holds `name`, or the free one where it belongs. */
static NameSlot *slot_for(const NameTable *table, Span name)
{
    const size_t length = span_length(name);
    for (size_t at = hash(name);; at++) {
        NameSlot *slot = &table->slots[at & (table->slot_count - 1)];
        if (!slot->name || (slot->length == length && !memcmp(slot->name, name.start, length))) {
            return slot;
        }
    }
}

static bool grow(NameTable *table)
{
    NameTable grown = *table;
    grown.slot_count = table->slot_count > 0 ? table->slot_count * 2 : FIRST_SLOT_COUNT;
    grown.slots = calloc(grown.slot_count, sizeof *grown.slots);
    if (!grown.slots) {
        return false;
    }
    for (size_t i = 0; i < table->slot_count; i++) {
        const NameSlot *slot = &table->slots[i];
        if (slot->name) {
            *slot_for(&grown, (Span){slot->name, slot->name + slot->length}) = *slot;
        }
    }
    free(table->slots);
    *table = grown;
    return true;
}

bool name_table_find(const NameTable *table, Span name, size_t *index)
{
    const NameSlot *slot = table->slot_count > 0 ? slot_for(table, name) : NULL;
    if (!slot || !slot->name) {
        return false;
    }
    *index = slot->index;
    return true;
}

bool name_table_add(NameTable *table, Span name, size_t index)
{
    if (table->name_count * 2 >= table->slot_count && !grow(table)) {
        return false;
    }
    NameSlot *slot = slot_for(table, name);
    if (!slot->name) {
        *slot = (NameSlot){span_copy(name), span_length(name), index};
        table->name_count += slot->name != NULL;
    }
    return slot->name != NULL;
}

void name_table_release(NameTable *table)
{
    for (size_t i = 0; i < table->slot_count; i++) {
        free(table->slots[i].name);
    }
    free(table->slots);
    *table = (NameTable){0};
}
