#include "model/image/png_check.h"

#include "base/core/binary.h"

enum { SIGNATURE_BYTES = 8, COLOR_TYPE_AT = 25, ALPHA_BIT = 4, CHUNK_FRAME = 12 };

static uint32_t crc_of(const char *data, size_t size)
{
    uint32_t table[256];
    for (uint32_t i = 0; i < 256; i++) {
        table[i] = i;
        for (int bit = 0; bit < 8; bit++) {
            table[i] = table[i] >> 1 ^ (table[i] & 1 ? 0xEDB88320U : 0);
        }
    }
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        crc = table[(crc ^ (unsigned char)data[i]) & 0xFF] ^ crc >> 8;
    }
    return ~crc;
}

bool png_is_whole_and_opaque(Bytes file, bool checks_sums)
{
    if (file.size <= COLOR_TYPE_AT || memcmp(file.data, "\x89PNG", 4) != 0 ||
        file.data[COLOR_TYPE_AT] & ALPHA_BIT) {
        return false;
    }
    for (size_t at = SIGNATURE_BYTES; file.size - at >= CHUNK_FRAME;) {
        const size_t length = (size_t)binary_unsigned(file.data + at, 4, true);
        const char *type = file.data + at + 4;
        if (length > file.size - at - CHUNK_FRAME || memcmp(type, "tRNS", 4) == 0 ||
            (checks_sums &&
             crc_of(type, 4 + length) != binary_unsigned(type + 4 + length, 4, true))) {
            return false;
        }
        if (memcmp(type, "IEND", 4) == 0) {
            return true;
        }
        at += CHUNK_FRAME + length;
    }
    return false;
}
