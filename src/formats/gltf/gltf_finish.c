/* The renderer adds the specular colour, times its map, times the lights' highlights and the
 * reflection map. So a finish comes down to choosing those three, and to taking from the diffuse
 * colour what is mirrored instead. */
#include "formats/gltf/gltf_finish.h"

#include "model/assets/images.h"

/* Anything rougher than this shows no reflection unless it is metal. */
static const float ROUGHEST_GLOSS = 0.5F;

/* A finish map, in a few figures. */
typedef struct Spread {
    Finish mean;
    float shiny_roughness; /* a mean in which the shiny parts count most */
    float most_mirrored;
    bool is_even;
} Spread;

/* The exponent whose highlight is as wide as that roughness gives. */
static float shininess_of(float roughness)
{
    const float alpha = fmaxf(roughness * roughness, 0.03F);
    return glm_clamp(0.5F / (alpha * alpha), 2, 500);
}

static float gloss_of(float roughness)
{
    return 1 - glm_smoothstep(0.1F, ROUGHEST_GLOSS, roughness);
}

static void give_studio(Material *material, Mirroring mirroring, Assets *assets)
{
    static const float FAINTEST = 0.04F;
    mirroring.metal_roughness = vec3_is_zero(mirroring.metal) ? 0 : mirroring.metal_roughness;
    mirroring.coat_roughness = mirroring.coat > FAINTEST ? mirroring.coat_roughness : 0;
    if (assets->has_studio &&
        (glms_vec3_max(mirroring.metal) > FAINTEST || mirroring.coat > FAINTEST)) {
        Map *map = &material->maps[MAP_REFLECTION];
        *map = map_of(assets_studio_map(assets, mirroring));
        map->wraps[0] = map->wraps[1] = WRAP_CLAMP;
    }
    material->mirrored_share = material->maps[MAP_REFLECTION].image ? material->mirrored_share : 0;
}

static float mirrored_share_of(const GltfFinish *finish)
{
    return finish->has_vertex_colors ? 0 : finish_mirrored_share(finish->even);
}

/* Car paint. The highlight is the coat's and white, so the metal's colour goes in the studio
 * itself, unless it comes from a map. */
static void apply_coated(const GltfFinish *finish, Material *material, Assets *assets)
{
    static const float SPECULAR = 0.9F;
    material->specular = glms_vec3_broadcast(SPECULAR);
    material->shininess = shininess_of(finish->coat_roughness);
    material->mirrored_share =
        material->maps[MAP_DIFFUSE].image ? 0 : SPECULAR * mirrored_share_of(finish);
    give_studio(material,
                (Mirroring){glms_vec3_scale(material->diffuse, material->mirrored_share / SPECULAR),
                            finish->even.roughness, finish->coat, finish->coat_roughness},
                assets);
}

static void apply_even(const GltfFinish *finish, Material *material, Assets *assets)
{
    const Finish even = finish->even;
    const float strength = finish_metal_highlight(even) + finish_plain_highlight(even);
    const bool is_metal = even.metalness >= 0.5F;
    material->specular = glms_vec3_scale(
        glms_vec3_lerp(glms_vec3_one(), material->diffuse, even.metalness), strength);
    material->shininess = shininess_of(even.roughness);
    const bool is_tinted_by_map = is_metal && !material_is_glass(material);
    if (is_tinted_by_map) {
        material->maps[MAP_SPECULAR] = material->maps[MAP_DIFFUSE];
    }
    const bool can_mirror = is_tinted_by_map || !material->maps[MAP_DIFFUSE].image;
    material->mirrored_share = can_mirror ? mirrored_share_of(finish) : 0;
    const float metal = material->mirrored_share > 0 ? material->mirrored_share / strength : 0;
    give_studio(material,
                (Mirroring){glms_vec3_broadcast(metal), even.roughness,
                            (1 - metal) * gloss_of(even.roughness), even.roughness},
                assets);
}

