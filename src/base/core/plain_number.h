/* Numbers in their commonest spellings, read eight characters at a time. These are the inner loop
 * of reading a large model. The text must go on to something that is no digit, and eight bytes
 * from there on must be readable. Each function returns where the number ends. */
#ifndef VITRINE_BASE_CORE_PLAIN_NUMBER_H
#define VITRINE_BASE_CORE_PLAIN_NUMBER_H

#include "base/core/array.h"

#include <stdint.h>

/* The powers of ten that a double holds exactly. */
static const double POWERS_OF_TEN[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                       1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                       1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

#define IN_EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

/* With the first in the lowest byte. Compilers make this one load. */
static inline uint64_t eight_characters(const char *at)
{
    const unsigned char *c = (const unsigned char *)at;
    return (uint64_t)c[0] | (uint64_t)c[1] << 8 | (uint64_t)c[2] << 16 | (uint64_t)c[3] << 24 |
           (uint64_t)c[4] << 32 | (uint64_t)c[5] << 40 | (uint64_t)c[6] << 48 |
           (uint64_t)c[7] << 56;
}

/* How many of the lowest bytes are 0, if not all are. */
static inline unsigned low_zero_bytes(uint64_t word)
{
#ifdef __GNUC__
    return (unsigned)__builtin_ctzll(word) / 8;
#else
    unsigned count = 0;
    for (; (word & 0xFF) == 0; word >>= 8) {
        count++;
    }
    return count;
#endif
}

/* Eight digits, one to a byte: neighbours are joined into pairs, those into fours, and those. */
static inline uint32_t join_digits(uint64_t digits)
{
    digits = (digits * (1 + (10 << 8)) >> 8) & UINT64_C(0x00FF00FF00FF00FF);
    digits = (digits * (1 + (100 << 16)) >> 16) & UINT64_C(0x0000FFFF0000FFFF);
    return (uint32_t)(digits * (1 + (UINT64_C(10000) << 32)) >> 32);
}

/* Writes any digits at `at` behind those of `*value`, which may overflow. */
static inline const char *plain_take_digits(const char *at, uint64_t *value)
{
    static const uint32_t SHIFTS[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000};
    for (;; at += 8) {
        const uint64_t digits = eight_characters(at) ^ IN_EACH_BYTE('0');
        /* Adding 118 sets the top bit of a byte that is above 9. */
        const uint64_t others = (digits | (digits + IN_EACH_BYTE(118))) & IN_EACH_BYTE(0x80);
        if (others) {
            const unsigned count = low_zero_bytes(others);
            *value = *value * SHIFTS[count] + join_digits(digits << 8 << (56 - 8 * count));
            return at + count;
        }
        *value = *value * 100000000 + join_digits(digits);
    }
}

/* Such as -12.345 or 6.1e-05, with the very value that number_parse gives it. NULL for anything
 * else. */
static inline const char *plain_take_decimal(const char *at, double *value)
{
    enum { MOST_DIGITS = 18 };
    static const double SIGNS[] = {1, -1};
    const bool negative = *at == '-';
    at += negative;
    const char *const start = at;
    uint64_t mantissa = 0;
    for (; *at >= '0' && *at <= '9'; at++) {
        mantissa = mantissa * 10 + (uint64_t)(*at - '0');
    }
    const size_t whole_digits = (size_t)(at - start);
    size_t places = 0;
    if (*at == '.') {
        const char *const fraction = at + 1;
        at = plain_take_digits(fraction, &mantissa);
        places = (size_t)(at - fraction);
    }
    if (whole_digits + places == 0 || whole_digits + places > MOST_DIGITS) {
        return NULL;
    }
    if (*at == 'e' && (at[1] == '-' || at[1] == '+')) {
        uint64_t exponent = 0;
        const char *const end = plain_take_digits(at + 2, &exponent);
        places = at[1] == '-' ? places + (size_t)exponent : places - (size_t)exponent;
        /* Fewer than none have wrapped round to many. */
        if (end == at + 2 || end > at + 5 || places >= COUNT_OF(POWERS_OF_TEN)) {
            return NULL;
        }
        at = end;
    }
    *value = SIGNS[negative] * ((double)(int64_t)mantissa / POWERS_OF_TEN[places]);
    return at;
}

#endif
