#include "viewer/ui/canvas.h"

#include "base/core/unicode.h"
#include "render/gpu/gl.h"

#include <math.h>

const vec4s INK = {{0.96F, 0.96F, 0.97F, 1}};
const vec4s INK_FAINT = {{0.72F, 0.75F, 0.8F, 1}};
const vec4s INK_ACCENT = {{1, 0.8F, 0.38F, 1}};
const vec4s INK_ERROR = {{1, 0.6F, 0.55F, 1}};
const vec4s PANEL_COLOR = {{0.06F, 0.07F, 0.09F, 0.86F}};

const vec4s BOX_COLOR = {{0.11F, 0.12F, 0.15F, 1}};
const vec4s CHOSEN_COLOR = {{0.24F, 0.33F, 0.5F, 1}};

enum { SMALLEST_TEXT = 15, LINES_PER_PICTURE = 42, FEWEST_SCALED_LINES = 32 };

Canvas canvas_of(Glyphs *glyphs, int width, int height, float pixel_scale)
{
    const int room = int_min(height, width * 3 / 4);
    const int scaled = int_min((int)(SMALLEST_TEXT * pixel_scale), room / FEWEST_SCALED_LINES);
    const int size = int_max(int_max(SMALLEST_TEXT, scaled), room / LINES_PER_PICTURE);
    return (Canvas){glyphs, (float)width, (float)height, {.size = size}};
}

void canvas_begin(const Canvas *canvas, Rect tile)
{
    const float top = canvas->height - (float)(tile.y + tile.height);
    glViewport(0, 0, tile.width, tile.height);
    gl_load_matrix(GL_PROJECTION, glms_ortho((float)tile.x, (float)(tile.x + tile.width),
                                             top + (float)tile.height, top, -1, 1));
    gl_load_matrix(GL_MODELVIEW, glms_mat4_identity());
    gl_load_matrix(GL_TEXTURE, glms_mat4_identity());
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

void canvas_end(void)
{
    glDisable(GL_BLEND);
}

static void draw_quad(Area area, Area texels)
{
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        const float across = corner == 1 || corner == 2 ? 1.0F : 0.0F;
        const float down = corner >= 2 ? 1.0F : 0.0F;
        glTexCoord2f((texels.x + across * texels.width) / GLYPH_ATLAS_SIZE,
                     (texels.y + down * texels.height) / GLYPH_ATLAS_SIZE);
        glVertex2f(roundf(area.x + across * area.width), roundf(area.y + down * area.height));
    }
    glEnd();
}

void canvas_fill(Area area, vec4s color)
{
    glColor4fv(color.raw);
    draw_quad(area, (Area){0});
}

void canvas_line(vec2s from, vec2s to, float width, vec4s color)
{
    const vec2s along = glms_vec2_scale_as(glms_vec2_sub(to, from), width / 2);
    glColor4fv(color.raw);
    glBegin(GL_QUADS);
    glVertex2f(from.x - along.y, from.y + along.x);
    glVertex2f(from.x + along.y, from.y - along.x);
    glVertex2f(to.x + along.y, to.y - along.x);
    glVertex2f(to.x - along.y, to.y + along.x);
    glEnd();
}

void canvas_image(Area area, const uint8_t *greys, int side)
{
    glBindTexture(GL_TEXTURE_2D, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE8, side, side, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE,
                 greys);
    glColor3f(1, 1, 1);
    glEnable(GL_TEXTURE_2D);
    draw_quad(area, (Area){0, GLYPH_ATLAS_SIZE, GLYPH_ATLAS_SIZE, -GLYPH_ATLAS_SIZE});
    glDisable(GL_TEXTURE_2D);
}

float canvas_text(const Canvas *canvas, Font font, float x, float y, vec4s color, Span text)
{
    glColor4fv(color.raw);
    glEnable(GL_TEXTURE_2D);
    while (!span_is_empty(text)) {
        const Glyph glyph = glyphs_get(canvas->glyphs, font, unicode_take(&text));
        const Rect in = glyph.in_atlas;
        const Area texels = {(float)in.x, (float)in.y, (float)in.width, (float)in.height};
        draw_quad((Area){roundf(x) + (float)glyph.left, roundf(y) + (float)glyph.top, texels.width,
                         texels.height},
                  texels);
        x += glyph.advance;
    }
    glDisable(GL_TEXTURE_2D);
    return x;
}

float canvas_text_width(const Canvas *canvas, Font font, Span text)
{
    float width = 0;
    while (!span_is_empty(text)) {
        width += glyphs_get(canvas->glyphs, font, unicode_take(&text)).advance;
    }
    return width;
}

Span canvas_take_line(const Canvas *canvas, Font font, float width, Span *rest)
{
    Span line = {rest->start, rest->start};
    const char *last_space = NULL;
    float used = 0;
    for (Span unread = *rest; !span_is_empty(unread) && *unread.start != '\n';) {
        last_space = *unread.start == ' ' ? unread.start : last_space;
        used += glyphs_get(canvas->glyphs, font, unicode_take(&unread)).advance;
        if (used > width && !span_is_empty(line)) {
            line.end = last_space ? last_space : line.end;
            break;
        }
        line.end = unread.start;
    }
    rest->start = line.end + (line.end < rest->end && is_blank(*line.end));
    return line;
}

vec2s canvas_paragraph_size(const Canvas *canvas, Font font, float width, Span text)
{
    vec2s size = glms_vec2_zero();
    while (!span_is_empty(text)) {
        const Span line = canvas_take_line(canvas, font, width, &text);
        size.x = fmaxf(size.x, canvas_text_width(canvas, font, line));
        size.y += font_line_height(font);
    }
    return size;
}

float canvas_paragraph(const Canvas *canvas, Font font, Area area, vec4s color, Span text)
{
    while (!span_is_empty(text)) {
        canvas_text(canvas, font, area.x, area.y, color,
                    canvas_take_line(canvas, font, area.width, &text));
        area.y += font_line_height(font);
    }
    return area.y;
}

Area canvas_label(const Canvas *canvas, vec2s at, vec2s align, float widest, vec4s color,
                  const char *text)
{
    const Font font = canvas->font;
    const float padding = roundf(0.5F * (float)font.size);
    const float text_width = widest - 2 * padding;
    const vec2s size = canvas_paragraph_size(canvas, font, text_width, span_of(text));
    Area box = {0, 0, ceilf(size.x) + 2 * padding, size.y + padding};
    box.x = at.x - align.x * box.width;
    box.y = at.y - align.y * box.height;
    canvas_fill(box, PANEL_COLOR);
    canvas_paragraph(canvas, font, (Area){box.x + padding, box.y + 0.75F * padding, text_width, 0},
                     color, span_of(text));
    return box;
}
