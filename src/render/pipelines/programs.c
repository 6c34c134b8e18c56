#include "render/pipelines/programs.h"

#include "base/core/text.h"
#include "render/gpu/glsl.h"
#include "render/shadow/shadow_layout.h"

#include <stdlib.h>
#include <string.h>

static const char *const FILE_NAMES[SHADER_FILES] = {"phong.vert", "phong.frag", "shadow.frag",
                                                     "relay.glsl"};

bool programs_read(Programs *programs, const char *folder, bool relays, Report *report)
{
    for (size_t stage = 0; stage < (relays ? SHADER_FILES : EDITABLE_SHADER_FILES); stage++) {
        Path *path = &programs->paths[stage];
        const char *why = "the path is too long";
        if (!path_join(path, span_of(folder), span_of(FILE_NAMES[stage])) ||
            !file_read(path->text, LIMIT_TEXT_BYTES, &programs->sources[stage], &why)) {
            return report_error(report, (Place){path->text, 0}, "cannot read the shader: %s", why);
        }
        if (!text_decode(&programs->sources[stage])) {
            return report_out_of_memory(report, (Place){path->text, 0});
        }
    }
    return true;
}

/* All after the line with #version, which must come first in a source and only once. */
static SourcePiece body_of(const Programs *programs, ShaderFile file)
{
    const char *source = programs->sources[file].data;
    const char *version = strstr(source, "#version");
    const char *body = version ? version + strcspn(version, "\n") : source;
    SourcePiece piece = {body, {programs->paths[file].text, 1}};
    for (const char *at = source; at < body; at++) {
        piece.start.line += *at == '\n';
    }
    return piece;
}

/* A copy in which the uniforms that relay.glsl stands in for are blanked out. NULL without memory.
 */
static char *without_numeric_uniforms(const char *source)
{
    char *copy = span_copy(span_of(source));
    for (char *line = copy; line && (line = strstr(line, "\nuniform "));) {
        const size_t length = strcspn(++line, "\n");
        if (span_starts_with(span_of(line), "uniform float ") ||
            span_starts_with(span_of(line), "uniform mat4 ")) {
            memset(line, ' ', length);
        }
    }
    return copy;
}

static bool attach_stage(const Programs *programs, GLuint program, ShaderFile stage,
                         const ShaderVariant *variant, bool relays, Report *report)
{
    static const SourcePiece NOTHING = {.text = ""};
    char defines[SHADER_DEFINES_SIZE];
    shader_variant_defines(variant, defines);
    const bool reads_shadows = stage == FILE_PHONG_FRAG && variant->shadow_count > 0;
    SourcePiece shadow = reads_shadows ? body_of(programs, FILE_SHADOW_FRAG) : NOTHING;
    SourcePiece own = body_of(programs, stage);
    char *copies[2] = {NULL, NULL};
    if (relays && stage == FILE_PHONG_FRAG) {
        shadow.text = copies[0] = without_numeric_uniforms(shadow.text);
        own.text = copies[1] = without_numeric_uniforms(own.text);
    }
    const SourcePiece pieces[] = {
        {.text = "#version 120\n"},
        {.text = defines},
        {.text = relays && stage == FILE_PHONG_VERT ? "#define RELAY_SENDS\n" : ""},
        relays ? body_of(programs, FILE_RELAY) : NOTHING,
        shadow,
        {.text = "\n"},
        own};
    const bool is_attached =
        shadow.text && own.text &&
        glsl_attach(program, stage == FILE_PHONG_VERT ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER,
                    pieces, COUNT_OF(pieces), programs->paths[stage].text, report);
    free(copies[0]);
    free(copies[1]);
    return is_attached;
}

