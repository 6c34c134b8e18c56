#include "formats/common/tag.h"

#include "base/core/array.h"
#include "base/core/number.h"

#include <expat.h>

#include <math.h>

enum { MOST_BINDINGS = 64, PREFIX_SIZE = 32, TEXT_SIZE = 64 };

/* What an xmlns attribute says. expat could follow these too, but would refuse the files that use a
 * prefix without declaring it. */
typedef struct Binding {
    char prefix[PREFIX_SIZE];
    bool is_foreign;
    size_t depth; /* of its element */
} Binding;

typedef struct TagStream {
    XML_Parser expat;
    const char *path;
    TagReader reader;
    Report *report;

    size_t depth;         /* how many elements are open */
    size_t foreign_depth; /* how many of those are foreign, or inside one that is */
    Binding bindings[MOST_BINDINGS];
    size_t binding_count;
    bool takes_text;
    char text[TEXT_SIZE];
    size_t text_length;
} TagStream;

static const char *without_prefix(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

static Span prefix_of(const char *name)
{
    const char *colon = strchr(name, ':');
    return (Span){name, colon ? colon : name};
}

static bool is_foreign_prefix(const TagStream *stream, Span prefix)
{
    for (size_t i = stream->binding_count; i-- > 0;) {
        if (span_equals(prefix, span_of(stream->bindings[i].prefix))) {
            return stream->bindings[i].is_foreign;
        }
    }
    return false;
}

/* A slice's vertices are not the mesh's, so that extension counts as foreign too. */
static bool is_foreign_namespace(const char *uri)
{
    return *uri &&
           (!strstr(uri, "schemas.microsoft.com/3dmanufacturing/") || strstr(uri, "/slice/"));
}

/* The root's own namespace is never foreign, whatever it is called. */
static void note_bindings(TagStream *stream, const char *name, const char **attributes)
{
    for (const char **at = attributes; *at && stream->binding_count < MOST_BINDINGS; at += 2) {
        if (**at != 'x' || (strcmp(*at, "xmlns") != 0 && strncmp(*at, "xmlns:", 6) != 0)) {
            continue;
        }
        const char *prefix = strchr(*at, ':') ? without_prefix(*at) : "";
        const bool is_roots = stream->depth == 0 && span_equals(span_of(prefix), prefix_of(name));
        Binding *binding = &stream->bindings[stream->binding_count++];
        *binding = (Binding){.is_foreign = !is_roots && is_foreign_namespace(at[1]),
                             .depth = stream->depth};
        snprintf(binding->prefix, sizeof binding->prefix, "%s", prefix);
    }
}

static Place place_of(const TagStream *stream)
{
    return (Place){stream->path, XML_GetCurrentLineNumber(stream->expat)};
}

static void on_start(void *context, const XML_Char *name, const XML_Char **attributes)
{
    TagStream *stream = context;
    note_bindings(stream, name, attributes);
    const Tag tag = {without_prefix(name), stream->depth++,  stream,
                     attributes,           place_of(stream), stream->report};
    if (stream->foreign_depth > 0 || is_foreign_prefix(stream, prefix_of(name))) {
        stream->foreign_depth++;
    }
    stream->text_length = 0;
    stream->takes_text = stream->foreign_depth == 0;
    if (stream->foreign_depth == 0 && !report_failed(stream->report) &&
        !stream->reader.take(stream->reader.context, &tag)) {
        report_out_of_memory(stream->report, tag.place);
        XML_StopParser(stream->expat, XML_FALSE);
    }
}

static void on_text(void *context, const XML_Char *text, int length)
{
    TagStream *stream = context;
    for (int i = 0; stream->takes_text && i < length && stream->text_length < TEXT_SIZE; i++) {
        if (stream->text_length > 0 || !is_blank(text[i])) {
            stream->text[stream->text_length++] = text[i];
        }
    }
}

static void on_end(void *context, const XML_Char *name)
{
    (void)name;
    TagStream *stream = context;
    if (stream->takes_text && stream->text_length > 0 && stream->reader.take_text) {
        stream->reader.take_text(
            stream->reader.context,
            span_trim((Span){stream->text, stream->text + stream->text_length}));
    }
    stream->takes_text = false;
    stream->depth--;
    stream->foreign_depth -= stream->foreign_depth > 0;
    while (stream->binding_count > 0 &&
           stream->bindings[stream->binding_count - 1].depth == stream->depth) {
        stream->binding_count--;
    }
}

/* 3MF forbids it, and its entities could swell without end. */
static void on_doctype(void *context, const XML_Char *name, const XML_Char *system,
                       const XML_Char *public, int has_subset)
{
    (void)name, (void)system, (void)public, (void)has_subset;
    const TagStream *stream = context;
    report_error(stream->report, place_of(stream), "a DOCTYPE is not allowed in 3MF");
    XML_StopParser(stream->expat, XML_FALSE);
}

bool tags_read(Bytes xml, const char *path, TagReader reader, Report *report)
{
    enum { BYTES_AT_ONCE = 1 << 20 };
    TagStream stream = {
        .expat = XML_ParserCreate(NULL), .path = path, .reader = reader, .report = report};
    if (!stream.expat) {
        return report_out_of_memory(report, (Place){path, 0});
    }
    XML_SetUserData(stream.expat, &stream);
    XML_SetElementHandler(stream.expat, on_start, on_end);
    XML_SetCharacterDataHandler(stream.expat, on_text);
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
        const char *bare = without_prefix(*at);
        if (strcmp(bare, name) == 0 &&
            (bare == *at ||
             (strncmp(*at, "xmlns:", 6) != 0 && !is_foreign_prefix(tag->stream, prefix_of(*at))))) {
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
