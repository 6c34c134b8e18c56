#include "formats/assimp/helper_materials.h"

#include "base/core/path.h"

#include <stdlib.h>

/* Where several kinds can give one of our maps, the first comes first. */
static const enum aiTextureType SOURCES[MAP_KINDS][3] = {
    [MAP_DIFFUSE] = {aiTextureType_DIFFUSE, aiTextureType_BASE_COLOR},
    [MAP_OPACITY] = {aiTextureType_OPACITY},
    [MAP_SPECULAR] = {aiTextureType_SPECULAR},
    [MAP_EMISSION] = {aiTextureType_EMISSIVE, aiTextureType_EMISSION_COLOR},
    [MAP_BUMP] = {aiTextureType_NORMALS, aiTextureType_NORMAL_CAMERA, aiTextureType_HEIGHT},
};

static float number_of(const Assimp *assimp, const struct aiMaterial *material, const char *key,
                       unsigned type, unsigned index, float absent)
{
    ai_real value = 0;
    unsigned count = 1;
    return assimp->get_numbers(material, key, type, index, &value, &count) == aiReturn_SUCCESS &&
                   isfinite(value)
               ? (float)value
               : absent;
}

static vec3s color_of(const Assimp *assimp, const struct aiMaterial *material, const char *key,
                      unsigned type, unsigned index, vec3s absent)
{
    ai_real values[4] = {0};
    unsigned count = 4;
    if (assimp->get_numbers(material, key, type, index, values, &count) != aiReturn_SUCCESS ||
        count < 3 || !isfinite(values[0] + values[1] + values[2])) {
        return absent;
    }
    return glms_vec3_clamp(vec3_of((float)values[0], (float)values[1], (float)values[2]), 0, 1);
}

static struct aiString name_of(const Assimp *assimp, const struct aiMaterial *material)
{
    struct aiString name = {0};
    assimp->get_string(material, AI_MATKEY_NAME, &name);
    return name;
}

/* aiTextureType_NONE if it has no such map. Assimp makes up names that start with $. */
static unsigned texture_type_of(const Assimp *assimp, const struct aiMaterial *material,
                                MapKind kind, struct aiString *file)
{
    for (size_t i = 0; i < COUNT_OF(SOURCES[kind]); i++) {
        if (SOURCES[kind][i] != aiTextureType_NONE &&
            assimp->get_string(material, _AI_MATKEY_TEXTURE_BASE, SOURCES[kind][i], 0, file) ==
                aiReturn_SUCCESS &&
            file->data[0] && file->data[0] != '$') {
            return SOURCES[kind][i];
        }
    }
    *file = (struct aiString){0};
    return aiTextureType_NONE;
}

/* A physically based material's base colour comes before a diffuse one, which is mostly missing or
 * a default there. Assimp knows Stingray's, and passes the others on as they are. */
static vec3s diffuse_of(const Assimp *assimp, const struct aiMaterial *material, vec3s absent)
{
    static const vec3s NONE = {{-1, -1, -1}};
    static const char *const COLORS_AND_WEIGHTS[][2] = {
        {"$raw.Maya|baseColor", "$raw.Maya|base"},
        {"$raw.3dsMax|Parameters|base_color", "$raw.3dsMax|Parameters|base_weight"},
        {"$raw.3dsMax|main|baseColor", ""},
        {"$raw.3dsMax|main|basecolor", ""},
    };
    for (size_t i = 0; i < COUNT_OF(COLORS_AND_WEIGHTS); i++) {
        const vec3s color = color_of(assimp, material, COLORS_AND_WEIGHTS[i][0], 0, 0, NONE);
        if (color.x >= 0) {
            return glms_vec3_scale(
                color,
                glm_clamp_zo(number_of(assimp, material, COLORS_AND_WEIGHTS[i][1], 0, 0, 1)));
        }
    }
    return color_of(assimp, material, AI_MATKEY_BASE_COLOR,
                    color_of(assimp, material, AI_MATKEY_COLOR_DIFFUSE, absent));
}

static vec3s emission_of(const Assimp *assimp, const struct aiMaterial *material)
{
    const vec3s standard =
        color_of(assimp, material, "$raw.Maya|emissionColor", 0, 0, glms_vec3_zero());
    const float weight = glm_clamp_zo(number_of(assimp, material, "$raw.Maya|emission", 0, 0, 0));
    return weight > 0 ? glms_vec3_scale(standard, weight)
                      : color_of(assimp, material, AI_MATKEY_COLOR_EMISSIVE, glms_vec3_zero());
}

/* Neither of the two that are turned round here is ever meant to make a thing vanish: Maya writes a
 * factor of 1 for every material. */
static float opacity_of(const HelperSource *source, const struct aiMaterial *material)
{
    const float factor = number_of(source->assimp, material, AI_MATKEY_TRANSPARENCYFACTOR, 0);
    const float opacity = glm_clamp_zo(
        number_of(source->assimp, material, AI_MATKEY_OPACITY, factor < 1 ? 1 - factor : 1));
    return source->inverts_transparency && opacity < 1 ? 1 - opacity : opacity;
}

static vec3s as_shown(const HelperSource *source, vec3s color)
{
    return source->has_linear_colors ? color_from_linear(vec3_widen(color)) : color;
}

