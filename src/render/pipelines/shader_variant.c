#include "render/pipelines/shader_variant.h"

#include "base/core/report.h"

#include <stdarg.h>
#include <string.h>

static const char *const FEATURE_NAMES[FEATURE_COUNT] = {
    "FIRST_PASS",  "LIGHT_AMBIENT", "DIFFUSE",      "SPECULAR",  "BLINN",      "VERTEX_COLORS",
    "CUT_OUT",     "FOG",           "FLAT_MASK",    "CUBE_MASK", "SHOW_MASK",  "FRONT_ONLY",
    "NO_EMISSION", "CLIP_VERTEX",   "VERTEX_ALPHA", "EXP_FOG",   "LINEAR_FOG",
};

static const struct {
    const char *define, *sampler;
} MAP_NAMES[MAP_KINDS] = {
    {"DIFFUSE_MAP", "diffuse_map"},   {"OPACITY_MAP", "opacity_map"},
    {"AMBIENT_MAP", "ambient_map"},   {"SPECULAR_MAP", "specular_map"},
    {"EMISSION_MAP", "emission_map"}, {"REFLECTION_MAP", "reflection_map"},
    {"BUMP_MAP", "bump_map"},
};

PRINTF_LIKE(2, 3) static void append(char *out, const char *format, ...)
{
    const size_t used = strlen(out);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out + used, SHADER_DEFINES_SIZE - used, format, arguments);
    va_end(arguments);
}

void shader_variant_defines(const ShaderVariant *variant, char out[SHADER_DEFINES_SIZE])
{
    static const char *const LIGHT_KINDS[] = {"DIRECTIONAL", "POINT", "SPOT"};
    static const char *const SHAPES[] = {"", "SINGLE", "CASCADES", "CUBE"};
    out[0] = '\0';
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++) {
        if (variant->features[feature]) {
            append(out, "#define %s\n", FEATURE_NAMES[feature]);
        }
    }
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        const bool is_occlusion = kind == MAP_AMBIENT && variant->is_occluded;
        if (variant->maps[kind]) {
            append(out, "#define %s %d\n", is_occlusion ? "OCCLUSION_MAP" : MAP_NAMES[kind].define,
                   (int)kind);
        }
    }
    if (variant->shadow_count > 0) {
        append(out, "#define SHADOW_COUNT %d\n#define FILTER_TAPS %d\n", variant->shadow_count,
               variant->filter_taps);
    }
    if (variant->is_relayed) {
        append(out, "#define LIGHT_COUNT %d\n",
               variant->light_count > 0 ? variant->light_count : 1);
    }
    append(out, "#define LIGHTS");
    for (int i = 0; i < variant->light_count; i++) {
        const char *kind = LIGHT_KINDS[variant->light_types[i]];
        if (i < variant->shadow_count) {
            append(out, " %s_LIGHT(%d, %s, %s)", variant->tinted[i] ? "TINTED" : "SHADOWED", i,
                   kind, SHAPES[variant->shadow_shapes[i]]);
        } else {
            append(out, " %sLIGHT(%d, %s)", variant->is_matte[i] ? "MATTE_" : "", i, kind);
        }
    }
    append(out, "\n");
}

const char *shader_variant_sampler(MapKind kind)
{
    return MAP_NAMES[kind].sampler;
}
