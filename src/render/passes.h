/* The passes over what the camera sees. */
#ifndef VITRINE_RENDER_PASSES_H
#define VITRINE_RENDER_PASSES_H

#include "render/painter.h"

void passes_draw_opaque(const Frame *frame, const Pass *pass);

/* In the order that glass_order_update last worked out. Each run gets all its passes before the
 * next one covers it. */
void passes_draw_glass(const Frame *frame, const PassList *passes);

#endif
