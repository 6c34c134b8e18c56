/* The fixed pipeline's texture units, taken one after another for a draw. */
#ifndef VITRINE_RENDER_TEXTURE_UNITS_H
#define VITRINE_RENDER_TEXTURE_UNITS_H

#include "render/painter.h"

/* Each of these does nothing if the card has no unit left. */

/* Multiplies colour and alpha by one of the material's maps, if it has that map. */
void units_add_map(Painter *painter, const Material *material, MapKind kind);

/* Multiplies alpha by the map's, and leaves the colour alone. `mask` may be NULL. */
void units_add_mask(Painter *painter, const Map *mask);

/* Multiplies the colour by its own alpha. */
void units_add_premultiply(Painter *painter);

/* The depth comparison of the pass's light and tile, and that light's tint. The answer becomes the
 * fragment's alpha, by which blending scales all that the lit pass adds. Multiplying the colour
 * would miss the highlight, which GL adds after texturing. */
void units_add_shadow(Painter *painter, const Surface *surface);

void units_clear(Painter *painter);

#endif