static Spread spread_of(const Image *image)
{
    enum { SAMPLES_A_SIDE = 61, SAMPLES = SAMPLES_A_SIDE * SAMPLES_A_SIDE };
    static const float EVEN_WITHIN = 0.1F;
    Spread spread = {.most_mirrored = 0};
    Finish low = {1, 1};
    Finish high = {0, 0};
    float weights = FLT_MIN;
    for (int i = 0; i < SAMPLES; i++) {
        const uint8_t *texel =
            image_texel(image, i % SAMPLES_A_SIDE * image->width / SAMPLES_A_SIDE,
                        i / SAMPLES_A_SIDE * image->height / SAMPLES_A_SIDE);
        const Finish own = {(float)texel[0] / UINT8_MAX, (float)texel[1] / UINT8_MAX};
        const float weight = glm_pow2(finish_metal_highlight(own) + finish_plain_highlight(own));
        spread.mean.metalness += own.metalness / SAMPLES;
        spread.mean.roughness += own.roughness / SAMPLES;
        spread.shiny_roughness += weight * own.roughness;
        weights += weight;
        spread.most_mirrored = fmaxf(spread.most_mirrored, finish_mirrored_share(own));
        low = (Finish){fminf(low.metalness, own.metalness), fminf(low.roughness, own.roughness)};
        high = (Finish){fmaxf(high.metalness, own.metalness), fmaxf(high.roughness, own.roughness)};
    }
    spread.shiny_roughness /= weights;
    spread.mean = (Finish){fminf(spread.mean.metalness, 1), fminf(spread.mean.roughness, 1)};
    spread.is_even = high.metalness - low.metalness < EVEN_WITHIN &&
                     high.roughness - low.roughness < EVEN_WITHIN;
    return spread;
}

static Map blended(const GltfFinish *finish, const Image *color, Blend blend, Assets *assets)
{
    Map map = finish->map;
    map.image = color ? assets_blend_images(assets, color, finish->map.image, blend) : NULL;
    return map;
}

/* One studio has to serve all of the map. It is as blurred as suits the shiny parts, and the rough
 * ones take less of it. */
static void apply_mapped(const GltfFinish *finish, Spread spread, Material *material,
                         Assets *assets)
{
    static const float LEAST_MIRRORED = 0.15F;
    Map *diffuse = &material->maps[MAP_DIFFUSE];
    const Image *white = assets_white_image(assets);
    const Image *color = diffuse->image ? diffuse->image : white;
    const bool mirrors = assets->has_studio && spread.most_mirrored > LEAST_MIRRORED &&
                         !finish->has_vertex_colors &&
                         (!diffuse->image || maps_lie_alike(diffuse, &finish->map));
    const Map unmirrored = blended(finish, mirrors ? color : NULL, BLEND_UNMIRRORED, assets);
    const float roughness = spread.shiny_roughness;
    material->shininess = shininess_of(roughness);
    if (!unmirrored.image) {
        material->specular =
            glms_vec3_lerp(glms_vec3_one(), material->diffuse, spread.mean.metalness);
        material->maps[MAP_SPECULAR] = blended(finish, white, BLEND_GLOSS, assets);
        give_studio(material, (Mirroring){.coat = gloss_of(roughness), .coat_roughness = roughness},
                    assets);
        return;
    }
    material->specular = material->diffuse;
    material->maps[MAP_SPECULAR] = blended(finish, color, BLEND_MIRRORED, assets);
    material->undarkened = color;
    *diffuse = diffuse->image ? *diffuse : unmirrored;
    diffuse->image = unmirrored.image;
    give_studio(material, (Mirroring){.metal = glms_vec3_one(), .metal_roughness = roughness},
                assets);
}

void gltf_finish_apply(GltfFinish finish, Material *material, Assets *assets)
{
    static const float THINNEST_COAT = 0.2F;
    finish.coat = assets->has_studio ? finish.coat : 0;
    if (finish.map.image && !assets->is_never_drawn) {
        assets_develop(assets, finish.map.image);
        const Spread spread = spread_of(finish.map.image);
        finish.even = spread.mean;
        if (!spread.is_even && (finish.coat < THINNEST_COAT || spread.mean.metalness > 0.1F)) {
            apply_mapped(&finish, spread, material, assets);
            return;
        }
    }
    /* One reflection cannot be both tinted by a map and white. */
    const bool is_mapped_metal = material->maps[MAP_DIFFUSE].image && finish.even.metalness >= 0.5F;
    (finish.coat < THINNEST_COAT || is_mapped_metal ? apply_even : apply_coated)(&finish, material,
                                                                                 assets);
}
