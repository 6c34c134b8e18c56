#include "render/gpu/card_limits.h"

#include "base/core/rect.h"

#include <limits.h>

const char *const CARD_LIMIT_NAMES[] = {
    "none", "radeon-x600", "radeon-x1600", "gma-950", "gma-4500", "pi-3",
    "pi-4", "no-fbo",      "gl-1.4",       "gl-1.1",  NULL};

#define ANY INT_MAX

/* The six cards are as Mesa 22.3 reports them, and the tests hold them to that. A memory of 0
 * leaves it to the card's class. */
/* clang-format off */
static const int LIMITS[][CAPABILITY_COUNT] = {
    /*                       any   tex-   view-  fixed shader vary- instruc-            polygon wide  filters
       GL  GLSL shadow FBO   size  ture   port   units units  ing   tions   depth relay mode    index compare memory */
    {ANY,  ANY, ANY,   ANY,  ANY,  ANY,   ANY,   ANY,  ANY,   ANY,  ANY,    ANY,  ANY,  ANY,    ANY,  ANY,    ANY},
    {21,   120, 1,     1,    1,    2048,  2048,  8,    16,    40,   64,     24,   0,    1,      1,    1,      0},
    {21,   120, 1,     1,    1,    4096,  4096,  8,    16,    40,   512,    24,   0,    1,      1,    1,      0},
    {21,   120, 1,     1,    1,    2048,  2048,  8,    8,     40,   64,     24,   0,    1,      1,    1,      0},
    {21,   120, 1,     1,    1,    8192,  8192,  8,    16,    64,   1024,   24,   0,    1,      1,    1,      0},
    {21,   120, 1,     1,    1,    2048,  2048,  8,    16,    32,   256,    24,   0,    0,      0,    0,      0},
    {21,   120, 1,     1,    1,    4096,  4096,  8,    24,    64,   16384,  24,   0,    0,      1,    1,      0},
    {ANY,  ANY, ANY,   0,    ANY,  ANY,   ANY,   ANY,  ANY,   ANY,  ANY,    ANY,  ANY,  ANY,    ANY,  ANY,    ANY},
    {14,   0,   1,     0,    0,    2048,  2048,  4,    0,     0,    0,      24,   0,    1,      1,    1,      0},
    {11,   0,   0,     0,    0,    1024,  1024,  1,    0,     0,    0,      16,   0,    1,      1,    1,      0},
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
