#include "render/lists/pacing.h"

#include "base/system/system.h"

enum { INDICES_A_PAUSE = 16000 };

void pacing_count(Pacing *pacing, size_t indices, const Plan *plan)
{
    Interruption *interruption = &pacing->interruption;
    pacing->indices_since_pause += indices;
    if (pacing->indices_since_pause < INDICES_A_PAUSE) {
        return;
    }
    pacing->indices_since_pause = 0;
    interruption->has_happened = interruption->is_wanted &&
                                 system_seconds() > interruption->from_seconds &&
                                 interruption->is_wanted();
    if (plan->is_software) {
        throttle_step(&pacing->throttle);
    }
}
