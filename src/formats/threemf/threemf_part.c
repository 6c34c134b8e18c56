#include "formats/threemf/threemf_part.h"

#include "base/core/limits.h"
#include "base/core/number.h"

#include <expat.h>

#include <stdlib.h>

typedef struct Parser {
    XML_Parser expat;
    ThreeMfPart *part;
    Report *report;
    const char **attributes; /* of the element that has just begun */
} Parser;

/* Prefixes are the writer's choice, and no two names that we read differ in them alone. */
static const char *without_prefix(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

static const char *find_attribute(const char **attributes, const char *name)
{
    for (; *attributes; attributes += 2) {
        if (strcmp(without_prefix(*attributes), name) == 0) {
            return attributes[1];
        }
    }
    return NULL;
}

static const char *text_of(const Parser *parser, const char *name)
{
    const char *text = find_attribute(parser->attributes, name);
    return text ? text : "";
}

static Place place_of(const Parser *parser)
{
    return (Place){parser->part->path, XML_GetCurrentLineNumber(parser->expat)};
}

static uint32_t take_index(Span *rest)
{
    int64_t value = -1;
    return number_parse_integer(span_take_word(rest), &value) && value >= 0 && value < THREEMF_NONE
               ? (uint32_t)value
               : THREEMF_NONE;
}

static uint32_t index_of(const Parser *parser, const char *name)
{
    Span text = span_of(text_of(parser, name));
    return take_index(&text);
}

static double number_of(const Parser *parser, const char *name)
{
    double value = NAN;
    return number_parse(span_trim(span_of(text_of(parser, name))), &value) ? value : NAN;
}

/* False when memory runs out. */
static bool copy_text(const Parser *parser, const char *name, char **copy)
{
    const char *text = text_of(parser, name);
    *copy = *text ? span_copy(span_of(text)) : NULL;
    return !*text || *copy;
}

static ThreeMfResource *last_resource(const Parser *parser)
{
    return &parser->part->resources.items[parser->part->resources.count - 1];
}

static Span key_of(const uint32_t *id, char key[16])
{
    snprintf(key, 16, "%lu", (unsigned long)*id);
    return span_of(key);
}

/* Each of these reads one element, and is false with an error or when memory runs out. */

static bool begin_resource(Parser *parser, ThreeMfKind kind)
{
    const uint32_t id = index_of(parser, "id");
    char key[16];
    return ARRAY_PUSH(&parser->part->resources,
                      (ThreeMfResource){.kind = kind, .line = place_of(parser).line}) &&
           name_table_add(&parser->part->resource_of_id, key_of(&id, key),
                          parser->part->resources.count - 1);
}

/* Slicers keep modifiers and blockers as objects of the type "other". */
static bool read_object(Parser *parser)
{
    ThreeMfResource *object = last_resource(parser);
    object->is_shown = strcmp(text_of(parser, "type"), "other") != 0;
    object->group = index_of(parser, "pid");
    object->property = index_of(parser, "pindex");
    return copy_text(parser, "name", &object->name);
}

static bool read_vertex(Parser *parser)
{
    return ARRAY_PUSH(
        &last_resource(parser)->vertices,
        (Precise3){{number_of(parser, "x"), number_of(parser, "y"), number_of(parser, "z")}});
}

static bool read_triangle(Parser *parser)
{
    ThreeMfTriangle triangle = {{THREEMF_NONE, THREEMF_NONE, THREEMF_NONE},
                                THREEMF_NONE,
                                {THREEMF_NONE, THREEMF_NONE, THREEMF_NONE},
                                (uint32_t)place_of(parser).line};
    for (const char **at = parser->attributes; *at; at += 2) {
        const char *name = *at;
        Span value = span_of(at[1]);
        if ((name[0] == 'v' || name[0] == 'p') && name[1] >= '1' && name[1] <= '3' && !name[2]) {
            uint32_t *corners = name[0] == 'v' ? &triangle.vertices[0] : &triangle.properties[0];
            corners[name[1] - '1'] = take_index(&value);
        } else if (strcmp(name, "pid") == 0) {
            triangle.group = take_index(&value);
        }
    }
    return ARRAY_PUSH(&last_resource(parser)->triangles, triangle);
}

static bool read_use(const Parser *parser, ThreeMfUses *uses)
{
    double numbers[12] = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    const Span transform = span_trim(span_of(text_of(parser, "transform")));
    if (!span_is_empty(transform) &&
        !number_parse_finite_list(transform, numbers, COUNT_OF(numbers))) {
        return report_error(parser->report, place_of(parser), "its 'transform' is not 12 numbers");
    }
    const ThreeMfUse use = {index_of(parser, "objectid"), NULL, affine_from_columns(numbers, 3),
                            place_of(parser).line};
    return ARRAY_PUSH(uses, use) && copy_text(parser, "path", &uses->items[uses->count - 1].path);
}

static bool read_component(Parser *parser)
{
    return read_use(parser, &last_resource(parser)->components);
}

static bool read_item(Parser *parser)
{
    return read_use(parser, &parser->part->build);
}

static uint32_t color_of(const Parser *parser, const char *name)
{
    Span text = span_trim(span_of(text_of(parser, name)));
    uint32_t bits = 0;
    text.start += span_starts_with(text, "#");
    if ((span_length(text) != 6 && span_length(text) != 8) ||
        !number_parse_hexadecimal(text, &bits)) {
        report_warning(parser->report, place_of(parser),
                       "its '%s' is not #RRGGBB or #RRGGBBAA; shown grey", name);
        return 0xCCCCCCFF;
    }
    return span_length(text) == 6 ? bits << 8 | UINT8_MAX : bits;
}

static bool read_base(Parser *parser)
{
    ThreeMfResource *group = last_resource(parser);
    return ARRAY_PUSH(&group->properties,
                      (ThreeMfProperty){.color = color_of(parser, "displaycolor")}) &&
           copy_text(parser, "name", &group->properties.items[group->properties.count - 1].name);
}

static bool read_color(Parser *parser)
{
    return ARRAY_PUSH(&last_resource(parser)->properties,
                      (ThreeMfProperty){.color = color_of(parser, "color") | UINT8_MAX});
}

static Wrap wrap_of(const char *style)
{
    return strcmp(style, "mirror") == 0            ? WRAP_MIRROR
           : !*style || strcmp(style, "wrap") == 0 ? WRAP_REPEAT
                                                   : WRAP_CLAMP;
}

static bool read_texture(Parser *parser)
{
    static const char *const FILTERS[] = {"auto", "linear", "nearest", NULL};
    ThreeMfResource *texture = last_resource(parser);
    texture->wraps[0] = wrap_of(text_of(parser, "tilestyleu"));
    texture->wraps[1] = wrap_of(text_of(parser, "tilestylev"));
    texture->magnifying =
        (Magnifying)int_max(words_find(FILTERS, span_of(text_of(parser, "filter"))), 0);
    return copy_text(parser, "path", &texture->name);
}

static bool read_texcoord_group(Parser *parser)
{
    last_resource(parser)->refers_to[0] = index_of(parser, "texid");
    return true;
}

static bool read_texcoord(Parser *parser)
{
    const double u = number_of(parser, "u");
    const double v = number_of(parser, "v");
    const bool is_sane = fabs(u) + fabs(v) <= LIMIT_COORDINATE;
    return ARRAY_PUSH(
        &last_resource(parser)->properties,
        (ThreeMfProperty){.texcoord = {{is_sane ? (float)u : 0, is_sane ? (float)v : 0}}});
}

static void take_first_and_last(Span list, uint32_t ends[2])
{
    ends[0] = ends[1] = take_index(&list);
    while (!span_is_empty(span_trim(list))) {
        ends[1] = take_index(&list);
    }
}

static bool read_layers(Parser *parser)
{
    take_first_and_last(span_of(text_of(parser, "pids")), last_resource(parser)->refers_to);
    return true;
}

static bool read_layer_choice(Parser *parser)
{
    ThreeMfProperty property = {0};
    take_first_and_last(span_of(text_of(parser, "pindices")), property.layers);
    return ARRAY_PUSH(&last_resource(parser)->properties, property);
}

/* A mixture of materials is shown as the first of them. */
static bool read_mixtures(Parser *parser)
{
    last_resource(parser)->refers_to[0] = index_of(parser, "matid");
    last_resource(parser)->refers_to[1] = index_of(parser, "matindices");
    return true;
}

static bool read_beams(Parser *parser)
{
    report_warning(parser->report, place_of(parser), "a beam lattice is not drawn");
    return true;
}

static bool check_extension(const Parser *parser, Span prefix)
{
    static const char *const READ[] = {"/production/", "/material/",     "/core/",
                                       "/slice/",      "/trianglesets/", "/beamlattice/"};
    char name[128];
    snprintf(name, sizeof name, "xmlns:%.*s", (int)size_min(span_length(prefix), 100),
             prefix.start);
    const char *uri = NULL;
    for (const char **at = parser->attributes; *at; at += 2) {
        uri = strcmp(*at, name) == 0 ? at[1] : uri;
    }
    bool is_read = false;
    for (size_t i = 0; uri && i < COUNT_OF(READ); i++) {
        is_read |= strstr(uri, READ[i]) != NULL;
    }
    return is_read || report_error(parser->report, place_of(parser),
                                   "it requires the extension %.200s, which Vitrine does not read",
                                   uri ? uri : name);
}

static bool read_model(Parser *parser)
{
    static const char *const UNITS[] = {"micron", "millimeter", "centimeter", "inch",
                                        "foot",   "meter",      NULL};
    static const double MILLIMETRES[] = {1, 0.001, 1, 10, 25.4, 304.8, 1000};
    parser->part->millimetres =
        MILLIMETRES[words_find(UNITS, span_of(text_of(parser, "unit"))) + 1];
    Span required = span_of(text_of(parser, "requiredextensions"));
    bool going = true;
    for (Span prefix; going && !span_is_empty(prefix = span_take_word(&required));) {
        going = check_extension(parser, prefix);
    }
    return going;
}

typedef enum Role { STANDS_ALONE, BEGINS, BELONGS } Role;

static const struct {
    const char *name;
    Role role;
    ThreeMfKind kind; /* of the resource that it begins, or belongs to */
    bool (*read)(Parser *parser);
} ELEMENTS[] = {
    {"triangle", BELONGS, THREEMF_OBJECT, read_triangle},
    {"vertex", BELONGS, THREEMF_OBJECT, read_vertex},
    {"color", BELONGS, THREEMF_COLORS, read_color},
    {"tex2coord", BELONGS, THREEMF_TEXCOORDS, read_texcoord},
    {"multi", BELONGS, THREEMF_LAYERS, read_layer_choice},
    {"component", BELONGS, THREEMF_OBJECT, read_component},
    {"base", BELONGS, THREEMF_MATERIALS, read_base},
    {"object", BEGINS, THREEMF_OBJECT, read_object},
    {"basematerials", BEGINS, THREEMF_MATERIALS, NULL},
    {"colorgroup", BEGINS, THREEMF_COLORS, NULL},
    {"texture2d", BEGINS, THREEMF_TEXTURE, read_texture},
    {"texture2dgroup", BEGINS, THREEMF_TEXCOORDS, read_texcoord_group},
    {"multiproperties", BEGINS, THREEMF_LAYERS, read_layers},
    {"compositematerials", BEGINS, THREEMF_MIXTURES, read_mixtures},
    {"item", STANDS_ALONE, THREEMF_OBJECT, read_item},
    {"beamlattice", STANDS_ALONE, THREEMF_OBJECT, read_beams},
    {"model", STANDS_ALONE, THREEMF_OBJECT, read_model},
};

static void on_element(void *context, const XML_Char *name, const XML_Char **attributes)
{
    Parser *parser = context;
    const char *bare = without_prefix(name);
    size_t i = 0;
    while (i < COUNT_OF(ELEMENTS) && strcmp(ELEMENTS[i].name, bare) != 0) {
        i++;
    }
    /* A slice has vertices of its own, under a prefix. */
    if (i == COUNT_OF(ELEMENTS) || report_failed(parser->report) ||
        (ELEMENTS[i].role == BELONGS &&
         (parser->part->resources.count == 0 || last_resource(parser)->kind != ELEMENTS[i].kind)) ||
        (ELEMENTS[i].read == read_vertex && bare != name && !find_attribute(attributes, "z"))) {
        return;
    }
    parser->attributes = attributes;
    if ((ELEMENTS[i].role == BEGINS && !begin_resource(parser, ELEMENTS[i].kind)) ||
        (ELEMENTS[i].read && !ELEMENTS[i].read(parser))) {
        report_out_of_memory(parser->report, place_of(parser));
        XML_StopParser(parser->expat, XML_FALSE);
    }
}

/* 3MF forbids it, and its entities could swell without end. */
static void on_doctype(void *context, const XML_Char *name, const XML_Char *system,
                       const XML_Char *public, int has_subset)
{
    (void)name, (void)system, (void)public, (void)has_subset;
    const Parser *parser = context;
    report_error(parser->report, place_of(parser), "a DOCTYPE is not allowed in 3MF");
    XML_StopParser(parser->expat, XML_FALSE);
}

bool threemf_part_parse(Bytes xml, ThreeMfPart *part, Report *report)
{
    enum { BYTES_AT_ONCE = 1 << 20 };
    Parser parser = {XML_ParserCreate(NULL), part, report, NULL};
    if (!parser.expat) {
        return report_out_of_memory(report, (Place){part->path, 0});
    }
    part->millimetres = 1;
    XML_SetUserData(parser.expat, &parser);
    XML_SetStartElementHandler(parser.expat, on_element);
    XML_SetStartDoctypeDeclHandler(parser.expat, on_doctype);
    bool going = true;
    size_t at = 0;
    do {
        const size_t length = size_min(xml.size - at, BYTES_AT_ONCE);
        going = (XML_Parse(parser.expat, xml.data + at, (int)length, at + length == xml.size) ==
                     XML_STATUS_OK ||
                 report_error(report, place_of(&parser), "its XML is damaged: %s",
                              XML_ErrorString(XML_GetErrorCode(parser.expat)))) &&
                report_progress(report, at, xml.size + 1);
        at += length;
    } while (going && at < xml.size);
    XML_ParserFree(parser.expat);
    return going;
}

static void on_relationship(void *context, const XML_Char *name, const XML_Char **attributes)
{
    (void)name;
    char **path = context;
    const char *type = find_attribute(attributes, "Type");
    const char *target = find_attribute(attributes, "Target");
    if (!*path && type && target && span_ends_with(span_of(type), "/3dmodel")) {
        *path = span_copy(span_of(target));
    }
}

char *threemf_start_path(Bytes relationships)
{
    char *path = NULL;
    XML_Parser expat = XML_ParserCreate(NULL);
    if (expat) {
        XML_SetUserData(expat, (void *)&path);
        XML_SetStartElementHandler(expat, on_relationship);
        XML_Parse(expat, relationships.data, (int)relationships.size, XML_TRUE);
        XML_ParserFree(expat);
    }
    return path;
}

ThreeMfResource *threemf_resource(const ThreeMfPart *part, uint32_t id)
{
    char key[16];
    size_t index = 0;
    return id != THREEMF_NONE && name_table_find(&part->resource_of_id, key_of(&id, key), &index)
               ? &part->resources.items[index]
               : NULL;
}

static void release_uses(ThreeMfUses *uses)
{
    for (size_t i = 0; i < uses->count; i++) {
        free(uses->items[i].path);
    }
    free(uses->items);
}

void threemf_part_release(ThreeMfPart *part)
{
    for (size_t r = 0; r < part->resources.count; r++) {
        ThreeMfResource *resource = &part->resources.items[r];
        for (size_t i = 0; i < resource->properties.count; i++) {
            free(resource->properties.items[i].name);
        }
        free(resource->name);
        free(resource->vertices.items);
        free(resource->triangles.items);
        free(resource->properties.items);
        release_uses(&resource->components);
    }
    release_uses(&part->build);
    free(part->resources.items);
    name_table_release(&part->resource_of_id);
    free(part->path);
}
