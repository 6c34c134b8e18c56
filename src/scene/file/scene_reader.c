#include "scene/file/scene_reader.h"

#include "base/core/number.h"

#include <math.h>
#include <string.h>

static size_t index_of(const XmlElement *element, const char *name)
{
    size_t i = 0;
    while (i < element->attribute_count && strcmp(element->attributes[i].name, name) != 0) {
        i++;
    }
    return i;
}

Place reader_place(const SceneReader *reader, const XmlElement *element, const char *attribute)
{
    const size_t i = index_of(element, attribute);
    return (Place){reader->path,
                   i < element->attribute_count ? element->attributes[i].line : element->line};
}

void reader_reject(SceneReader *reader, XmlElement *element, const char *name, const char *expected)
{
    const char *text = attribute_text(element, name);
    report_error(reader->report, reader_place(reader, element, name),
                 "%s=\"%.160s\" in <%s> is not %s", name, text ? text : "", element->name,
                 expected);
}

bool reader_out_of_memory(SceneReader *reader)
{
    return report_out_of_memory(reader->report, (Place){reader->path, 0});
}

void reader_add_step(SceneReader *reader, Step step)
{
    if (!ARRAY_PUSH(&reader->scene->steps, step)) {
        reader_out_of_memory(reader);
    }
}

const char *attribute_text(XmlElement *element, const char *name)
{
    const size_t i = index_of(element, name);
    if (i == element->attribute_count) {
        return NULL;
    }
    element->attributes[i].taken = true;
    return element->attributes[i].value;
}

/* A misspelt attribute is the likelier mistake, so callers ask for this after attributes_finish. */
void attribute_require(SceneReader *reader, XmlElement *element, const char *name)
{
    if (!attribute_text(element, name)) {
        report_error(reader->report, (Place){reader->path, element->line}, "<%s> needs %s=\"...\"",
                     element->name, name);
    }
}

static bool parse_numbers(const char *text, double *values, size_t count)
{
    bool sane = number_parse_finite_list(span_of(text), values, count);
    for (size_t i = 0; sane && i < count; i++) {
        sane = fabs(values[i]) <= LIMIT_COORDINATE;
    }
    return sane;
}

double attribute_precise(SceneReader *reader, XmlElement *element, const char *name,
                         double fallback)
{
    const char *text = attribute_text(element, name);
    double value = fallback;
    if (text && !parse_numbers(text, &value, 1)) {
        reader_reject(reader, element, name, "a number");
        return fallback;
    }
    return value;
}

float attribute_number(SceneReader *reader, XmlElement *element, const char *name, float least,
                       float most, float fallback)
{
    const float value = (float)attribute_precise(reader, element, name, fallback);
    if (attribute_text(element, name) && (value < least || value > most)) {
        char expected[64];
        if (isinf(most)) {
            snprintf(expected, sizeof expected, "%g or more", least);
        } else {
            snprintf(expected, sizeof expected, "between %g and %g", least, most);
        }
        reader_reject(reader, element, name, expected);
        return fallback;
    }
    return value;
}

float attribute_positive(SceneReader *reader, XmlElement *element, const char *name, float fallback)
{
    const double value = attribute_precise(reader, element, name, fallback);
    if (attribute_text(element, name) && value < 1 / LIMIT_COORDINATE) {
        reader_reject(reader, element, name, "more than 0");
        return fallback;
    }
    return (float)value;
}

Precise3 attribute_vector(SceneReader *reader, XmlElement *element, const char *name,
                          Precise3 fallback)
{
    const char *text = attribute_text(element, name);
    Precise3 vector = fallback;
    if (text && !parse_numbers(text, vector.raw, 3)) {
        reader_reject(reader, element, name, "three numbers");
        return fallback;
    }
    return vector;
}

Precise3 attribute_axes(SceneReader *reader, XmlElement *element, const char *prefix,
                        double fallback)
{
    Precise3 vector;
    for (int axis = 0; axis < 3; axis++) {
        char name[32];
        snprintf(name, sizeof name, "%s%c", prefix, (*prefix ? 'X' : 'x') + axis);
        vector.raw[axis] = attribute_precise(reader, element, name, fallback);
    }
    return vector;
}

int attribute_choice(SceneReader *reader, XmlElement *element, const char *name,
                     const char *const *words, int fallback)
{
    const char *text = attribute_text(element, name);
    const int choice = text ? words_find(words, span_trim(span_of(text))) : fallback;
    if (text && choice < 0) {
        char expected[160];
        words_describe(words, expected, sizeof expected);
        reader_reject(reader, element, name, expected);
        return fallback;
    }
    return choice;
}

bool attribute_flag(SceneReader *reader, XmlElement *element, const char *name, bool fallback)
{
    static const char *const WORDS[] = {"false", "true", "0", "1", NULL};
    return attribute_choice(reader, element, name, WORDS, fallback) % 2 == 1;
}

static bool parse_color(const SceneReader *reader, const char *text, Color *color)
{
    const Span word = span_trim(span_of(text));
    size_t named = 0;
    uint32_t bits = 0;
    double v[4] = {0, 0, 0, -1};
    if (name_table_find(&reader->color_of_name, word, &named)) {
        *color = reader->colors.items[named];
        return true;
    }
    if (span_is(word, "rgb")) {
        *color = (Color){animation_hue(0), -1, true};
        return true;
    }
    if (span_length(word) == strlen("#rrggbb") && *word.start == '#' &&
        number_parse_hexadecimal((Span){word.start + 1, word.end}, &bits)) {
        *color = (Color){color_from_hexadecimal(bits), -1, false};
        return true;
    }
    if (!(parse_numbers(text, v, 3) || (parse_numbers(text, v, 4) && v[3] >= 0 && v[3] <= 1)) ||
        fmin(v[0], fmin(v[1], v[2])) < 0 || fmax(v[0], fmax(v[1], v[2])) > LIMIT_BRIGHTNESS) {
        return false;
    }
    *color = (Color){vec3_narrow((Precise3){{v[0], v[1], v[2]}}), (float)v[3], false};
    return true;
}

bool attribute_color(SceneReader *reader, XmlElement *element, const char *name, Color *color)
{
    const char *text = attribute_text(element, name);
    if (text && !parse_color(reader, text, color)) {
        reader_reject(reader, element, name,
                      "a colour: \"r g b\" or \"r g b a\" from 0 to 1, \"#rrggbb\", or a name from "
                      "<colors>");
        return false;
    }
    return text != NULL;
}

vec3s attribute_rgb(SceneReader *reader, XmlElement *element, const char *name, vec3s fallback)
{
    Color color = {.rgb = fallback};
    if (attribute_color(reader, element, name, &color) && color.cycles) {
        reader_reject(reader, element, name, "possible here: only a model's colours cycle");
    }
    return color.rgb;
}

void attributes_finish(SceneReader *reader, const XmlElement *element)
{
    for (size_t i = 0; i < element->attribute_count; i++) {
        const XmlAttribute *attribute = &element->attributes[i];
        if (!attribute->taken) {
            report_error(reader->report, (Place){reader->path, attribute->line},
                         "unknown attribute '%.160s' in <%s>", attribute->name, element->name);
        }
    }
}
