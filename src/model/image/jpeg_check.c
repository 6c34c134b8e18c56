#include "model/image/jpeg_check.h"

#include "base/core/binary.h"

enum {
    FIRST_FRAME = 0xC0,
    PROGRESSIVE_FRAME = 0xC2,
    HUFFMAN_TABLES = 0xC4,
    FIRST_ARITHMETIC_FRAME = 0xC9,
    LAST_FRAME = 0xCF,
    FIRST_RESTART = 0xD0,
    START_OF_IMAGE = 0xD8,
    END_OF_IMAGE = 0xD9,
    START_OF_SCAN = 0xDA,
};

static const char DAMAGED[] = "it is a damaged JPEG file";

typedef struct Walk {
    bool is_progressive, has_scan, has_end;
    bool has_table[2][16]; /* DC or AC, and by number */
} Walk;

static bool take_tables(Walk *walk, const uint8_t *at, size_t size)
{
    enum { HEAD = 17, MOST_CODES = 256 };
    for (const uint8_t *end = at + size; at < end;) {
        size_t codes = 0;
        for (size_t i = 1; i < HEAD && at + i < end; i++) {
            codes += at[i];
        }
        if (at[0] >> 4 > 1 || codes > MOST_CODES || HEAD + codes > (size_t)(end - at)) {
            return false;
        }
        walk->has_table[at[0] >> 4][at[0] & 15] = true;
        at += HEAD + codes;
    }
    return true;
}

/* A progressive scan has the first bits of DC, further ones that need no table, or some of AC. */
static bool take_scan(Walk *walk, const uint8_t *at, size_t size)
{
    if (size == 0 || size != 2 * (size_t)at[0] + 4) {
        return false;
    }
    const bool is_ac = at[size - 3] > 0;
    const bool needs_dc = !walk->is_progressive || (!is_ac && at[size - 1] >> 4 == 0);
    const bool needs_ac = !walk->is_progressive || is_ac;
    for (size_t i = 2; i < size - 3; i += 2) {
        if ((needs_dc && !walk->has_table[0][at[i] >> 4]) ||
            (needs_ac && !walk->has_table[1][at[i] & 15])) {
            return false;
        }
    }
    walk->has_scan = true;
    return true;
}

static const char *take_segment(Walk *walk, int marker, const uint8_t *at, size_t size)
{
    if (marker == HUFFMAN_TABLES || marker == START_OF_SCAN) {
        return (marker == START_OF_SCAN ? take_scan : take_tables)(walk, at, size) ? NULL : DAMAGED;
    }
    if (marker < FIRST_FRAME || marker > LAST_FRAME) {
        return NULL;
    }
    walk->is_progressive = marker == PROGRESSIVE_FRAME;
    return marker >= FIRST_ARITHMETIC_FRAME ? "JPEG with arithmetic coding is not supported"
           : marker > PROGRESSIVE_FRAME     ? "lossless JPEG is not supported"
           : size > 0 && at[0] > 8          ? "JPEG of more than 8 bits is not supported"
                                            : NULL;
}

static const char *walk_through(Walk *walk, Bytes file)
{
    const uint8_t *end = (const uint8_t *)file.data + file.size;
    for (const uint8_t *at = (const uint8_t *)file.data;
         (at = memchr(at, 0xFF, (size_t)(end - at))) && end - at >= 2;) {
        const int marker = *++at;
        walk->has_end = marker == END_OF_IMAGE;
        if (walk->has_end || end - at < 3) {
            break;
        }
        /* These are padding or part of a scan, and have no length. */
        if (marker == 0 || marker == 0xFF ||
            (marker >= FIRST_RESTART && marker <= START_OF_IMAGE)) {
            continue;
        }
        const size_t length = (size_t)binary_unsigned((const char *)at + 1, 2, true);
        if (length < 2 || length >= (size_t)(end - at)) {
            return DAMAGED;
        }
        const char *fault = take_segment(walk, marker, at + 3, length - 2);
        if (fault) {
            return fault;
        }
        at += 1 + length;
    }
    return walk->has_scan ? NULL : DAMAGED;
}

const char *jpeg_check(Bytes file)
{
    return walk_through(&(Walk){0}, file);
}

bool jpeg_is_whole(Bytes file)
{
    Walk walk = {0};
    return !walk_through(&walk, file) && walk.has_end;
}
