#include "teaching/lab/wording.h"

#include "base/core/unicode.h"
#include "render/gpu/gl.h"
#include "teaching/record/shape_looks.h"

#include <stdarg.h>

PRINTF_LIKE(2, 3) static void add(Words *words, const char *format, ...)
{
    const size_t used = strlen(words->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words->text + used, sizeof words->text - used, format, arguments);
    va_end(arguments);
}

static void add_file_name(Words *words, const char *path)
{
    char name[128];
    unicode_copy_printable(span_of(path_name(path)), name, sizeof name);
    add(words, "%s", name);
}

Words wording_of_place(const Lab *lab, Site site)
{
    const SourceLine *line = lab_line(lab, site);
    Words words = {""};
    if (line->file) {
        add_file_name(&words, line->file);
        add(&words, ":%zu", line->line);
    } else {
        add(&words, "%s", line->function);
    }
    return words;
}

Words wording_of_finding(const Lab *lab, const Finding *finding)
{
    const SourceLine *line = lab_line(lab, finding->site);
    Words words = {""};
    if (line->file) {
        add(&words, "On line %zu", line->line);
        if (strcmp(line->file, lab->subject.options->file) != 0) {
            add(&words, " of ");
            add_file_name(&words, line->file);
        }
    } else {
        add(&words, "In %s", *line->function ? line->function : "a program built without -g");
    }
    add(&words, ", %s; see lesson %d.", finding->words, finding_lesson(finding->kind));
    return words;
}

Words wording_of_omissions(const Recording *recording)
{
    Words words = {""};
    for (Omission i = 0; i < OMISSION_COUNT; i++) {
        if (recording->omissions >> i & 1) {
            add(&words, "%s%s", *words.text ? "; " : "Not reproduced: ", omission_phrase(i));
        }
    }
    add(&words, "%s", *words.text ? "." : "");
    return words;
}

const char *wording_of_call(const Lab *lab, const DrawRecord *draw)
{
    const char *text = lab_line(lab, draw->site)->text;
    return *text ? text : draw->call.text;
}

Words wording_of_amount(const Recording *recording, size_t number)
{
    static const char *const NAMES[PRIMITIVE_KINDS] = {"triangle", "line", "point"};
    const DrawKind kind = recording->draws[number].kind;
    Words words = {""};
    for (Primitive primitive = 0; primitive < PRIMITIVE_KINDS; primitive++) {
        const size_t count = recording_count(recording, number, primitive);
        if (count > 0) {
            add(&words, "%s%zu %s%s", *words.text ? ", " : "", count, NAMES[primitive],
                count > 1 ? "s" : "");
        }
    }
    if (!*words.text) {
        const char *in_window = kind == DRAW_OF_BITMAP ? "bitmaps" : "clearing";
        add(&words, "%s", kind == DRAW_OF_GEOMETRY ? "nothing" : in_window);
    }
    return words;
}

static void add_choice(Words *words, const char *before, GlChoice choice)
{
#define NAMED(name)      \
    {                    \
        GL_##name, #name \
    }
    /* clang-format off */
    static const struct {
        GlChoice value;
        const char *name;
    } NAMES[] = {
        NAMED(NEVER), NAMED(LESS), NAMED(EQUAL), NAMED(LEQUAL), NAMED(GREATER), NAMED(NOTEQUAL),
        NAMED(GEQUAL), NAMED(ALWAYS), NAMED(ZERO), NAMED(ONE), NAMED(SRC_COLOR),
        NAMED(ONE_MINUS_SRC_COLOR), NAMED(SRC_ALPHA), NAMED(ONE_MINUS_SRC_ALPHA), NAMED(DST_ALPHA),
        NAMED(ONE_MINUS_DST_ALPHA), NAMED(DST_COLOR), NAMED(ONE_MINUS_DST_COLOR),
        NAMED(SRC_ALPHA_SATURATE), NAMED(FRONT), NAMED(BACK), NAMED(FRONT_AND_BACK), NAMED(CW),
        NAMED(CCW), NAMED(AMBIENT), NAMED(DIFFUSE), NAMED(SPECULAR), NAMED(EMISSION),
        NAMED(AMBIENT_AND_DIFFUSE), NAMED(MODULATE), NAMED(DECAL), NAMED(BLEND), NAMED(REPLACE),
        NAMED(ADD), NAMED(COMBINE), NAMED(POINT), NAMED(LINE), NAMED(FILL)};
    /* clang-format on */
#undef NAMED
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        if (NAMES[i].value == choice) {
            add(words, "%sGL_%s", before, NAMES[i].name);
            return;
        }
    }
    add(words, "%s0x%X", before, (unsigned)choice);
}

