#include "base/core/base64.h"

#include <stdint.h>
#include <stdlib.h>

bool base64_decode(Span text, Bytes *bytes, const char **why)
{
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    uint8_t values[UINT8_MAX + 1] = {['-'] = 63, ['_'] = 64}; /* each plus 1 */
    for (uint8_t i = 0; DIGITS[i]; i++) {
        values[(unsigned char)DIGITS[i]] = (uint8_t)(i + 1);
    }
    *bytes = (Bytes){malloc(span_length(text) / 4 * 3 + 4), 0};
    *why = "out of memory";
    uint32_t bits = 0;
    int held = 0;
    for (const char *at = text.start; bytes->data && at < text.end && *at != '='; at++) {
        const uint8_t value = values[(unsigned char)*at];
        if (value > 0) {
            bits = bits << 6 | (value - 1U);
            held += 6;
        } else if (!is_blank(*at)) {
            free(bytes->data);
            *bytes = (Bytes){0};
            *why = "its data is not base64";
        }
        if (held >= 8) {
            held -= 8;
            bytes->data[bytes->size++] = (char)(bits >> held & UINT8_MAX);
        }
    }
    if (bytes->data) {
        bytes->data[bytes->size] = '\0';
    }
    return bytes->data != NULL;
}
