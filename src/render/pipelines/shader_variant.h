/* Which parts of the shader source one draw needs. No GL here. */
#ifndef VITRINE_RENDER_PIPELINES_SHADER_VARIANT_H
#define VITRINE_RENDER_PIPELINES_SHADER_VARIANT_H

#include "model/mesh/material.h"
#include "scene/core/light.h"

/* A material's map goes on the texture unit that has its MapKind's number, and each shadow takes
 * two after those: its depth map's and its tint's. A pass for one tile of a map draws no ambient,
 * emission or reflection map, and has their units instead, for cards with only eight. */
typedef enum ShadowTexture {
    SHADOW_DEPTH,
    SHADOW_TINT,
    SHADOW_MASK,
    SHADOW_TEXTURES
} ShadowTexture;

static inline int shadow_unit(size_t slot, ShadowTexture texture, bool is_for_one_tile)
{
    static const int BORROWED[SHADOW_TEXTURES] = {MAP_AMBIENT, MAP_EMISSION, MAP_REFLECTION};
    return is_for_one_tile ? BORROWED[texture] : MAP_KINDS + 2 * (int)slot + (int)texture;
}

typedef enum Feature {
    FEATURE_FIRST_PASS,
    FEATURE_LIGHT_AMBIENT,
    FEATURE_DIFFUSE,
    FEATURE_SPECULAR,
    FEATURE_BLINN,
    FEATURE_VERTEX_COLORS,
    FEATURE_CUT_OUT,
    FEATURE_FOG,
    FEATURE_FLAT_MASK,
    FEATURE_CUBE_MASK,
    FEATURE_SHOW_MASK,
    FEATURE_FRONT_ONLY,
    FEATURE_NO_EMISSION,
    FEATURE_CLIP_VERTEX,
    FEATURE_VERTEX_ALPHA,
    FEATURE_EXP_FOG,
    FEATURE_LINEAR_FOG,
    FEATURE_COUNT
} Feature;

/* Bytes alone, so that two variants can be compared with memcmp. */
typedef struct ShaderVariant {
    bool features[FEATURE_COUNT];
    bool maps[MAP_KINDS];
    bool is_occluded; /* the ambient map is on the second set of coordinates */
    uint8_t light_count, shadow_count, filter_taps;
    uint8_t shadow_shapes[MOST_LIGHTS];
    bool is_for_one_tile, is_relayed;
    bool is_matte[MOST_LIGHTS];
    bool tinted[MOST_LIGHTS];
    uint8_t light_types[MOST_LIGHTS];
} ShaderVariant;

enum { SHADER_DEFINES_SIZE = 2048 };

/* The #define lines that select the variant. */
void shader_variant_defines(const ShaderVariant *variant, char out[SHADER_DEFINES_SIZE]);

/* The name of a map's sampler in the shader. */
const char *shader_variant_sampler(MapKind kind);

#endif
