#include "scene/xml/xml.h"

#include "base/core/limits.h"
#include "base/core/unicode.h"

#include <expat.h>

#include <stdlib.h>
#include <string.h>

/* Beside its groups, a scene has a few levels of its own: <scene>, <lights>, <light>. */
enum { DEEPEST_ELEMENT = LIMIT_SCENE_DEPTH + 3 };

typedef struct Parser {
    XML_Parser expat;
    const char *path;
    Report *report;
    Span text;
    size_t lines_skipped;
    bool is_legacy; /* not UTF-8 */
    XmlElement *root, *open;
    size_t depth;
} Parser;

static Place here(const Parser *parser)
{
    return (Place){parser->path, parser->lines_skipped + XML_GetCurrentLineNumber(parser->expat)};
}

static void stop(Parser *parser, const char *why)
{
    report_error(parser->report, here(parser), "%s", why);
    XML_StopParser(parser->expat, XML_FALSE);
}

/* expat was told that a legacy file is Latin-1, which maps bytes to characters one to one. Mapping
 * them back lets the file finder work out the real code page. */
static const char *keep_string(const Parser *parser, const char *string, char **store)
{
    const char *const kept = *store;
    for (Span rest = span_of(string); !span_is_empty(rest);) {
        const uint32_t character = unicode_take(&rest);
        if (parser->is_legacy && character <= UINT8_MAX) {
            *(*store)++ = (char)character;
        } else {
            *store += unicode_put(character, *store);
        }
    }
    *(*store)++ = '\0';
    return kept;
}

/* expat gives a tag's first line only. Each attribute's is found from its opening quote. */
static void number_attribute_lines(const Parser *parser, XmlElement *element)
{
    const char *at = parser->text.start + XML_GetCurrentByteIndex(parser->expat);
    size_t line = element->line;
    char quote = 0;
    for (size_t i = 0; i < element->attribute_count && at < parser->text.end; at++) {
        line += *at == '\n';
        if (!quote && (*at == '"' || *at == '\'')) {
            quote = *at;
            element->attributes[i++].line = line;
        } else if (*at == quote) {
            quote = 0;
        }
    }
}

/* One allocation holds the element, its attributes and their text. */
static XmlElement *create_element(const Parser *parser, const char *name, const char **pairs)
{
    size_t strings = 0;
    size_t text_size = strlen(name) + 1;
    for (; pairs[strings]; strings++) {
        text_size += strlen(pairs[strings]) + 1;
    }
    const size_t count = strings / 2;
    XmlElement *element = calloc(1, sizeof *element + count * sizeof(XmlAttribute) + text_size);
    if (!element) {
        return NULL;
    }
    char *store = (char *)(element->attributes + count);
    element->name = keep_string(parser, name, &store);
    element->line = here(parser).line;
    element->attribute_count = count;
    for (size_t i = 0; i < count; i++) {
        element->attributes[i].name = keep_string(parser, pairs[2 * i], &store);
        element->attributes[i].value = keep_string(parser, pairs[2 * i + 1], &store);
    }
    number_attribute_lines(parser, element);
    return element;
}

static void XMLCALL on_start(void *context, const char *name, const char **pairs)
{
    Parser *parser = context;
    if (++parser->depth > DEEPEST_ELEMENT) {
        report_error(parser->report, here(parser), "groups are nested deeper than the limit of %d",
                     LIMIT_SCENE_DEPTH);
        XML_StopParser(parser->expat, XML_FALSE);
        return;
    }
    XmlElement *element = create_element(parser, name, pairs);
    if (!element) {
        stop(parser, "out of memory");
        return;
    }
    XmlElement *parent = parser->open;
    if (!parent) {
        parser->root = element;
    } else {
        *(parent->last_child ? &parent->last_child->next : &parent->first_child) = element;
        parent->last_child = element;
    }
    element->parent = parent;
    parser->open = element;
}

