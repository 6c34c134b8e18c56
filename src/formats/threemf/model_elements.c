#include "formats/threemf/model_elements.h"

#include "base/core/number.h"
#include "formats/threemf/property_elements.h"

/* Slicers keep modifiers and blockers as objects of the type "other". */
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
    /* A slice has vertices of its own, under a prefix. */
    if (tag->has_prefix && !*tag_text(tag, "z")) {
        return true;
    }
    return ARRAY_PUSH(
        &threemf_last_resource(part)->vertices,
        (Precise3){{tag_number(tag, "x"), tag_number(tag, "y"), tag_number(tag, "z")}});
}

static bool read_triangle(ThreeMfPart *part, const Tag *tag)
{
    ThreeMfTriangle triangle = {{THREEMF_NONE, THREEMF_NONE, THREEMF_NONE},
                                THREEMF_NONE,
                                {THREEMF_NONE, THREEMF_NONE, THREEMF_NONE},
                                (uint32_t)tag->place.line};
    for (const char **at = tag->attributes; *at; at += 2) {
        const char *name = *at;
        Span value = span_of(at[1]);
        if ((name[0] == 'v' || name[0] == 'p') && name[1] >= '1' && name[1] <= '3' && !name[2]) {
            uint32_t *corners = name[0] == 'v' ? &triangle.vertices[0] : &triangle.properties[0];
            corners[name[1] - '1'] = tag_take_index(&value);
        } else if (strcmp(name, "pid") == 0) {
            triangle.group = tag_take_index(&value);
        }
    }
    return ARRAY_PUSH(&threemf_last_resource(part)->triangles, triangle);
}

static bool read_use(const Tag *tag, ThreeMfUses *uses)
{
    double numbers[12] = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    const Span transform = span_trim(span_of(tag_text(tag, "transform")));
    if (!span_is_empty(transform) &&
        !number_parse_finite_list(transform, numbers, COUNT_OF(numbers))) {
        return report_error(tag->report, tag->place, "its 'transform' is not 12 numbers");
    }
    const ThreeMfUse use = {tag_index(tag, "objectid"), NULL, affine_from_columns(numbers, 3),
                            tag->place.line};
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
    ThreeMfPart *part = context;
    const ElementRule *rule = rule_for(tag);
    if (!rule) {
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

bool threemf_part_parse(Bytes xml, ThreeMfPart *part, Report *report)
{
    part->millimetres = 1;
    return tags_read(xml, part->path, take_tag, part, report);
}