Material helper_material_of(const HelperSource *source, const struct aiMaterial *material)
{
    const Assimp *assimp = source->assimp;
    Material own = material_default();
    struct aiString file;
    const struct aiString name = name_of(assimp, material);
    const bool is_invented =
        strcmp(name.data, AI_DEFAULT_MATERIAL_NAME) == 0 || strcmp(name.data, "%%%DEFAULT") == 0;
    if (is_invented &&
        texture_type_of(assimp, material, MAP_DIFFUSE, &file) == aiTextureType_NONE) {
        return own;
    }
    own.is_stand_in = false;
    own.diffuse = own.ambient = as_shown(source, diffuse_of(assimp, material, own.diffuse));
    own.emission = as_shown(source, emission_of(assimp, material));
    own.opacity = opacity_of(source, material);
    const float shininess = number_of(assimp, material, AI_MATKEY_SHININESS, 0);
    if (shininess >= 1) {
        own.shininess = glm_clamp(shininess, 8, LIMIT_SHININESS);
        own.specular = glms_vec3_scale(
            color_of(assimp, material, AI_MATKEY_COLOR_SPECULAR, glms_vec3_zero()),
            glm_clamp_zo(number_of(assimp, material, AI_MATKEY_SHININESS_STRENGTH, 1)));
    }
    return own;
}

unsigned helper_texcoord_set(const Assimp *assimp, const struct aiMaterial *material)
{
    struct aiString file;
    const float set = number_of(assimp, material, _AI_MATKEY_UVWSRC_BASE,
                                texture_type_of(assimp, material, MAP_DIFFUSE, &file), 0, 0);
    return set > 0 && set < AI_MAX_NUMBER_OF_TEXTURECOORDS ? (unsigned)set : 0;
}

/* Bare texels are sent as a TGA file, whose order of channels they have. */
void helper_send_image(FILE *stream, const struct aiTexture *texture)
{
    enum { HEADER_BYTES = 18, TRUE_COLOR = 2, FROM_TOP_WITH_ALPHA = 0x28 };
    const unsigned width = texture->mWidth;
    const unsigned height = texture->mHeight;
    const bool fits = width <= LIMIT_IMAGE_SIDE && height <= LIMIT_IMAGE_SIDE &&
                      width * height <= LIMIT_IMAGE_PIXELS;
    const size_t size = (size_t)width * height * sizeof *texture->pcData;
    uint8_t *file = height > 0 && fits ? malloc(HEADER_BYTES + size) : NULL;
    if (file) {
        const uint8_t header[HEADER_BYTES] = {[2] = TRUE_COLOR,       [12] = width & 0xFF,
                                              (uint8_t)(width >> 8),  height & 0xFF,
                                              (uint8_t)(height >> 8), 32,
                                              FROM_TOP_WITH_ALPHA};
        memcpy(file, header, sizeof header);
        memcpy(file + sizeof header, texture->pcData, size);
        parcel_put(stream, file, sizeof header + size);
    } else {
        parcel_put(stream, texture->pcData, height == 0 ? width : 0);
    }
    free(file);
}

static const char *bare_name(const char *path)
{
    const char *name = path_name(path);
    const char *backslash = strrchr(name, '\\');
    return backslash ? backslash + 1 : name;
}

/* Counting from 1; or 0. One is called "*0", or by the name that its file had. */
static size_t embedded_number(const struct aiScene *scene, const char *file)
{
    const size_t starred = *file == '*' ? strtoul(file + 1, NULL, 10) + 1 : 0;
    for (size_t i = 0; *file && i < scene->mNumTextures; i++) {
        if (starred == i + 1 ||
            span_is(span_of(bare_name(scene->mTextures[i]->mFilename.data)), bare_name(file))) {
            return i + 1;
        }
    }
    return 0;
}

static Wrap wrap_of(float mode)
{
    return mode == (float)aiTextureMapMode_Mirror ? WRAP_MIRROR
           : mode == (float)aiTextureMapMode_Wrap ? WRAP_REPEAT
                                                  : WRAP_CLAMP;
}

void helper_send_material(FILE *stream, const HelperSource *source, unsigned index)
{
    const Assimp *assimp = source->assimp;
    const struct aiScene *scene = source->scene;
    const struct aiMaterial *material = scene->mMaterials[index];
    AnswerMaterial sent = {.material = helper_material_of(source, material)};
    struct aiString files[MAP_KINDS];
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        const unsigned type = texture_type_of(assimp, material, kind, &files[kind]);
        Map *map = &sent.material.maps[kind];
        /* The diffuse map's alpha cuts already. */
        if (kind == MAP_OPACITY && strcmp(files[kind].data, files[MAP_DIFFUSE].data) == 0) {
            files[kind].data[0] = '\0';
        }
        *map = map_of(NULL);
        map->wraps[0] =
            wrap_of(number_of(assimp, material, _AI_MATKEY_MAPPINGMODE_U_BASE, type, 0, 0));
        map->wraps[1] =
            wrap_of(number_of(assimp, material, _AI_MATKEY_MAPPINGMODE_V_BASE, type, 0, 0));
        sent.embedded[kind] = embedded_number(scene, files[kind].data);
    }
    const struct aiString name = name_of(assimp, material);
    parcel_put(stream, &sent, sizeof sent);
    parcel_put_text(stream, sent.material.is_stand_in || !name.data[0] ? "default" : name.data);
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        parcel_put_text(stream, files[kind].data);
    }
}
