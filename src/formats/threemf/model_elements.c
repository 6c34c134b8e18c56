#include "formats/threemf/model_elements.h"

#include "base/core/number.h"
#include "formats/slicers/cura.h"
#include "formats/threemf/face_paint.h"
#include "formats/threemf/property_elements.h"

typedef struct Parser {
    ThreeMfPart *part;
    CuraSetting setting; /* that the last tag names, and whose value is its text */
} Parser;

static bool read_object(ThreeMfPart *part, const Tag *tag)
{
    ThreeMfResource *object = threemf_last_resource(part);
    object->is_shown = strcmp(tag_text(tag, "type"), "other") != 0;
    object->group = tag_index(tag, "pid");
    object->property = tag_index(tag, "pindex");
    return tag_copy_text(tag, "name", &object->name);
}

static bool read_vertex(ThreeMfPart *part, const Tag *tag)
{
    return ARRAY_PUSH(
        &threemf_last_resource(part)->vertices,
        (Precise3){{tag_number(tag, "x"), tag_number(tag, "y"), tag_number(tag, "z")}});
}

/* Those before it that have no code get an empty one. */
static bool add_paint_code(ThreeMfResource *object, const char *code)
{
    bool going = true;
    for (; going && object->paint_code_count < object->triangles.count;
         object->paint_code_count++) {
        going = ARRAY_PUSH(&object->paint_codes, '\0');
    }
    object->paint_code_count++;
    return going && ARRAY_APPEND(&object->paint_codes, code, strlen(code) + 1);
}

/* A file has millions of these, so their attributes are gone through only once. */
static bool read_triangle(ThreeMfPart *part, const Tag *tag)
{
    ThreeMfResource *object = threemf_last_resource(part);
    ThreeMfTriangle triangle = {.vertices = {THREEMF_NONE, THREEMF_NONE, THREEMF_NONE},
                                .group = THREEMF_NONE,
                                .properties = {THREEMF_NONE, THREEMF_NONE, THREEMF_NONE},
                                .line = (uint32_t)tag->place.line,
                                .number = (uint32_t)object->triangles.count};
    const char *paint_code = "";
    for (const char **at = tag->attributes; *at; at += 2) {
        const char *name = *at;
        Span value = span_of(at[1]);
        if ((name[0] == 'v' || name[0] == 'p') && name[1] >= '1' && name[1] <= '3' && !name[2]) {
            uint32_t *corners = name[0] == 'v' ? &triangle.vertices[0] : &triangle.properties[0];
            corners[name[1] - '1'] = tag_take_index(&value);
        } else if (strcmp(name, "pid") == 0) {
            triangle.group = tag_take_index(&value);
        } else if (strcmp(name, "paint_color") == 0 ||
                   span_ends_with(span_of(name), ":mmu_segmentation")) {
            paint_code = *at[1] ? at[1] : paint_code;
        }
    }
    return (!*paint_code || add_paint_code(object, paint_code)) &&
           ARRAY_PUSH(&object->triangles, triangle);
}

static bool read_use(const Tag *tag, ThreeMfUses *uses)
{
    double numbers[12] = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    const Span transform = span_trim(span_of(tag_text(tag, "transform")));
    if (!span_is_empty(transform) &&
        !number_parse_finite_list(transform, numbers, COUNT_OF(numbers))) {
        return report_error(tag->report, tag->place, "its 'transform' is not 12 numbers");
    }
    const ThreeMfUse use = {.object = tag_index(tag, "objectid"),
                            .transform = affine_from_columns(numbers, 3),
                            .line = tag->place.line};
    return ARRAY_PUSH(uses, use) && tag_copy_text(tag, "path", &uses->items[uses->count - 1].path);
}

static bool read_component(ThreeMfPart *part, const Tag *tag)
{
    return read_use(tag, &threemf_last_resource(part)->components);
}

static bool read_item(ThreeMfPart *part, const Tag *tag)
{
    return read_use(tag, &part->build);
}

static bool read_beams(ThreeMfPart *part, const Tag *tag)
{
    (void)part;
    report_warning(tag->report, tag->place, "a beam lattice is not drawn");
    return true;
}

