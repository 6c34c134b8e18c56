#include "gpu/card_limits.h"

#include "base/rect.h"

#include <limits.h>

const char *const CARD_LIMIT_NAMES[] = {"none",    "radeon-x600", "radeon-x1600",
                                        "gma-950", "gma-4500",    "no-fbo",
                                        "gl-1.4",  "gl-1.1",      NULL};

#define ANY INT_MAX

/* The four cards are as Mesa 22.3 reports them; tests/test_old_cards.py holds them to that. */
/* clang-format off */
static const int LIMITS[][CAPABILITY_COUNT] = {
    /* GL  GLSL shadow FBO any size texture viewport fixed shader varying instructions depth relay */
    {ANY, ANY, ANY,   ANY, ANY,     ANY,    ANY,     ANY,  ANY,   ANY,    ANY,         ANY,  ANY},
    {21,  120, 1,     1,   1,       2048,   2048,    8,    16,    40,     64,          24,   0},
    {21,  120, 1,     1,   1,       4096,   4096,    8,    16,    40,     512,         24,   0},
    {21,  120, 1,     1,   1,       2048,   2048,    8,    8,     40,     64,          24,   0},
    {21,  120, 1,     1,   1,       8192,   8192,    8,    16,    64,     1024,        24,   0},
    {ANY, ANY, ANY,   0,   ANY,     ANY,    ANY,     ANY,  ANY,   ANY,    ANY,         ANY,  ANY},
    {14,  0,   1,     0,   0,       2048,   2048,    4,    0,     0,      0,           24,   0},
    {11,  0,   0,     0,   0,       1024,   1024,    1,    0,     0,      0,           16,   0},
};
/* clang-format on */

int card_limit(int card, Capability capability)
{
    return LIMITS[card][capability];
}

void card_limits_apply(int card, Capabilities *capabilities)
{
    for (Capability capability = 0; capability < CAPABILITY_COUNT; capability++) {
        capabilities->has[capability] =
            int_min(capabilities->has[capability], card_limit(card, capability));
    }
}
