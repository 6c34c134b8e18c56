#include "render/pipelines/shader_pair.h"

#include "base/core/number.h"
#include "base/core/text.h"
#include "render/gpu/glsl.h"

#include <stdlib.h>
#include <string.h>

bool shader_pair_read(ShaderPair *pair, const char *stem, Report *report)
{
    static const char *const ENDINGS[PAIR_FILES] = {".vert", ".frag"};
    pair->time = -1;
    for (size_t i = 0; i < PAIR_FILES; i++) {
        char *path = pair->paths[i].text;
        const char *why = "out of memory";
        snprintf(path, sizeof pair->paths[i].text, "%s%s", stem, ENDINGS[i]);
        if (!sources_add(&pair->watch.files, path) ||
            !file_read(path, MEBIBYTE, &pair->sources[i], &why) ||
            !text_decode(&pair->sources[i])) {
            return report_error(report, (Place){path, 0}, "cannot read the shader: %s", why);
        }
    }
    return true;
}

/* From a comment such as "// 0 to 10" on the line that declares it. */
static void read_range(const char *source, const char *name, Slider *slider)
{
    for (const char *at = source; (at = strstr(at, "uniform")); at++) {
        Span line = span_before(span_of(at), '\n');
        const char *comment = strstr(at, "//");
        bool is_named = false;
        for (Span code = span_before(line, '/'); !span_is_empty(code) && !is_named;) {
            const Span word = span_take_word(&code);
            is_named = strncmp(word.start, name, strlen(name)) == 0 &&
                       strchr(" \t=,;", word.start[strlen(name)]);
        }
        line.start = comment && comment < line.end ? comment + 2 : line.end;
        double ends[2];
        if (is_named && number_take_list(&line, &ends[0], 1) == 1 &&
            span_is(span_take_word(&line), "to") && number_take_list(&line, &ends[1], 1) == 1 &&
            ends[0] < ends[1]) {
            slider->least = (float)ends[0];
            slider->most = (float)ends[1];
        }
    }
}

static void add_sliders(ShaderPair *pair, const char *name, int components)
{
    const GLint location = glGetUniformLocation(pair->program, name);
    GLfloat values[4] = {0};
    glGetUniformfv(pair->program, location, values);
    for (int i = 0; i < components && pair->slider_count + (size_t)(components - i) <= MOST_SLIDERS;
         i++) {
        Slider *slider = &pair->sliders[pair->slider_count++];
        const float reach = fabsf(values[i]) > 1 ? 2 * fabsf(values[i]) : 1;
        *slider = (Slider){
            "", location, i, components, values[i], values[i], values[i] < 0 ? -reach : 0, reach};
        snprintf(slider->name, sizeof slider->name, components > 1 ? "%.60s.%c" : "%.60s", name,
                 "xyzw"[i]);
        for (size_t file = 0; file < PAIR_FILES; file++) {
            read_range(pair->sources[file].data, name, slider);
        }
    }
}

static void find_uniforms(ShaderPair *pair)
{
    static const GLenum FLOATS[] = {GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4};
    GLint count = 0;
    glGetProgramiv(pair->program, GL_ACTIVE_UNIFORMS, &count);
    for (GLuint i = 0; i < (GLuint)count; i++) {
        char name[256] = "";
        GLint size = 0;
        GLenum type = GL_NONE;
        glGetActiveUniform(pair->program, i, sizeof name, NULL, &size, &type, name);
        const GLint location = glGetUniformLocation(pair->program, name);
        if (type == GL_SAMPLER_2D_SHADOW) {
            glUniform1i(location, DEPTH_MAP_UNIT);
        } else if (type == GL_FLOAT && strcmp(name, "time") == 0) {
            pair->time = location;
        }
        /* OpenGL's own uniforms have no location. */
        for (int n = 0; n < (int)COUNT_OF(FLOATS) && location >= 0 && location != pair->time; n++) {
            if (type == FLOATS[n] && size == 1) {
                add_sliders(pair, name, n + 1);
            }
        }
    }
}

bool shader_pair_build(ShaderPair *pair, Report *report)
{
    static const GLenum TYPES[PAIR_FILES] = {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER};
    const GLuint program = glCreateProgram();
    bool is_built = true;
    for (size_t i = 0; i < PAIR_FILES; i++) {
        const SourcePiece whole = {pair->sources[i].data, {pair->paths[i].text, 1}};
        is_built &= glsl_attach(program, TYPES[i], &whole, 1, pair->paths[i].text, report);
    }
    if (!is_built || !glsl_link(program, pair->paths[1].text, report)) {
        glDeleteProgram(program);
        return false;
    }
    pair->program = program;
    glUseProgram(program);
    find_uniforms(pair);
    glUseProgram(0);
    return true;
}

static Slider *slider_named(ShaderPair *pair, Span name)
{
    for (size_t i = 0; i < pair->slider_count; i++) {
        if (span_equals(name, span_of(pair->sliders[i].name))) {
            return &pair->sliders[i];
        }
    }
    return NULL;
}

bool shader_pair_reload(ShaderPair *pair, Report *report)
{
    ShaderPair fresh = {.program = 0};
    Path stem = pair->paths[0];
    stem.text[path_extension(stem.text) - stem.text] = '\0';
    const bool is_built =
        shader_pair_read(&fresh, stem.text, report) && shader_pair_build(&fresh, report);
    for (const Slider *old = pair->sliders; old < pair->sliders + pair->slider_count; old++) {
        Slider *same = slider_named(&fresh, span_of(old->name));
        if (same && same->initial == old->initial) {
            same->value = old->value;
        }
    }
    shader_pair_release(is_built ? pair : &fresh);
    if (is_built) {
        *pair = fresh;
    }
    return is_built;
}

bool shader_pair_set(ShaderPair *pair, const char *assignments, Report *report)
{
    Span rest = span_of(assignments);
    for (Span word; !span_is_empty(word = span_take_word(&rest));) {
        const Span name = span_before(word, '=');
        Slider *slider = slider_named(pair, name);
        double value = 0;
        if (!slider || name.end == word.end ||
            !number_parse_finite_list((Span){name.end + 1, word.end}, &value, 1)) {
            return report_error(
                report, (Place){pair->paths[1].text, 0},
                "cannot set '%.*s': that takes a float uniform that the shaders use, and a number",
                SPAN_SHOWN(word));
        }
        slider->value = (float)value;
    }
    return true;
}

void shader_pair_use(const ShaderPair *pair, double seconds)
{
    const PFNGLUNIFORM1FVPROC setters[] = {glUniform1fv, glUniform2fv, glUniform3fv, glUniform4fv};
    glUseProgram(pair->program);
    glUniform1f(pair->time, (float)seconds);
    GLfloat values[4] = {0};
    for (const Slider *slider = pair->sliders; slider < pair->sliders + pair->slider_count;
         slider++) {
        values[slider->component] = slider->value;
        if (slider->component + 1 == slider->components) {
            setters[slider->component](slider->location, 1, values);
        }
    }
}

void shader_pair_release(ShaderPair *pair)
{
    if (pair->program) {
        glDeleteProgram(pair->program);
    }
    for (size_t i = 0; i < PAIR_FILES; i++) {
        free(pair->sources[i].data);
    }
    watch_release(&pair->watch);
    *pair = (ShaderPair){.program = 0};
}