static bool check_extension(const Tag *tag, Span prefix)
{
    static const char *const READ[] = {"/production/", "/material/",     "/core/",
                                       "/slice/",      "/trianglesets/", "/beamlattice/"};
    char name[128];
    snprintf(name, sizeof name, "xmlns:%.*s", (int)size_min(span_length(prefix), 100),
             prefix.start);
    const char *uri = NULL;
    for (const char **at = tag->attributes; *at; at += 2) {
        uri = strcmp(*at, name) == 0 ? at[1] : uri;
    }
    bool is_read = false;
    for (size_t i = 0; uri && i < COUNT_OF(READ); i++) {
        is_read |= strstr(uri, READ[i]) != NULL;
    }
    return is_read || report_error(tag->report, tag->place,
                                   "it requires the extension %.200s, which Vitrine does not read",
                                   uri ? uri : name);
}

static bool read_model(ThreeMfPart *part, const Tag *tag)
{
    static const char *const UNITS[] = {"micron", "millimeter", "centimeter", "inch",
                                        "foot",   "meter",      NULL};
    static const double MILLIMETRES[] = {1, 0.001, 1, 10, 25.4, 304.8, 1000};
    part->millimetres = MILLIMETRES[words_find(UNITS, span_of(tag_text(tag, "unit"))) + 1];
    Span required = span_of(tag_text(tag, "requiredextensions"));
    bool going = true;
    for (Span prefix; going && !span_is_empty(prefix = span_take_word(&required));) {
        going = check_extension(tag, prefix);
    }
    return going;
}

static const ElementRule MODEL_ELEMENTS[] = {
    {"triangle", ELEMENT_BELONGS, THREEMF_OBJECT, read_triangle},
    {"vertex", ELEMENT_BELONGS, THREEMF_OBJECT, read_vertex},
    {"component", ELEMENT_BELONGS, THREEMF_OBJECT, read_component},
    {"object", ELEMENT_BEGINS, THREEMF_OBJECT, read_object},
    {"item", ELEMENT_STANDS_ALONE, THREEMF_OBJECT, read_item},
    {"beamlattice", ELEMENT_STANDS_ALONE, THREEMF_OBJECT, read_beams},
    {"model", ELEMENT_STANDS_ALONE, THREEMF_OBJECT, read_model},
    {0},
};

/* NULL for an element that is not read. */
static const ElementRule *rule_for(const Tag *tag)
{
    const ElementRule *const tables[] = {MODEL_ELEMENTS, PROPERTY_ELEMENTS};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const ElementRule *rule = tables[i]; rule->name; rule++) {
            if (strcmp(rule->name, tag->name) == 0) {
                return rule;
            }
        }
    }
    return NULL;
}

static bool take_tag(void *context, const Tag *tag)
{
    enum { DEPTH_OF_OBJECT = 2 };
    Parser *parser = context;
    ThreeMfPart *part = parser->part;
    const ElementRule *rule = rule_for(tag);
    parser->setting = CURA_OTHER;
    if (!rule) {
        if (tag->depth > DEPTH_OF_OBJECT) {
            parser->setting = cura_setting_named(
                tag_text(tag, strcmp(tag->name, "setting") == 0 ? "key" : "name"));
        }
        return true;
    }
    if (rule->role == ELEMENT_BELONGS &&
        (part->resources.count == 0 || threemf_last_resource(part)->kind != rule->kind)) {
        return true;
    }
    if (rule->role == ELEMENT_BEGINS &&
        !threemf_begin_resource(part, tag_index(tag, "id"), rule->kind, tag->place.line)) {
        return false;
    }
    return !rule->read || rule->read(part, tag);
}

/* The build comes after the resources, so a setting is the last item's if there is one. */
static void take_text(void *context, Span text)
{
    const Parser *parser = context;
    ThreeMfPart *part = parser->part;
    if (part->build.count > 0) {
        cura_apply_setting(parser->setting, text,
                           &part->build.items[part->build.count - 1].printing);
    } else if (part->resources.count > 0) {
        cura_apply_setting(parser->setting, text, &threemf_last_resource(part)->printing);
    }
}

bool threemf_part_parse(Bytes xml, ThreeMfPart *part, Report *report)
{
    Parser parser = {part, CURA_OTHER};
    part->millimetres = 1;
    bool going = tags_read(xml, part->path, (TagReader){take_tag, take_text, &parser}, report);
    for (size_t i = 0; going && i < part->resources.count; i++) {
        going = face_paint_apply(&part->resources.items[i], part->path, report);
    }
    return going;
}
