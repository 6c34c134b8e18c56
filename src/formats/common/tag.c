#include "formats/threemf/tag.h"

#include "base/core/array.h"
#include "base/core/number.h"

#include <expat.h>

#include <math.h>

typedef struct Stream {
    XML_Parser expat;
    const char *path;
    bool (*take)(void *context, const Tag *tag);
    void *context;
    Report *report;
} Stream;

/* Prefixes are the writer's choice, and no two names that we read differ in them alone. */
static const char *without_prefix(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

static Place place_of(const Stream *stream)
{
    return (Place){stream->path, XML_GetCurrentLineNumber(stream->expat)};
}

static void on_element(void *context, const XML_Char *name, const XML_Char **attributes)
{
    const Stream *stream = context;
    const char *bare = without_prefix(name);
    const Tag tag = {bare, bare != name, attributes, place_of(stream), stream->report};
    if (!report_failed(stream->report) && !stream->take(stream->context, &tag)) {
        report_out_of_memory(stream->report, tag.place);
        XML_StopParser(stream->expat, XML_FALSE);
    }
}

/* 3MF forbids it, and its entities could swell without end. */
static void on_doctype(void *context, const XML_Char *name, const XML_Char *system,
                       const XML_Char *public, int has_subset)
{
    (void)name, (void)system, (void)public, (void)has_subset;
    const Stream *stream = context;
    report_error(stream->report, place_of(stream), "a DOCTYPE is not allowed in 3MF");
    XML_StopParser(stream->expat, XML_FALSE);
}

bool tags_read(Bytes xml, const char *path, bool (*take)(void *context, const Tag *tag),
               void *context, Report *report)
{
    enum { BYTES_AT_ONCE = 1 << 20 };
    Stream stream = {XML_ParserCreate(NULL), path, take, context, report};
    if (!stream.expat) {
        return report_out_of_memory(report, (Place){path, 0});
    }
    XML_SetUserData(stream.expat, &stream);
    XML_SetStartElementHandler(stream.expat, on_element);
    XML_SetStartDoctypeDeclHandler(stream.expat, on_doctype);
    bool going = true;
    size_t at = 0;
    do {
        const size_t length = size_min(xml.size - at, BYTES_AT_ONCE);
        const bool is_last = at + length == xml.size;
        going = XML_Parse(stream.expat, xml.data + at, (int)length, is_last) == XML_STATUS_OK
                    ? report_progress(report, at, xml.size + 1)
                    : report_error(report, place_of(&stream), "its XML is damaged: %s",
                                   XML_ErrorString(XML_GetErrorCode(stream.expat)));
        at += length;
    } while (going && at < xml.size);
    XML_ParserFree(stream.expat);
    return going;
}

const char *tag_text(const Tag *tag, const char *name)
{
    for (const char **at = tag->attributes; *at; at += 2) {
        if (strcmp(without_prefix(*at), name) == 0) {
            return at[1];
        }
    }
    return "";
}

uint32_t tag_take_index(Span *rest)
{
    int64_t value = -1;
    return number_parse_integer(span_take_word(rest), &value) && value >= 0 && value < TAG_NO_INDEX
               ? (uint32_t)value
               : TAG_NO_INDEX;
}

uint32_t tag_index(const Tag *tag, const char *name)
{
    Span text = span_of(tag_text(tag, name));
    return tag_take_index(&text);
}

double tag_number(const Tag *tag, const char *name)
{
    double value = NAN;
    return number_parse(span_trim(span_of(tag_text(tag, name))), &value) ? value : NAN;
}

bool tag_copy_text(const Tag *tag, const char *name, char **copy)
{
    const char *text = tag_text(tag, name);
    *copy = *text ? span_copy(span_of(text)) : NULL;
    return !*text || *copy;
}
