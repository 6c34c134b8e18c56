/* A GL context with no window to look at. */
#ifndef VITRINE_APP_COMMANDS_HEADLESS_H
#define VITRINE_APP_COMMANDS_HEADLESS_H

#include "app/commands/options.h"
#include "base/core/rect.h"
#include "render/gpu/card_limits.h"

typedef struct Headless {
    int width, height; /* of the buffer, which need not be the picture's */
    int depth_bits;
    void *system; /* what has to be closed again */
} Headless;

/* Larger pictures are drawn in tiles. A smaller buffer would be slow to copy depth maps from. */
enum { SMALLEST_BUFFER = 512, LARGEST_BUFFER = 2048 };

static inline Headless headless_sized_for(const Options *options)
{
    return (Headless){
        .width = int_max(SMALLEST_BUFFER, int_min(options->viewer.width, LARGEST_BUFFER)),
        .height = int_max(SMALLEST_BUFFER, int_min(options->viewer.height, LARGEST_BUFFER)),
        .depth_bits = card_limit(options->viewer.card, CAPABILITY_DEPTH_BITS)};
}

/* Makes a context current. EGL needs no display for that; an X11 build without it opens a window.
 */
bool headless_open(Headless *headless, const Options *options, Report *report);
void headless_close(Headless *headless);

#endif
