#include "base/system/code_page.h"

#include "base/core/limits.h"

#include <iconv.h>
#include <stdint.h>
#include <string.h>

static const char *const NAMES[CODE_PAGE_COUNT] = {
    "CP1252", "CP1251", "CP1250", "CP932", "GBK",       "CP949", "BIG5",  "CP1253", "CP1254",
    "CP1257", "CP437",  "CP850",  "CP866", "MACINTOSH", "CP852", "CP857", "CP737",
};

bool code_page_to_utf8(size_t page, Span text, char *out, size_t size)
{
    char input[LIMIT_PATH_BYTES]; /* iconv wants its input writable */
    size_t unread = span_length(text);
    if (unread > sizeof input) {
        return false;
    }
    memcpy(input, text.start, unread);

    iconv_t converter = iconv_open("UTF-8", NAMES[page]);
    if ((intptr_t)converter == -1) {
        return false;
    }
    char *next = input;
    size_t room = size - 1;
    const bool converted = iconv(converter, &next, &unread, &out, &room) != (size_t)-1;
    iconv_close(converter);
    *out = '\0';
    return converted;
}
