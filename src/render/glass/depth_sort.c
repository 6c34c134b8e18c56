#include "render/glass/depth_sort.h"

#include <string.h>

enum { DIGIT_BITS = 8, DIGIT_VALUES = 1 << DIGIT_BITS, INSERTION_SORT_BELOW = 48 };

/* A float's bits, rearranged to fall as an unsigned number when the float rises. */
static uint32_t key_of(float depth)
{
    uint32_t bits = 0;
    memcpy(&bits, &depth, sizeof bits);
    return bits >> 31 ? bits : ~bits & 0x7FFFFFFFU;
}

static void sort_by_digit(const Ranked *from, Ranked *to, size_t count, int shift)
{
    size_t starts[DIGIT_VALUES + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        starts[(key_of(from[i].depth) >> shift) % DIGIT_VALUES + 1]++;
    }
    for (size_t digit = 1; digit < DIGIT_VALUES; digit++) {
        starts[digit] += starts[digit - 1];
    }
    for (size_t i = 0; i < count; i++) {
        to[starts[(key_of(from[i].depth) >> shift) % DIGIT_VALUES]++] = from[i];
    }
}

static void sort_by_insertion(Ranked *items, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        const Ranked moved = items[i];
        size_t at = i;
        for (; at > 0 && items[at - 1].depth < moved.depth; at--) {
            items[at] = items[at - 1];
        }
        items[at] = moved;
    }
}

void depth_sort(Ranked *items, Ranked *scratch, size_t count)
{
    if (count < INSERTION_SORT_BELOW) {
        sort_by_insertion(items, count);
        return;
    }
    for (int shift = 0; shift < 32; shift += 2 * DIGIT_BITS) {
        sort_by_digit(items, scratch, count, shift);
        sort_by_digit(scratch, items, count, shift + DIGIT_BITS);
    }
}
