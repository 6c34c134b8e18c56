#include "formats/obj/mtl.h"

#include "base/core/number.h"
#include "base/core/text.h"
#include "formats/obj/map_statement.h"
#include "model/assets/images.h"

#include <math.h>
#include <stdlib.h>

typedef enum Property {
    PROPERTY_AMBIENT,
    PROPERTY_DIFFUSE,
    PROPERTY_SPECULAR,
    PROPERTY_EMISSION,
    PROPERTY_FILTER,
    PROPERTY_SHININESS,
    PROPERTY_DISSOLVE,
    PROPERTY_TRANSPARENCY,
    PROPERTY_ILLUMINATION,
    PROPERTY_COUNT
} Property;

static const char *const PROPERTY_KEYWORDS[PROPERTY_COUNT] = {"Ka", "Kd", "Ks", "Ke",   "Tf",
                                                              "Ns", "d",  "Tr", "illum"};

static const struct {
    const char *keyword;
    MapKind kind;
    bool holds_normals;
} MAP_KEYWORDS[] = {
    {"map_Kd", MAP_DIFFUSE, false},
    {"map_Ka", MAP_AMBIENT, false},
    {"map_Ks", MAP_SPECULAR, false},
    {"map_Ke", MAP_EMISSION, false},
    {"map_d", MAP_OPACITY, false},
    {"map_opacity", MAP_OPACITY, false},
    {"bump", MAP_BUMP, false},
    {"map_bump", MAP_BUMP, false},
    {"norm", MAP_BUMP, true},
    {"map_Kn", MAP_BUMP, true},
    {"map_normal", MAP_BUMP, true},
    {"refl", MAP_REFLECTION, false},
    {"map_refl", MAP_REFLECTION, false},
};

enum { ILLUM_CONSTANT = 0, ILLUM_MATTE = 1, ILLUM_GLASS = 4 };

/* One `newmtl` as written. What it means depends on the whole, so that is decided at its end. */
typedef struct Definition {
    Span name;
    bool wanted;
    bool given[PROPERTY_COUNT];
    vec3s values[PROPERTY_COUNT];
    MapStatement maps[MAP_KINDS];
    size_t map_lines[MAP_KINDS]; /* 0 if absent */
} Definition;

typedef struct Reader {
    const char *path;
    const char *model_path;
    MaterialNames *names;
    Assets *assets;
    Report *report;
    Definition definition;
    bool only_orders_images;
} Reader;

static void read_property(Reader *reader, Property property, Span arguments, size_t line)
{
    /* Two forms from the specification: "Kd xyz 1 1 1" and "d -halo 0.5". */
    Span rest = span_before(arguments, '#');
    Span after_word = rest;
    const Span word = span_take_word(&after_word);
    if (span_is(word, "xyz") || span_is(word, "-halo")) {
        rest = after_word;
    }
    double values[3] = {0};
    const size_t count = number_take_list(&rest, values, 3);
    if (count == 1) {
        values[1] = values[2] = values[0];
    }
    const bool is_color = property <= PROPERTY_FILTER;
    const bool whole =
        count == 3 || (count > 0 && !is_color) || (count == 1 && span_is_empty(span_trim(rest)));
    if (!whole || !(fabs(values[0]) + fabs(values[1]) + fabs(values[2]) <= LIMIT_COORDINATE)) {
        const Span shown = span_trim(arguments);
        report_warning(reader->report, (Place){reader->path, line}, "%s ignored: '%.*s' is not %s",
                       PROPERTY_KEYWORDS[property], SPAN_SHOWN(shown),
                       is_color ? "three numbers" : "a number");
        return;
    }
    reader->definition.given[property] = true;
    reader->definition.values[property] =
        vec3_narrow((Precise3){{values[0], values[1], values[2]}});
}

bool mtl_knows(Span keyword)
{
    bool is_known = false;
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        is_known |= span_is(keyword, PROPERTY_KEYWORDS[property]);
    }
    for (size_t i = 0; i < COUNT_OF(MAP_KEYWORDS); i++) {
        is_known |= span_is(keyword, MAP_KEYWORDS[i].keyword);
    }
    return is_known;
}

