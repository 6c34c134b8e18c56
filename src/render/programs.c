#include "render/programs.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

static const char *const FILE_NAMES[SHADER_FILES] = {"phong.vert", "phong.frag", "shadow.frag"};

bool programs_read(Programs *programs, const char *folder, Report *report)
{
    for (size_t stage = 0; stage < SHADER_FILES; stage++) {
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

/* All after the line with #version. */
static const char *body_of(const Programs *programs, ShaderFile file)
{
    const char *source = programs->sources[file].data;
    return source + strcspn(source, "\n");
}

static bool attach_stage(const Programs *programs, GLuint program, ShaderFile stage,
                         const ShaderVariant *variant, Report *report)
{
    char defines[SHADER_DEFINES_SIZE];
    shader_variant_defines(variant, defines);
    const bool reads_shadows = stage == FILE_PHONG_FRAG && variant->shadow_count > 0;
    const char *pieces[] = {
        "#version 120\n", defines,
        "#line 1",        reads_shadows ? body_of(programs, FILE_SHADOW_FRAG) : "",
        "\n#line 1",      body_of(programs, stage)};

    const GLuint shader =
        glCreateShader(stage == FILE_PHONG_VERT ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
    glShaderSource(shader, COUNT_OF(pieces), pieces, NULL);
    glCompileShader(shader);
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (!compiled) {
        char log[REPORT_TEXT_SIZE] = "";
        glGetShaderInfoLog(shader, sizeof log, NULL, log);
        report_warning(report, (Place){programs->paths[stage].text, 0}, "does not compile: %s",
                       log);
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
        char log[REPORT_TEXT_SIZE] = "";
        glGetProgramInfoLog(program, sizeof log, NULL, log);
        report_warning(report, (Place){programs->paths[FILE_PHONG_FRAG].text, 0},
                       "does not link: %s", log);
    }
    return linked;
}

static void connect_uniforms(Program *program)
{
    glUseProgram(program->name);
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        glUniform1i(glGetUniformLocation(program->name, shader_variant_sampler(kind)), (GLint)kind);
    }
    for (size_t i = 0; i < program->variant.shadow_count; i++) {
        char name[48];
        snprintf(name, sizeof name, "depth_map[%zu]", i);
        glUniform1i(glGetUniformLocation(program->name, name), shadow_unit(i));
        snprintf(name, sizeof name, "tint_map[%zu]", i);
        glUniform1i(glGetUniformLocation(program->name, name), shadow_unit(i) + 1);
    }
    program->shadow_from_eye = glGetUniformLocation(program->name, "shadow_from_eye");
    program->figures = glGetUniformLocation(program->name, "figures");
    program->filter_spacing = glGetUniformLocation(program->name, "filter_spacing");
    program->shininess_scale = glGetUniformLocation(program->name, "shininess_scale");
    program->bump_strength = glGetUniformLocation(program->name, "bump_strength");
}

const Program *programs_get(Programs *programs, const ShaderVariant *variant, Report *report)
{
    for (size_t i = 0; i < programs->built.count; i++) {
        if (memcmp(&programs->built.items[i].variant, variant, sizeof *variant) == 0) {
            return &programs->built.items[i];
        }
    }
    const Program program = {.variant = *variant, .name = glCreateProgram()};
    if (!attach_stage(programs, program.name, FILE_PHONG_VERT, variant, report) ||
        !attach_stage(programs, program.name, FILE_PHONG_FRAG, variant, report) ||
        !link_program(programs, program.name, report) || !ARRAY_PUSH(&programs->built, program)) {
        glDeleteProgram(program.name);
        return NULL;
    }
    Program *added = &programs->built.items[programs->built.count - 1];
    connect_uniforms(added);
    return added;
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
