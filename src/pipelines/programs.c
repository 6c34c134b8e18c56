#include "pipelines/programs.h"

#include "base/text.h"
#include "gpu/shader_log.h"

#include <stdlib.h>
#include <string.h>

enum { LOG_SIZE = 4096 };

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

static bool attach_stage(const Programs *programs, GLuint program, ShaderFile stage,
                         const ShaderVariant *variant, bool relays, Report *report)
{
    static const SourcePiece NOTHING = {.text = ""};
    char defines[SHADER_DEFINES_SIZE];
    shader_variant_defines(variant, defines);
    const bool reads_shadows = stage == FILE_PHONG_FRAG && variant->shadow_count > 0;
    const SourcePiece pieces[] = {
        {.text = "#version 120\n"},
        {.text = defines},
        {.text = relays && stage == FILE_PHONG_VERT ? "#define RELAY_SENDS\n" : ""},
        relays ? body_of(programs, FILE_RELAY) : NOTHING,
        reads_shadows ? body_of(programs, FILE_SHADOW_FRAG) : NOTHING,
        {.text = "\n"},
        body_of(programs, stage)};
    const char *texts[COUNT_OF(pieces)];
    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        texts[i] = pieces[i].text;
    }
    const GLuint shader =
        glCreateShader(stage == FILE_PHONG_VERT ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
    glShaderSource(shader, COUNT_OF(texts), texts, NULL);
    glCompileShader(shader);
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (!compiled) {
        char log[LOG_SIZE] = "";
        glGetShaderInfoLog(shader, sizeof log, NULL, log);
        shader_log_report(log, pieces, COUNT_OF(pieces), programs->paths[stage].text, report);
    }
    glAttachShader(program, shader);
    glDeleteShader(shader);
    return compiled;
}

static bool link_program(const Programs *programs, GLuint program, Report *report)
{
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (!linked) {
        char log[LOG_SIZE] = "";
        glGetProgramInfoLog(program, sizeof log, NULL, log);
        shader_log_report(log, NULL, 0, programs->paths[FILE_PHONG_FRAG].text, report);
    }
    return linked;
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
        link_program(programs, program, report)) {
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