static void read_statement(Reader *reader, Span keyword, Span arguments, size_t line)
{
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        if (span_is(keyword, PROPERTY_KEYWORDS[property])) {
            read_property(reader, property, arguments, line);
            return;
        }
    }
    for (size_t i = 0; i < COUNT_OF(MAP_KEYWORDS); i++) {
        if (span_is(keyword, MAP_KEYWORDS[i].keyword)) {
            const MapKind kind = MAP_KEYWORDS[i].kind;
            const MapStatement statement = map_statement_parse(
                arguments, MAP_KEYWORDS[i].holds_normals ? IMAGE_AS_NORMALS : map_image_use(kind));
            /* Blender writes its metalness as `refl`, with no type; and a lone dot for no file. */
            if ((kind != MAP_REFLECTION || statement.is_sphere_map) &&
                !span_is_empty(statement.file) && !span_is(statement.file, ".")) {
                reader->definition.maps[kind] = statement;
                reader->definition.map_lines[kind] = line;
            }
            return;
        }
    }
}

static bool find_by(bool (*find)(Finder *, const char *, Span, Path *), const Reader *reader,
                    Span written, Path *found)
{
    const Span names[] = {written, text_name_without_comment(written),
                          span_trim(span_before(written, '#'))};
    Finder *finder = &reader->assets->finder;
    const bool library_is_elsewhere =
        span_length(path_folder(reader->path)) != span_length(path_folder(reader->model_path));
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if ((i == 0 || names[i].end != names[i - 1].end) &&
            (find(finder, reader->path, names[i], found) ||
             (library_is_elsewhere && find(finder, reader->model_path, names[i], found)))) {
            return true;
        }
    }
    return false;
}

/* The name itself, in any of its readings, comes before another extension. */
static bool find_image(Reader *reader, MapKind kind, Path *found)
{
    const Span written = reader->definition.maps[kind].file;
    if (find_by(finder_find, reader, written, found) ||
        find_by(finder_find_image, reader, written, found)) {
        return true;
    }
    const Span name = text_name_without_comment(written);
    report_warning(reader->report, (Place){reader->path, reader->definition.map_lines[kind]},
                   "cannot find the image '%.*s'", SPAN_SHOWN(name));
    return false;
}

static bool names_the_diffuse_image(const Definition *definition, MapKind kind)
{
    const Span name = definition->maps[kind].file;
    const Span diffuse = definition->maps[MAP_DIFFUSE].file;
    return definition->map_lines[MAP_DIFFUSE] > 0 && span_equals(name, diffuse);
}

static void load_maps(Reader *reader, Material *material)
{
    const Definition *definition = &reader->definition;
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        const MapStatement *statement = &definition->maps[kind];
        /* The diffuse map already tints the ambient light, and its alpha already cuts. */
        const bool repeats_diffuse =
            (kind == MAP_AMBIENT || (kind == MAP_OPACITY && !statement->recipe.channel)) &&
            names_the_diffuse_image(definition, kind);
        Path found;
        if (definition->map_lines[kind] == 0 || repeats_diffuse ||
            !find_image(reader, kind, &found)) {
            continue;
        }
        if (reader->only_orders_images) {
            assets_order_image(reader->assets, found.text, statement->recipe);
        } else {
            material->maps[kind] = map_with_image(
                statement->map,
                assets_image(reader->assets, found.text, statement->recipe,
                             (Place){reader->path, definition->map_lines[kind]}, reader->report));
        }
    }
}

/* A colour multiplies its map, so exporters that mean "the map alone" and write black, or nothing,
 * get white. */
static vec3s color_of(const Definition *definition, Property property, bool mapped, float absent)
{
    vec3s color = definition->values[property];
    if (!definition->given[property] || (mapped && vec3_is_zero(color))) {
        return glms_vec3_broadcast(mapped ? 1 : absent);
    }
    const bool in_bytes = property == PROPERTY_DIFFUSE && glms_vec3_max(color) > 2 &&
                          vec3_is_zero(glms_vec3_fract(color));
    return glms_vec3_clamp(in_bytes ? glms_vec3_divs(color, 255) : color, 0, 1);
}

static bool has_illumination(const Definition *definition, int model)
{
    return definition->given[PROPERTY_ILLUMINATION] &&
           definition->values[PROPERTY_ILLUMINATION].x == (float)model;
}

