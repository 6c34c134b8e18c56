#include "base/system/code_page.h"

#include "base/core/array.h"
#include "base/system/wide_windows.h"

static const UINT NUMBERS[CODE_PAGE_COUNT] = {1252, 1251, 1250, 932, 936,   949, 950, 1253, 1254,
                                              1257, 437,  850,  866, 10000, 852, 857, 737};

bool code_page_to_utf8(size_t page, Span text, char *out, size_t size)
{
    WidePath wide;
    if (span_length(text) >= COUNT_OF(wide.text)) {
        return false;
    }
    const int length =
        MultiByteToWideChar(NUMBERS[page], MB_ERR_INVALID_CHARS, text.start, (int)span_length(text),
                            wide.text, COUNT_OF(wide.text) - 1);
    wide.text[length] = L'\0';
    return (length > 0 || span_is_empty(text)) &&
           WideCharToMultiByte(CP_UTF8, 0, wide.text, -1, out, (int)size, NULL, NULL) > 0;
}
