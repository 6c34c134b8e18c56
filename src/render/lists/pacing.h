/* What happens between the lists of a long frame. */
#ifndef VITRINE_RENDER_LISTS_PACING_H
#define VITRINE_RENDER_LISTS_PACING_H

#include "render/gpu/plan.h"
#include "render/gpu/throttle.h"

/* A way out of a slow frame. From a time on, it is asked every few thousand triangles; after a yes,
 * nothing more is drawn until it is zeroed. */
typedef struct Interruption {
    bool (*is_wanted)(void);
    double from_seconds;
    bool has_happened;
} Interruption;

/* Starts zeroed. */
typedef struct Pacing {
    size_t indices_since_pause;
    Throttle throttle;
    Interruption interruption;
} Pacing;

void pacing_count(Pacing *pacing, size_t indices, const Plan *plan);

#endif
