/* Letter shapes at any size, gathered in one texture as they are needed. They come from a system
 * font through stb_truetype, since GLUT's fonts have fixed sizes and need a display. */
#ifndef VITRINE_VIEWER_UI_GLYPHS_H
#define VITRINE_VIEWER_UI_GLYPHS_H

#include "base/core/rect.h"

#include <stdbool.h>
#include <stdint.h>

enum { GLYPH_ATLAS_SIZE = 1024 };

typedef struct Font {
    int size; /* the height of a line's letters, in pixels */
    bool monospaced;
} Font;

typedef struct Glyph {
    Rect in_atlas;
    int left, top; /* from the pen, which is at the top of the line */
    float advance;
} Glyph;

typedef struct Glyphs Glyphs;

/* Needs a current context. NULL when memory runs out. */
Glyphs *glyphs_create(void);
void glyphs_release(Glyphs *glyphs);

/* Leaves the atlas bound, with the glyph in it until the next call. */
Glyph glyphs_get(Glyphs *glyphs, Font font, uint32_t character);

#endif
