/* Numbers that look random, and are the same in every run. */
#ifndef VITRINE_BASE_CORE_RANDOM_H
#define VITRINE_BASE_CORE_RANDOM_H

#include <stdint.h>

/* Starts zeroed. */
typedef struct Random {
    uint64_t state;
} Random;

/* From 0 up to, but never, 1. */
static inline double random_share(Random *random)
{
    random->state = random->state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (double)(random->state >> 40) / (1 << 24);
}

#endif