static float opacity_of(const Definition *definition)
{
    if (definition->given[PROPERTY_DISSOLVE]) {
        return glm_clamp_zo(definition->values[PROPERTY_DISSOLVE].x);
    }
    if (definition->given[PROPERTY_TRANSPARENCY]) {
        return glm_clamp_zo(1 - definition->values[PROPERTY_TRANSPARENCY].x);
    }
    /* Maya writes neither, and puts the opacity in Tf. */
    const float filter = glms_vec3_hadd(definition->values[PROPERTY_FILTER]) / 3;
    return has_illumination(definition, ILLUM_GLASS) && filter > 0 && filter < 1 ? filter : 1;
}

static void finish_definition(Reader *reader)
{
    const Definition *definition = &reader->definition;
    if (!definition->wanted) {
        return;
    }
    Material material = material_default();
    material.is_stand_in = false;
    load_maps(reader, &material);
    if (reader->only_orders_images) {
        return;
    }
    const Map *maps = material.maps;

    const bool lost_its_map = definition->map_lines[MAP_DIFFUSE] > 0 &&
                              vec3_is_zero(definition->values[PROPERTY_DIFFUSE]);
    material.diffuse = color_of(definition, PROPERTY_DIFFUSE,
                                maps[MAP_DIFFUSE].image || lost_its_map, material.diffuse.x);
    material.specular = color_of(definition, PROPERTY_SPECULAR, maps[MAP_SPECULAR].image, 0);
    material.emission = color_of(definition, PROPERTY_EMISSION, maps[MAP_EMISSION].image, 0);
    if (definition->map_lines[MAP_EMISSION] > 0 && !maps[MAP_EMISSION].image) {
        material.emission = glms_vec3_zero(); /* or all of it would glow */
    }
    material.ambient = color_of(definition, PROPERTY_AMBIENT, maps[MAP_AMBIENT].image, 0);
    const bool ambient_is_exporters_default =
        vec3_is_zero(material.ambient) || glms_vec3_min(material.ambient) == 1;
    if (ambient_is_exporters_default && !maps[MAP_AMBIENT].image) {
        material.ambient = material.diffuse;
    }
    if (definition->given[PROPERTY_SHININESS]) {
        material.shininess =
            glm_clamp(definition->values[PROPERTY_SHININESS].x, 0, LIMIT_SHININESS);
    }
    /* An exponent of 0 would spread the highlight evenly over the lit side; it means "rough". */
    if (has_illumination(definition, ILLUM_MATTE) || material.shininess == 0) {
        material.specular = glms_vec3_zero();
    }
    material.unlit = has_illumination(definition, ILLUM_CONSTANT);
    material.opacity = opacity_of(definition);
    /* Exporters write 0 for an opacity that a map has replaced. */
    if (material.opacity == 0 &&
        (definition->map_lines[MAP_OPACITY] > 0 || material_mask(&material))) {
        material.opacity = 1;
    }
    material_names_define(reader->names, definition->name, &material);
}

static void read_lines(Reader *reader, Bytes text)
{
    const Report *job = reader->names->draft->report;
    Lines lines = lines_of(text);
    for (Span line; !job->cancelled && lines_next_continued(&lines, &line);) {
        const Span keyword = span_take_word(&line);
        if (span_is(keyword, "newmtl")) {
            finish_definition(reader);
            reader->definition =
                (Definition){.name = line, .wanted = material_names_want(reader->names, line)};
        } else if (reader->definition.wanted) {
            read_statement(reader, keyword, line, lines.number);
        }
    }
    finish_definition(reader);
}

/* On a copy of the text, which reading alters, and with its warnings left for the real reading. */
static void decode_images_ahead(Reader reader, Bytes text)
{
    const Report *job = reader.report;
    const Bytes copy = {span_copy((Span){text.data, text.data + text.size}), text.size};
    Report ignored = {.warning_count = 0};
    reader.report = &ignored;
    reader.only_orders_images = true;
    if (copy.data) {
        read_lines(&reader, copy);
    }
    assets_fill_orders(reader.assets, job);
    free(copy.data);
}

void mtl_read(Bytes text, const char *path, const char *model_path, MaterialNames *names,
              Assets *assets)
{
    Reader reader = {.path = path,
                     .model_path = model_path,
                     .names = names,
                     .assets = assets,
                     .report = names->draft->report};
    decode_images_ahead(reader, text);
    read_lines(&reader, text);
    assets_drop_orders(assets);
}
