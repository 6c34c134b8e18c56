/* The passes that a frame is made of. */
#ifndef VITRINE_RENDER_PASSES_H
#define VITRINE_RENDER_PASSES_H

#include "render/painter.h"

/* Brings one light's depth map up to date, drawing it only if something has moved. `scratch` is
 * the part of the back buffer that it may spoil. False if nothing shades that light. */
bool pass_depth(const Frame *frame, size_t light, Rect scratch);

void pass_opaque(const Frame *frame, Pass pass);

/* In the order that glass_order_update last worked out. */
void pass_glass(const Frame *frame, Pass pass);

#endif
