#include "render/gpu/capabilities.h"

#include "base/core/number.h"
#include "base/core/rect.h"
#include "base/core/unicode.h"
#include "render/gpu/gl.h"

#include <string.h>

/* The least that ARB_fragment_program allows, for a driver that does not say. */
enum { FEWEST_INSTRUCTIONS = 64, PLENTY_OF_INSTRUCTIONS = 16384 };

static int integer(GLenum name)
{
    GLint values[2] = {0}; /* the largest viewport is two */
    glGetIntegerv(name, values);
    return values[1] > 0 ? int_min(values[0], values[1]) : values[0];
}

static Span text_of(GLenum name)
{
    const GLubyte *text = glGetString(name);
    return span_of(text ? (const char *)text : "");
}

/* "2.1.8 Vendor" starts with major.minor. */
static int version_in(Span text, int minor_scale)
{
    const Span major = span_before(text, '.');
    Span minor = {major.end + (major.end < text.end), major.end + (major.end < text.end)};
    while (minor.end < text.end && is_digit(*minor.end) && span_length(minor) < 2) {
        minor.end++;
    }
    int64_t numbers[2] = {0};
    const bool parsed = span_length(major) < 3 && number_parse_integer(major, &numbers[0]) &&
                        number_parse_integer(minor, &numbers[1]);
    return parsed ? (int)(numbers[0] * minor_scale + numbers[1]) : 0;
}

/* GLSL has no such query, and a link can succeed on a card that cannot run the result. The older
 * assembly extension tells what the hardware really has, but only on cards of its own day: Mesa
 * gives 1024 for every Intel chip. */
static int fragment_instructions(void)
{
    GLint count = GLEW_VERSION_3_0 ? PLENTY_OF_INSTRUCTIONS : FEWEST_INSTRUCTIONS;
    if (!GLEW_VERSION_3_0 && GLEW_ARB_fragment_program && glGetProgramivARB) {
        glGetProgramivARB(GL_FRAGMENT_PROGRAM_ARB, GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB,
                          &count);
    }
    return count;
}

/* Both extensions count in kilobytes. ATI's tells only what is free. */
static int memory_megabytes(void)
{
    GLint kilobytes[4] = {0};
    if (GLEW_NVX_gpu_memory_info) {
        glGetIntegerv(GL_GPU_MEMORY_INFO_DEDICATED_VIDMEM_NVX, kilobytes);
    } else if (GLEW_ATI_meminfo) {
        glGetIntegerv(GL_TEXTURE_FREE_MEMORY_ATI, kilobytes);
    }
    return int_max(kilobytes[0] / 1024, 0);
}

/* What the Raspberry Pi's drivers claim and do not do. No query tells. */
static void allow_for_raspberry_pi(Capabilities *capabilities)
{
    /* It runs out of registers long before instructions, and then skips the draw. */
    enum { VC4_INSTRUCTIONS = 256 };
    const bool is_vc4 = span_starts_with(span_of(capabilities->renderer), "VC4");
    int *has = capabilities->has;
    has[CAPABILITY_POLYGON_MODE] = !strstr(capabilities->renderer, "V3D");
    has[CAPABILITY_WIDE_INDICES] = has[CAPABILITY_FILTERS_COMPARISON] = !is_vc4;
    if (is_vc4) {
        has[CAPABILITY_FRAGMENT_INSTRUCTIONS] = VC4_INSTRUCTIONS;
    }
}

/* GLEW says yes to a version only if it has found every entry point. */
static int usable_version(int claimed)
{
    const int loaded = GLEW_VERSION_2_1   ? claimed
                       : GLEW_VERSION_2_0 ? 20
                       : GLEW_VERSION_1_4 ? 15
                       : GLEW_VERSION_1_3 ? 13
                                          : 12;
    return int_min(claimed, loaded);
}

bool capabilities_read(Capabilities *capabilities, Report *report)
{
    /* GLEW loads OpenGL first, and then GLX or EGL, whichever it was built for. It fails if the
     * context is from the other, with all that we use already loaded. */
    const GLenum status = glewInit();
    if (status != GLEW_OK && !GLEW_VERSION_1_1) {
        return report_error(report, NOWHERE, "cannot load OpenGL: %s", glewGetErrorString(status));
    }
    *capabilities = (Capabilities){0};
    unicode_copy_printable(text_of(GL_VENDOR), capabilities->vendor, DRIVER_TEXT_SIZE);
    unicode_copy_printable(text_of(GL_RENDERER), capabilities->renderer, DRIVER_TEXT_SIZE);
    unicode_copy_printable(text_of(GL_VERSION), capabilities->version, DRIVER_TEXT_SIZE);
    capabilities->is_software = strstr(capabilities->renderer, "llvmpipe") != NULL;

    int *has = capabilities->has;
    const int version = has[CAPABILITY_GL_VERSION] =
        usable_version(version_in(text_of(GL_VERSION), 10));
    /* Part of the core since 1.4, when drivers were free to stop listing them. */
    has[CAPABILITY_SHADOW_COMPARE] = version >= 14 || (GLEW_ARB_shadow && GLEW_ARB_depth_texture);
    has[CAPABILITY_FRAMEBUFFER_OBJECTS] = GLEW_EXT_framebuffer_object;
    /* In the core since 2.0, but cards that fake it leave the extension out. */
    has[CAPABILITY_ANY_TEXTURE_SIZE] = GLEW_ARB_texture_non_power_of_two;
    has[CAPABILITY_LARGEST_TEXTURE] = integer(GL_MAX_TEXTURE_SIZE);
    has[CAPABILITY_LARGEST_VIEWPORT] = integer(GL_MAX_VIEWPORT_DIMS);
    has[CAPABILITY_FIXED_UNITS] = version >= 13 ? integer(GL_MAX_TEXTURE_UNITS) : 1;
    has[CAPABILITY_DEPTH_BITS] = integer(GL_DEPTH_BITS);
    if (version >= 20) {
        has[CAPABILITY_GLSL_VERSION] = version_in(text_of(GL_SHADING_LANGUAGE_VERSION), 100);
        has[CAPABILITY_SHADER_UNITS] = integer(GL_MAX_TEXTURE_IMAGE_UNITS);
        has[CAPABILITY_VARYING_FLOATS] = integer(GL_MAX_VARYING_FLOATS);
        has[CAPABILITY_FRAGMENT_INSTRUCTIONS] = fragment_instructions();
        has[CAPABILITY_QUICK_RELAY] = GLEW_EXT_gpu_shader4 && capabilities->is_software &&
                                      strstr(capabilities->version, "Mesa 22.");
    }
    has[CAPABILITY_MEMORY_MEGABYTES] = memory_megabytes();
    allow_for_raspberry_pi(capabilities);
    /* A driver may refuse a question that its version should know. The answer then stays 0. */
    gl_check("asking the driver", &(Report){0});
    return true;
}
