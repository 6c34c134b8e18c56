#include "formats/threemf/property_elements.h"

#include "base/core/number.h"
#include "model/mesh/draft.h"

static uint32_t color_of(const Tag *tag, const char *name)
{
    Span text = span_trim(span_of(tag_text(tag, name)));
    uint32_t bits = 0;
    text.start += span_starts_with(text, "#");
    if ((span_length(text) != 6 && span_length(text) != 8) ||
        !number_parse_hexadecimal(text, &bits)) {
        report_warning(tag->report, tag->place, "its '%s' is not #RRGGBB or #RRGGBBAA; shown grey",
                       name);
        return 0xCCCCCCFF;
    }
    return span_length(text) == 6 ? bits << 8 | UINT8_MAX : bits;
}

static bool read_base(ThreeMfPart *part, const Tag *tag)
{
    ThreeMfResource *group = threemf_last_resource(part);
    return ARRAY_PUSH(&group->properties,
                      (ThreeMfProperty){.color = color_of(tag, "displaycolor")}) &&
           tag_copy_text(tag, "name", &group->properties.items[group->properties.count - 1].name);
}

static bool read_color(ThreeMfPart *part, const Tag *tag)
{
    return ARRAY_PUSH(&threemf_last_resource(part)->properties,
                      (ThreeMfProperty){.color = color_of(tag, "color")});
}

static Wrap wrap_of(const char *style)
{
    return strcmp(style, "mirror") == 0            ? WRAP_MIRROR
           : !*style || strcmp(style, "wrap") == 0 ? WRAP_REPEAT
                                                   : WRAP_CLAMP;
}

static bool read_texture(ThreeMfPart *part, const Tag *tag)
{
    static const char *const FILTERS[] = {"auto", "linear", "nearest", NULL};
    ThreeMfResource *texture = threemf_last_resource(part);
    for (int axis = 0; axis < 2; axis++) {
        const char *style = tag_text(tag, axis == 0 ? "tilestyleu" : "tilestylev");
        texture->wraps[axis] = wrap_of(style);
        texture->is_clear_beyond[axis] = strcmp(style, "none") == 0;
    }
    texture->magnifying =
        (Magnifying)int_max(words_find(FILTERS, span_of(tag_text(tag, "filter"))), 0);
    return tag_copy_text(tag, "path", &texture->name);
}

static bool read_texcoord_group(ThreeMfPart *part, const Tag *tag)
{
    threemf_last_resource(part)->refers_to = tag_index(tag, "texid");
    return true;
}

static bool read_layers(ThreeMfPart *part, const Tag *tag)
{
    ThreeMfResource *layers = threemf_last_resource(part);
    Span groups = span_of(tag_text(tag, "pids"));
    Span methods = span_of(tag_text(tag, "blendmethods"));
    while (!span_is_empty(span_trim(groups)) && layers->layer_count < THREEMF_MOST_LAYERS) {
        const size_t i = layers->layer_count++;
        layers->layer_groups[i] = tag_take_index(&groups);
        layers->multiplies[i] = i > 0 && span_is(span_take_word(&methods), "multiply");
    }
    if (!span_is_empty(span_trim(groups))) {
        report_warning(tag->report, tag->place, "only its first %d layers are drawn",
                       THREEMF_MOST_LAYERS);
    }
    return true;
}

/* A list that is too short goes on with zeros. */
static bool read_layer_choice(ThreeMfPart *part, const Tag *tag)
{
    ThreeMfResource *layers = threemf_last_resource(part);
    Span places = span_of(tag_text(tag, "pindices"));
    bool going = true;
    for (size_t i = 0; going && i < layers->layer_count; i++) {
        const uint32_t place = span_is_empty(span_trim(places)) ? 0 : tag_take_index(&places);
        going = ARRAY_PUSH(&layers->layer_choices, place);
    }
    return going;
}

/* A mixture of materials is shown as the first of them. */
static bool read_mixtures(ThreeMfPart *part, const Tag *tag)
{
    threemf_last_resource(part)->refers_to = tag_index(tag, "matid");
    threemf_last_resource(part)->first_mixed = tag_index(tag, "matindices");
    return true;
}

static bool read_texcoord(ThreeMfPart *part, const Tag *tag)
{
    const vec2s texcoord = draft_checked_texcoord(tag_number(tag, "u"), tag_number(tag, "v"));
    return ARRAY_PUSH(&threemf_last_resource(part)->properties,
                      (ThreeMfProperty){.texcoord = texcoord});
}

const ElementRule PROPERTY_ELEMENTS[] = {
    {"color", ELEMENT_BELONGS, THREEMF_COLORS, read_color},
    {"tex2coord", ELEMENT_BELONGS, THREEMF_TEXCOORDS, read_texcoord},
    {"multi", ELEMENT_BELONGS, THREEMF_LAYERS, read_layer_choice},
    {"base", ELEMENT_BELONGS, THREEMF_MATERIALS, read_base},
    {"basematerials", ELEMENT_BEGINS, THREEMF_MATERIALS, NULL},
    {"colorgroup", ELEMENT_BEGINS, THREEMF_COLORS, NULL},
    {"texture2d", ELEMENT_BEGINS, THREEMF_TEXTURE, read_texture},
    {"texture2dgroup", ELEMENT_BEGINS, THREEMF_TEXCOORDS, read_texcoord_group},
    {"multiproperties", ELEMENT_BEGINS, THREEMF_LAYERS, read_layers},
    {"compositematerials", ELEMENT_BEGINS, THREEMF_MIXTURES, read_mixtures},
    {0},
};