static void add_color(Words *words, const char *name, vec4s color)
{
    add(words, "\n%s: %.2g %.2g %.2g", name, color.x, color.y, color.z);
    if (color.w != 1) {
        add(words, ", alpha %.2g", color.w);
    }
}

static void add_lighting(Words *words, const Shape *shape)
{
    const LightModel *model = &shape->state->manner.light_model;
    const FaceColors material = shape_face_colors(shape, 0);
    add(words, "Lighting: on, with %s", shape->lighting->enabled ? "light" : "no light");
    for (size_t i = 0; i < MOST_LIGHTS; i++) {
        if (light_set_has(shape->lighting->enabled, i)) {
            add(words, " %zu", i);
        }
    }
    add(words, "%s%s", model->is_two_sided ? ", two-sided" : "",
        shape->state->normalizes ? ", normalized" : "");
    if (model->painted_term) {
        add_choice(words, "\nglColor sets: ", model->painted_term);
    }
    add_color(words, "Diffuse", material.diffuse);
    if (!vec3_is_zero(glms_vec3(material.specular))) {
        add_color(words, "Specular", glms_vec4(glms_vec3(material.specular), 1));
        add(words, ", shininess %g", material.shininess);
    }
    if (!vec3_is_zero(glms_vec3(material.emission))) {
        add_color(words, "Emission", glms_vec4(glms_vec3(material.emission), 1));
    }
}

static void add_texturing(Words *words, const Shape *shape)
{
    const TextureRecord *texture = &shape->state->texture;
    if (texture->status == TEXTURE_READY) {
        add(words, "\nTexture %u: %d x %d", (unsigned)texture->name, texture->width,
            texture->height);
        add_choice(words, ", ", shape->state->manner.texturing.environment);
    } else if (texture->status == TEXTURE_EMPTY || texture->status == TEXTURE_LACKS_MIPMAPS) {
        add(words, "\nTexture %u: has no %s", (unsigned)texture->name,
            texture->status == TEXTURE_EMPTY ? "image" : "mipmaps");
    }
}

static void add_merging(Words *words, const Merging *merging)
{
    if (merging->tests_depth) {
        add_choice(words, "\nDepth test: ", merging->depth_function);
        add(words, "%s", merging->writes_depth ? "" : ", not written");
    } else {
        add(words, "\nDepth test: off");
    }
    if (merging->tests_alpha) {
        add_choice(words, "\nAlpha test: ", merging->alpha_function);
        add(words, " %.2g", merging->alpha_reference);
    }
    if (merging->blends) {
        add_choice(words, "\nBlend: ", merging->source_factor);
        add_choice(words, ", ", merging->destination_factor);
    }
}

Words wording_of_state(const Shape *shape)
{
    static const char *const FOGS[] = {
        [FOG_EXP2] = "GL_EXP2", [FOG_EXP] = "GL_EXP", [FOG_LINEAR] = "GL_LINEAR"};
    const Manner *manner = &shape->state->manner;
    Words words = {""};
    add(&words, "%s", shape->state->has_shaders ? "Its own shaders are in use.\n" : "");
    if (shape_is_lit(shape)) {
        add_lighting(&words, shape);
    } else {
        add(&words, "Lighting: off");
        add_color(&words, shape->has_many_colors ? "First colour" : "Colour",
                  vertex_color(shape_corner(shape, 0)));
    }
    add_texturing(&words, shape);
    add_merging(&words, &manner->merging);
    if (manner->rasterizing.culls) {
        add_choice(&words, "\nCulls: ", manner->rasterizing.culled_face);
        add_choice(&words, ", with fronts ", manner->rasterizing.front_face);
    }
    if (shape->state->polygon_modes[0] != GL_FILL) {
        add_choice(&words, "\nPolygons: ", shape->state->polygon_modes[0]);
    }
    add(&words, "%s", manner->rasterizing.is_flat ? "\nShading: GL_FLAT" : "");
    if (manner->fog.density > 0) {
        add(&words, "\nFog: %s", FOGS[manner->fog.kind]);
    }
    return words;
}

Words wording_of_matrix(mat4s matrix)
{
    Words words = {""};
    for (size_t row = 0; row < 4; row++) {
        for (size_t column = 0; column < 4; column++) {
            const float value = matrix.raw[column][row];
            const int decimals = fabsf(value) < 9.995F ? 2 : fabsf(value) < 99.95F;
            add(&words, " %5.*f", decimals, fabsf(value) < 0.005F ? 0 : value);
        }
        add(&words, "%s", row < 3 ? "\n" : "");
    }
    return words;
}
