#include "render/programs.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *file;
    GLenum type;
} STAGES[SHADER_STAGES] = {{"phong.vert", GL_VERTEX_SHADER}, {"phong.frag", GL_FRAGMENT_SHADER}};

bool programs_read(Programs *programs, const char *folder, Report *report)
{
    for (size_t stage = 0; stage < SHADER_STAGES; stage++) {
        Path *path = &programs->paths[stage];
        const char *why = "the path is too long";
        if (!path_join(path, span_of(folder), span_of(STAGES[stage].file)) ||
            !file_read(path->text, LIMIT_TEXT_BYTES, &programs->sources[stage], &why)) {
            return report_error(report, (Place){path->text, 0}, "cannot read the shader: %s", why);
        }
        if (!text_decode(&programs->sources[stage])) {
            return report_out_of_memory(report, (Place){path->text, 0});
        }
    }
    return true;
}

static bool attach_stage(const Programs *programs, GLuint program, size_t stage,
                         const char *defines, Report *report)
{
    /* #version has to come first, so the definitions go in after the first line. */
    const char *source = programs->sources[stage].data;
    const char *rest = source + strcspn(source, "\n");
    const char *pieces[] = {source, "\n", defines, "#line 1", rest};
    const GLint lengths[] = {(GLint)(rest - source), -1, -1, -1, -1};

    const GLuint shader = glCreateShader(STAGES[stage].type);
    glShaderSource(shader, COUNT_OF(pieces), pieces, lengths);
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
        report_warning(report, (Place){programs->paths[1].text, 0}, "does not link: %s", log);
    }
    return linked;
}

static void connect_uniforms(Program *program)
{
    glUseProgram(program->name);
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        glUniform1i(glGetUniformLocation(program->name, shader_variant_sampler(kind)), (GLint)kind);
    }
    glUniform1i(glGetUniformLocation(program->name, "shadow_map"), SHADOW_UNIT);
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
    char defines[SHADER_DEFINES_SIZE];
    shader_variant_defines(variant, defines);
    const Program program = {.variant = *variant, .name = glCreateProgram()};
    if (!attach_stage(programs, program.name, 0, defines, report) ||
        !attach_stage(programs, program.name, 1, defines, report) ||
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
    for (size_t stage = 0; stage < SHADER_STAGES; stage++) {
        free(programs->sources[stage].data);
    }
    *programs = (Programs){0};
}
