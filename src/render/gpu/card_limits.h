/* Lesser cards that any machine can pretend to be. No GL here. */
#ifndef VITRINE_RENDER_GPU_CARD_LIMITS_H
#define VITRINE_RENDER_GPU_CARD_LIMITS_H

#include "render/gpu/capabilities.h"

/* Ends in NULL. The first is "none", which limits nothing. */
extern const char *const CARD_LIMIT_NAMES[];

int card_limit(int card, Capability capability);

/* Lowers each capability that is above the card's. */
void card_limits_apply(int card, Capabilities *capabilities);

#endif
