#include "model/optimize/strip.h"

#include "base/core/array.h"

/* Corner 3t + c of triangle t also names the edge from it to the triangle's next corner. */
enum { MOST_CORNERS = 3 * STRIP_MOST_TRIANGLES, NO_EDGE = UINT16_MAX };

typedef struct Stripper {
    const uint32_t *corners;
    bool is_taken[STRIP_MOST_TRIANGLES];

    /* A hash table of the edges, with chains. */
    size_t mask;
    uint16_t first_edge[8 * STRIP_MOST_TRIANGLES];
    uint16_t next_edge[MOST_CORNERS];

    uint32_t strip[2 * MOST_CORNERS];
    size_t length;
} Stripper;

static size_t next_corner(size_t corner)
{
    return corner % 3 == 2 ? corner - 2 : corner + 1;
}

static uint16_t *chain_of(Stripper *stripper, uint32_t from, uint32_t to)
{
    return &stripper->first_edge[(from * 0x9E3779B1U + to * 0x85EBCA6BU) >> 16 & stripper->mask];
}

/* Among the triangles that are left. */
static size_t find_edge(Stripper *stripper, uint32_t from, uint32_t to)
{
    size_t edge = *chain_of(stripper, from, to);
    while (edge != NO_EDGE && (stripper->corners[edge] != from || stripper->is_taken[edge / 3] ||
                               stripper->corners[next_corner(edge)] != to)) {
        edge = stripper->next_edge[edge];
    }
    return edge;
}

/* A run leaves its first triangle by the edge opposite the corner that it starts with. It goes to
 * the neighbour that comes first, since files tend to list a surface in rows. */
static size_t choose_start(Stripper *stripper, size_t triangle)
{
    size_t start = 3 * triangle;
    size_t nearest = NO_EDGE;
    for (size_t corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        const size_t second = next_corner(corner);
        const size_t across =
            find_edge(stripper, stripper->corners[next_corner(second)], stripper->corners[second]);
        start = across < nearest ? corner : start;
        nearest = across < nearest ? across : nearest;
    }
    return start;
}

/* GL reverses every second triangle of a strip, so a run belongs at an even place or an odd one. */
typedef struct Run {
    uint32_t corners[STRIP_MOST_TRIANGLES + 2];
    size_t length;
    size_t parity;
} Run;

static void extend(Stripper *stripper, Run *run)
{
    for (;;) {
        const uint32_t *end = run->corners + run->length;
        const bool odd = (run->length + run->parity) % 2;
        const size_t edge = find_edge(stripper, end[odd ? -1 : -2], end[odd ? -2 : -1]);
        if (edge == NO_EDGE) {
            return;
        }
        stripper->is_taken[edge / 3] = true;
        run->corners[run->length++] = stripper->corners[next_corner(next_corner(edge))];
    }
}

static void reverse(Run *run)
{
    for (size_t low = 0, high = run->length - 1; low < high; low++, high--) {
        const uint32_t swapped = run->corners[low];
        run->corners[low] = run->corners[high];
        run->corners[high] = swapped;
    }
    run->parity = (run->parity + run->length) % 2;
}

static void add_run(Stripper *stripper, size_t triangle)
{
    Run run;
    run.length = run.parity = 0;
    stripper->is_taken[triangle] = true;
    for (size_t corner = choose_start(stripper, triangle); run.length < 3;
         corner = next_corner(corner)) {
        run.corners[run.length++] = stripper->corners[corner];
    }
    extend(stripper, &run);
    reverse(&run);
    extend(stripper, &run);

    uint32_t *strip = stripper->strip;
    size_t length = stripper->length;
    if (length > 0) {
        strip[length] = strip[length - 1];
        strip[length + 1] = run.corners[0];
        length += 2;
    }
    if (length % 2 != run.parity) {
        strip[length++] = run.corners[0];
    }
    memcpy(strip + length, run.corners, run.length * sizeof *strip);
    stripper->length = length + run.length;
}

size_t strip_make(uint32_t *indices, size_t count)
{
    Stripper stripper;
    stripper.corners = indices;
    stripper.mask = array_power_of_two_above(4 * count) - 1;
    stripper.length = 0;
    memset(stripper.is_taken, false, count);
    memset(stripper.first_edge, 0xFF, (stripper.mask + 1) * sizeof(uint16_t));
    for (size_t edge = 0; edge < 3 * count; edge++) {
        uint16_t *chain = chain_of(&stripper, indices[edge], indices[next_corner(edge)]);
        stripper.next_edge[edge] = *chain;
        *chain = (uint16_t)edge;
    }
    for (size_t triangle = 0; triangle < count; triangle++) {
        if (!stripper.is_taken[triangle]) {
            add_run(&stripper, triangle);
        }
    }
    if (stripper.length >= 3 * count) {
        return 0;
    }
    memcpy(indices, stripper.strip, stripper.length * sizeof *indices);
    return stripper.length;
}
