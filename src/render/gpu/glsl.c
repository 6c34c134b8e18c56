#include "render/gpu/glsl.h"

enum { LOG_SIZE = 4096 };

bool glsl_attach(GLuint program, GLenum type, const SourcePiece *pieces, size_t count,
                 const char *path, Report *report)
{
    const char *texts[MOST_SOURCE_PIECES];
    for (size_t i = 0; i < count; i++) {
        texts[i] = pieces[i].text;
    }
    const GLuint shader = glCreateShader(type);
    glShaderSource(shader, (GLsizei)count, texts, NULL);
    glCompileShader(shader);
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (!compiled) {
        char log[LOG_SIZE] = "";
        glGetShaderInfoLog(shader, sizeof log, NULL, log);
        shader_log_report(log, pieces, count, path, report);
    }
    glAttachShader(program, shader);
    glDeleteShader(shader);
    return compiled;
}

bool glsl_link(GLuint program, const char *path, Report *report)
{
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (!linked) {
        char log[LOG_SIZE] = "";
        glGetProgramInfoLog(program, sizeof log, NULL, log);
        shader_log_report(log, NULL, 0, path, report);
    }
    return linked;
}
