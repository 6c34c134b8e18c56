#include "viewer/ui/glyphs.h"

#include "base/core/array.h"
#include "base/system/file.h"
#include "base/system/system.h"
#include "render/gpu/gl.h"

#include <stb_easy_font.h>
#include <stb_truetype.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SLOT_COUNT = 2048, LARGEST_GLYPH = 256, PLAIN_LINE_HEIGHT = 11, PLAIN_WIDTH = 6 };

typedef struct Face {
    Bytes file; /* no data if the system has no such font */
    stbtt_fontinfo info;
} Face;

typedef struct Slot {
    uint32_t key; /* 0 if free */
    Glyph glyph;
} Slot;

struct Glyphs {
    Face faces[2];
    GLuint atlas;
    bool has_texels;                    /* a picture with no text takes no graphics memory for it */
    int shelf_x, shelf_y, shelf_height; /* the atlas fills row by row */
    Slot slots[SLOT_COUNT];
    size_t slots_used;
    uint8_t bitmap[LARGEST_GLYPH * LARGEST_GLYPH];
};

static void open_face(Face *face, bool monospaced)
{
    const char *path = system_font_path(monospaced);
    const char *why = "";
    if (path && file_read(path, LIMIT_TEXT_BYTES, &face->file, &why) &&
        !stbtt_InitFont(&face->info, (const unsigned char *)face->file.data, 0)) {
        free(face->file.data);
        face->file.data = NULL;
    }
}

Glyphs *glyphs_create(void)
{
    Glyphs *glyphs = calloc(1, sizeof *glyphs);
    if (!glyphs) {
        return NULL;
    }
    open_face(&glyphs->faces[0], false);
    open_face(&glyphs->faces[1], true);
    glGenTextures(1, &glyphs->atlas);
    glBindTexture(GL_TEXTURE_2D, glyphs->atlas);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return glyphs;
}

void glyphs_release(Glyphs *glyphs)
{
    if (glyphs) {
        glDeleteTextures(1, &glyphs->atlas);
        free(glyphs->faces[0].file.data);
        free(glyphs->faces[1].file.data);
        free(glyphs);
    }
}

static Glyph draw_outline(const stbtt_fontinfo *info, Font font, int character, uint8_t *bitmap)
{
    const float scale = stbtt_ScaleForPixelHeight(info, (float)font.size);
    int ascent = 0;
    int advance = 0;
    int right = 0;
    int bottom = 0;
    Glyph glyph = {0};
    stbtt_GetFontVMetrics(info, &ascent, NULL, NULL);
    stbtt_GetCodepointHMetrics(info, character, &advance, NULL);
    stbtt_GetCodepointBitmapBox(info, character, scale, scale, &glyph.left, &glyph.top, &right,
                                &bottom);
    glyph.in_atlas.width = int_min(right - glyph.left, LARGEST_GLYPH);
    glyph.in_atlas.height = int_min(bottom - glyph.top, LARGEST_GLYPH);
    glyph.top += (int)roundf((float)ascent * scale);
    glyph.advance = (float)advance * scale;
    stbtt_MakeCodepointBitmap(info, bitmap, glyph.in_atlas.width, glyph.in_atlas.height,
                              glyph.in_atlas.width, scale, scale, character);
    return glyph;
}

/* With no font on the system: stb_easy_font's ASCII, which is made of rectangles. */
static Glyph draw_plain(Font font, uint32_t character, uint8_t *bitmap)
{
    struct {
        float x, y, z;
        uint8_t color[4];
    } corners[128];
    char text[] = {(char)(character > ' ' && character < 0x7F ? character : '?'), '\0'};
    text[0] = (char)(character == ' ' ? ' ' : text[0]);
    const int zoom = int_max(font.size / PLAIN_LINE_HEIGHT, 1);
    const int side = int_min(PLAIN_LINE_HEIGHT * zoom, LARGEST_GLYPH);
    const int quads = stb_easy_font_print(0, 0, text, NULL, corners, sizeof corners);
    for (int i = 0; i < side * side; i++) {
        const div_t at = div(i, side);
        const float x = ((float)at.rem + 0.5F) / (float)zoom;
        const float y = ((float)at.quot + 0.5F) / (float)zoom;
        bitmap[i] = 0;
        for (int q = 0; q < quads * 4; q += 4) {
            if (x > corners[q].x && x < corners[q + 2].x && y > corners[q].y &&
                y < corners[q + 2].y) {
                bitmap[i] = UINT8_MAX;
            }
        }
    }
    const int width = font.monospaced ? PLAIN_WIDTH : stb_easy_font_width(text);
    return (Glyph){{0, 0, side, side}, 0, (font.size - side) / 2 + zoom, (float)(width * zoom)};
}

static void start_afresh(Glyphs *glyphs)
{
    memset(glyphs->slots, 0, sizeof glyphs->slots);
    glyphs->slots_used = 0;
    glyphs->shelf_x = glyphs->shelf_y = glyphs->shelf_height = 0;
}

static void put_on_shelf(Glyphs *glyphs, Rect *rect)
{
    if (!glyphs->has_texels) {
        glyphs->has_texels = true;
        glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA8, GLYPH_ATLAS_SIZE, GLYPH_ATLAS_SIZE, 0, GL_ALPHA,
                     GL_UNSIGNED_BYTE, NULL);
    }
    if (glyphs->shelf_x + rect->width > GLYPH_ATLAS_SIZE) {
        glyphs->shelf_y += glyphs->shelf_height;
        glyphs->shelf_x = glyphs->shelf_height = 0;
    }
    if (glyphs->shelf_y + rect->height > GLYPH_ATLAS_SIZE || glyphs->slots_used > SLOT_COUNT / 2) {
        start_afresh(glyphs);
    }
    rect->x = glyphs->shelf_x;
    rect->y = glyphs->shelf_y;
    glyphs->shelf_x += rect->width + 1;
    glyphs->shelf_height = int_max(glyphs->shelf_height, rect->height + 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, rect->x, rect->y, rect->width, rect->height, GL_ALPHA,
                    GL_UNSIGNED_BYTE, glyphs->bitmap);
}

static Slot *slot_for(Glyphs *glyphs, uint32_t key)
{
    size_t at = (key * 2654435761U >> 16) % SLOT_COUNT;
    while (glyphs->slots[at].key != 0 && glyphs->slots[at].key != key) {
        at = (at + 1) % SLOT_COUNT;
    }
    return &glyphs->slots[at];
}

Glyph glyphs_get(Glyphs *glyphs, Font font, uint32_t character)
{
    font.size = int_max(1, int_min(font.size, LARGEST_GLYPH));
    const uint32_t key = (uint32_t)font.size << 22 | (uint32_t)font.monospaced << 21 | character;
    glBindTexture(GL_TEXTURE_2D, glyphs->atlas);
    if (slot_for(glyphs, key)->key == 0) {
        const Face *face = &glyphs->faces[font.monospaced];
        Glyph glyph = face->file.data
                          ? draw_outline(&face->info, font, (int)character, glyphs->bitmap)
                          : draw_plain(font, character, glyphs->bitmap);
        put_on_shelf(glyphs, &glyph.in_atlas);
        *slot_for(glyphs, key) = (Slot){key, glyph};
        glyphs->slots_used++;
    }
    return slot_for(glyphs, key)->glyph;
}
