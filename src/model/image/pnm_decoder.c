#include "model/image/pnm_decoder.h"

#include "base/core/binary.h"
#include "base/core/span.h"

#include <math.h>

static const char DAMAGED[] = "it is a damaged or incomplete PNM file";

typedef struct Reader {
    Span rest;
    bool is_text, is_bitmap;
    int channels;
    int64_t largest;
} Reader;

/* -1 if there is none. Comments may stand anywhere between numbers. */
static int64_t take_number(Span *rest, int most_digits)
{
    while (!span_is_empty(*rest) && (is_blank(*rest->start) || *rest->start == '#')) {
        const bool is_comment = *rest->start++ == '#';
        while (is_comment && !span_is_empty(*rest) && *rest->start != '\n' &&
               *rest->start != '\r') {
            rest->start++;
        }
    }
    int64_t value = -1;
    for (int i = 0; i < most_digits && !span_is_empty(*rest) && is_digit(*rest->start); i++) {
        value = (value < 0 ? 0 : 10 * value) + (*rest->start++ - '0');
    }
    return value;
}

/* In a bitmap 1 is black, and binary rows are padded to whole bytes. */
static int64_t take_sample(Reader *reader, int x, int width)
{
    Span *rest = &reader->rest;
    if (reader->is_text) {
        const int64_t value = take_number(rest, reader->is_bitmap ? 1 : 9);
        return reader->is_bitmap && value >= 0 ? value == 0 : value;
    }
    const size_t size = reader->largest > UINT8_MAX ? 2 : 1;
    if (span_length(*rest) < size) {
        return -1;
    }
    const uint64_t bits = binary_unsigned(rest->start, size, true);
    rest->start += !reader->is_bitmap || x % 8 == 7 || x == width - 1 ? size : 0;
    return (int64_t)(reader->is_bitmap ? ~bits >> (7 - x % 8) & 1 : bits);
}

static bool read_row(Reader *reader, uint8_t *texel, int width)
{
    const float scale = UINT8_MAX / (float)reader->largest;
    for (int x = 0; x < width; x++, texel += IMAGE_CHANNELS) {
        for (int c = 0; c < reader->channels; c++) {
            const int64_t value = take_sample(reader, x, width);
            if (value < 0) {
                return false;
            }
            texel[c] = (uint8_t)fminf((float)value * scale + 0.5F, UINT8_MAX);
        }
        if (reader->channels == 1) {
            texel[1] = texel[2] = texel[0];
        }
        texel[IMAGE_ALPHA] = UINT8_MAX;
    }
    return true;
}

Image *pnm_decode(Bytes file, const char **why)
{
    /* P1 to P3 are a bitmap, greys and colours as text, and P4 to P6 the same in binary. */
    const int kind = file.data[1] - '1';
    Reader reader = {.rest = {file.data + 2, file.data + file.size},
                     .is_text = kind < 3,
                     .is_bitmap = kind % 3 == 0,
                     .channels = kind % 3 == 2 ? 3 : 1};
    const int64_t width = take_number(&reader.rest, 10);
    const int64_t height = take_number(&reader.rest, 10);
    reader.largest = reader.is_bitmap ? 1 : take_number(&reader.rest, 10);
    if (!decoder_allows(width, height, why)) {
        return NULL;
    }
    const int64_t left = (int64_t)span_length(reader.rest);
    if (reader.largest < 1 || reader.largest > UINT16_MAX || left <= width * height / 8) {
        return decoder_fail(NULL, DAMAGED, why);
    }

    /* One blank ends the header, but some programs on Windows write two. */
    const int64_t row_bytes = reader.is_bitmap
                                  ? (width + 7) / 8
                                  : width * reader.channels * (reader.largest > UINT8_MAX ? 2 : 1);
    reader.rest.start +=
        span_starts_with(reader.rest, "\r\n") && left == row_bytes * height + 2 ? 2 : 1;

    Image *image = decoder_create_image(width, height, why);
    for (int y = (int)height - 1; image && y >= 0; y--) {
        if (!read_row(&reader, image_texel(image, 0, y), image->width)) {
            return decoder_fail(image, DAMAGED, why);
        }
    }
    return image;
}