static void XMLCALL on_end(void *context, const char *name)
{
    (void)name;
    Parser *parser = context;
    parser->depth--;
    parser->open = parser->open ? parser->open->parent : NULL;
}

static bool may_hold_text(const Parser *parser)
{
    const XmlElement *open = parser->open;
    while (open && open->parent != parser->root) {
        open = open->parent;
    }
    return open && span_is(span_of(parser->root->name), "lesson") &&
           !span_is(span_of(open->name), "scene");
}

/* The lines that a comment or a child has taken up are kept as empty ones. */
static void add_text(Parser *parser, Span text)
{
    XmlElement *element = parser->open;
    const size_t line = here(parser).line;
    if (!element->text) {
        element->text_line = element->text_end_line = line;
    }
    const size_t skipped = line > element->text_end_line ? line - element->text_end_line : 0;
    const size_t size = element->text_size + skipped + span_length(text);
    char *grown = size <= LIMIT_LESSON_TEXT_BYTES ? realloc(element->text, size + 1) : NULL;
    if (!grown) {
        stop(parser, "there is too much text here");
        return;
    }
    memset(grown + element->text_size, '\n', skipped);
    memcpy(grown + element->text_size + skipped, text.start, span_length(text));
    grown[size] = '\0';
    for (size_t i = element->text_size; i < size; i++) {
        element->text_end_line += grown[i] == '\n';
    }
    element->text = grown;
    element->text_size = size;
}

static void XMLCALL on_text(void *context, const char *text, int length)
{
    if (may_hold_text(context)) {
        add_text(context, (Span){text, text + length});
    } else if (!span_is_empty(span_trim((Span){text, text + length}))) {
        stop(context, "text outside a tag (is a '<' missing?)");
    }
}

/* Entities can read other files, or expand to gigabytes. Only a DOCTYPE can declare them. */
static void XMLCALL on_doctype(void *context, const char *name, const char *system_id,
                               const char *public_id, int has_declarations)
{
    (void)name;
    if (system_id || public_id || has_declarations) {
        stop(context, "XML entities and DOCTYPE declarations are not allowed in a scene");
    }
}

XmlElement *xml_parse(Bytes text, const char *path, Report *report)
{
    Parser parser = {.path = path, .report = report};
    parser.text = span_trim((Span){text.data, text.data + text.size});
    for (const char *at = text.data; at < parser.text.start; at++) {
        parser.lines_skipped += *at == '\n';
    }
    parser.is_legacy = !unicode_is_utf8(parser.text);
    parser.expat = XML_ParserCreate(parser.is_legacy ? "ISO-8859-1" : "UTF-8");
    if (!parser.expat) {
        report_out_of_memory(report, (Place){path, 0});
        return NULL;
    }
    XML_SetUserData(parser.expat, &parser);
    XML_SetElementHandler(parser.expat, on_start, on_end);
    XML_SetCharacterDataHandler(parser.expat, on_text);
    XML_SetStartDoctypeDeclHandler(parser.expat, on_doctype);
    if (XML_Parse(parser.expat, parser.text.start, (int)span_length(parser.text), XML_TRUE) !=
        XML_STATUS_OK) {
        report_error(
            report, here(&parser), "bad XML: %s%s", XML_ErrorString(XML_GetErrorCode(parser.expat)),
            may_hold_text(&parser) ? "; code with < or & in it goes between <![CDATA[ and ]]>"
                                   : "");
        xml_release(parser.root);
        parser.root = NULL;
    }
    XML_ParserFree(parser.expat);
    return parser.root;
}

void xml_release(XmlElement *root)
{
    for (XmlElement *element = root; element;) {
        XmlElement *child = element->first_child;
        if (child) {
            element->first_child = child->next;
            element = child;
        } else {
            XmlElement *parent = element->parent;
            free(element->text);
            free(element);
            element = parent;
        }
    }
}

size_t xml_child_count(const XmlElement *element)
{
    size_t count = 0;
    for (const XmlElement *child = element->first_child; child; child = child->next) {
        count++;
    }
    return count;
}
