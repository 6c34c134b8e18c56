/* Numbers in binary files, on a processor of either byte order. */
#ifndef VITRINE_BASE_CORE_BINARY_H
#define VITRINE_BASE_CORE_BINARY_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static inline uint64_t binary_unsigned(const char *at, size_t size, bool big_endian)
{
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++) {
        value = value << 8 | (unsigned char)at[big_endian ? i : size - 1 - i];
    }
    return value;
}

/* The commonest case, written out so that compilers make one load of it. */
static inline uint32_t binary_little_32(const char *at)
{
    const unsigned char *bytes = (const unsigned char *)at;
    return (uint32_t)bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 |
           (uint32_t)bytes[3] << 24;
}

static inline float binary_little_float(const char *at)
{
    const uint32_t bits = binary_little_32(at);
    float value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* IEEE 754, of four bytes or eight. */
static inline double binary_real(const char *at, size_t size, bool big_endian)
{
    const uint64_t bits = binary_unsigned(at, size, big_endian);
    const uint32_t narrow_bits = (uint32_t)bits;
    float narrow = 0;
    double wide = 0;
    memcpy(&narrow, &narrow_bits, sizeof narrow);
    memcpy(&wide, &bits, sizeof wide);
    return size == sizeof narrow ? narrow : wide;
}

/* IEEE 754 of two bytes. Infinity and NaN come out as large numbers. */
static inline float binary_half(uint16_t bits)
{
    const int exponent = bits >> 10 & 31;
    const int fraction = bits & 1023;
    const float size = exponent > 0 ? ldexpf((float)(fraction + 1024), exponent - 25)
                                    : ldexpf((float)fraction, -24);
    return bits >> 15 ? -size : size;
}

#endif
