/* Flat drawing over the picture: boxes and text, in pixels from the top left corner. */
#ifndef VITRINE_VIEWER_UI_CANVAS_H
#define VITRINE_VIEWER_UI_CANVAS_H

#include "base/core/geometry.h"
#include "base/core/span.h"
#include "viewer/ui/glyphs.h"

typedef struct Area {
    float x, y, width, height;
} Area;

typedef struct Canvas {
    Glyphs *glyphs;
    float width, height;
    Font font; /* of ordinary text, which grows with the picture */
} Canvas;

extern const vec4s INK, INK_FAINT, INK_ACCENT, INK_ERROR, PANEL_COLOR;

/* Of menus and lists. */
extern const vec4s BOX_COLOR, CHOSEN_COLOR;

/* Enough for measuring. Drawing goes between canvas_begin and canvas_end. Text grows with the
 * picture, and with `pixel_scale` as far as the panels still fit. */
Canvas canvas_of(Glyphs *glyphs, int width, int height, float pixel_scale);

/* `tile` is the part of the picture that is in the back buffer. */
void canvas_begin(const Canvas *canvas, Rect tile);
void canvas_end(void);

void canvas_fill(Area area, vec4s color);

void canvas_line(vec2s from, vec2s to, float width, vec4s color);

/* A square of greys, bottom row first, with a power of two for its side. */
void canvas_image(Area area, const uint8_t *greys, int side);

/* One line, with its top left corner at x, y. Returns where it ends. */
float canvas_text(const Canvas *canvas, Font font, float x, float y, vec4s color, Span text);
float canvas_text_width(const Canvas *canvas, Font font, Span text);

/* Takes from `rest` as many words as fit in `width`, or as much of one word. */
Span canvas_take_line(const Canvas *canvas, Font font, float width, Span *rest);

/* The size of `text` when it is wrapped to `width`. */
vec2s canvas_paragraph_size(const Canvas *canvas, Font font, float width, Span text);

/* Wraps to the area's width. Returns the y below the last line. */
float canvas_paragraph(const Canvas *canvas, Font font, Area area, vec4s color, Span text);

/* Text on a dark box. `align` says which point of the box goes at `at`: 0, 0 is its top left and
 * 1, 1 its bottom right. Returns the box. */
Area canvas_label(const Canvas *canvas, vec2s at, vec2s align, float widest, vec4s color,
                  const char *text);

static inline bool area_contains(Area area, vec2s point)
{
    return point.x >= area.x && point.x < area.x + area.width && point.y >= area.y &&
           point.y < area.y + area.height;
}

static inline Area area_inset(Area area, float by)
{
    return (Area){area.x + by, area.y + by, area.width - 2 * by, area.height - 2 * by};
}

static inline float font_line_height(Font font)
{
    return roundf(1.25F * (float)font.size);
}

/* Between a label and the edge of the picture. */
static inline float canvas_margin(const Canvas *canvas)
{
    return roundf(0.6F * (float)canvas->font.size);
}

#endif
