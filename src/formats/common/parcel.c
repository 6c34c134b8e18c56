#include "formats/common/parcel.h"

#include <string.h>

void parcel_put(FILE *stream, const void *data, size_t size)
{
    fwrite(&size, sizeof size, 1, stream);
    if (size > 0) {
        fwrite(data, 1, size, stream);
    }
}

void parcel_put_text(FILE *stream, const char *text)
{
    parcel_put(stream, text, strlen(text));
}

bool parcel_take(Span *rest, Span *block)
{
    size_t size = 0;
    if (span_length(*rest) < sizeof size) {
        return false;
    }
    memcpy(&size, rest->start, sizeof size);
    if (size > span_length(*rest) - sizeof size) {
        return false;
    }
    *block = (Span){rest->start + sizeof size, rest->start + sizeof size + size};
    rest->start = block->end;
    return true;
}

bool parcel_take_exactly(Span *rest, void *into, size_t size)
{
    Span block;
    if (!parcel_take(rest, &block) || span_length(block) != size) {
        return false;
    }
    memcpy(into, block.start, size);
    return true;
}