static void connect_uniforms(Program *program)
{
    glUseProgram(program->name);
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        glUniform1i(glGetUniformLocation(program->name, shader_variant_sampler(kind)), (GLint)kind);
    }
    static const char *const SHADOW_SAMPLERS[SHADOW_TEXTURES] = {"depth_map", "tint_map",
                                                                 "tile_mask"};
    for (size_t i = 0; i < program->variant.shadow_count; i++) {
        for (ShadowTexture texture = 0; texture < SHADOW_TEXTURES; texture++) {
            char name[48];
            snprintf(name, sizeof name, "%s[%zu]", SHADOW_SAMPLERS[texture], i);
            glUniform1i(glGetUniformLocation(program->name, name),
                        shadow_unit(i, texture, program->variant.is_for_one_tile));
        }
    }
    program->mask_from_eye = glGetUniformLocation(program->name, "mask_from_eye");
    program->shadow_from_eye = glGetUniformLocation(program->name, "shadow_from_eye");
    program->figures = glGetUniformLocation(program->name, "figures");
    program->filter_spacing = glGetUniformLocation(program->name, "filter_spacing");
    program->shininess_scale = glGetUniformLocation(program->name, "shininess_scale");
    program->bump_strength = glGetUniformLocation(program->name, "bump_strength");
}

/* 0 if it does not build. */
static GLuint build(const Programs *programs, const ShaderVariant *variant, bool relays,
                    Report *report)
{
    const GLuint program = glCreateProgram();
    if (attach_stage(programs, program, FILE_PHONG_VERT, variant, relays, report) &&
        attach_stage(programs, program, FILE_PHONG_FRAG, variant, relays, report) &&
        glsl_link(program, programs->paths[FILE_PHONG_FRAG].text, report)) {
        return program;
    }
    glDeleteProgram(program);
    return 0;
}

const Program *programs_get(Programs *programs, const ShaderVariant *variant, Report *report)
{
    for (size_t i = 0; i < programs->built.count; i++) {
        if (memcmp(&programs->built.items[i].variant, variant, sizeof *variant) == 0) {
            return &programs->built.items[i];
        }
    }
    /* With many lights there are too few varyings for the relay. */
    Report ignored = {.warning_count = 0};
    Program program = {.variant = *variant,
                       .name = variant->is_relayed ? build(programs, variant, true, &ignored) : 0};
    if (!program.name) {
        program.name = build(programs, variant, false, report);
    }
    if (!program.name || !ARRAY_PUSH(&programs->built, program)) {
        glDeleteProgram(program.name);
        return NULL;
    }
    Program *added = &programs->built.items[programs->built.count - 1];
    connect_uniforms(added);
    return added;
}

/* A linker keeps only the uniforms that reach the result. */
void programs_examine(Programs *programs)
{
    const ShaderVariant lit_pass = {.features[FEATURE_DIFFUSE] = true,
                                    .light_count = 1,
                                    .shadow_count = 1,
                                    .filter_taps = 1,
                                    .shadow_shapes = {SHAPE_SINGLE}};
    Report ignored = {.warning_count = 0};
    const GLuint program = build(programs, &lit_pass, false, &ignored);
    programs->ignore_passes = program && glGetUniformLocation(program, "depth_map[0]") < 0;
    glDeleteProgram(program);
}

bool programs_reload(Programs *programs, Report *report)
{
    Programs fresh = {0};
    Path folder;
    bool built = path_join(&folder, span_of(""), path_folder(programs->paths[0].text)) &&
                 programs_read(&fresh, folder.text, false, report);
    for (size_t i = 0; built && i < programs->built.count; i++) {
        built = programs_get(&fresh, &programs->built.items[i].variant, report) != NULL;
        glUseProgram(0);
    }
    programs_release(built ? programs : &fresh);
    if (built) {
        *programs = fresh;
        programs_examine(programs);
    }
    return built;
}

void programs_release(Programs *programs)
{
    for (size_t i = 0; i < programs->built.count; i++) {
        glDeleteProgram(programs->built.items[i].name);
    }
    free(programs->built.items);
    for (size_t stage = 0; stage < SHADER_FILES; stage++) {
        free(programs->sources[stage].data);
    }
    *programs = (Programs){0};
}
