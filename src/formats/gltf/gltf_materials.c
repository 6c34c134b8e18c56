#include "formats/gltf/gltf_materials.h"

#include "model/assets/images.h"

/* Even the clearest glass has to show. */
static const float MOST_TRANSMITTED = 0.75F;

typedef struct Reader {
    const Gltf *gltf;
    GltfItem item;
    GltfLook *look;
    Material *material;
} Reader;

static float share_of(const Reader *reader, GltfItem item, const char *key, double absent)
{
    return (float)fmin(fmax(gltf_number(reader->gltf, item, key, absent), 0), 1);
}

static Map map_for(const Reader *reader, GltfItem item, const char *key, ImageRecipe recipe)
{
    return gltf_texture_map(reader->gltf, gltf_member(item, key), &reader->look->leader, recipe);
}

/* The exponent whose highlight is as wide as that roughness gives. */
static float shininess_of(float roughness)
{
    const float alpha = fmaxf(roughness * roughness, 0.03F);
    return glm_clamp(0.5F / (alpha * alpha), 2, 500);
}

static void read_color(const Reader *reader, GltfItem model, const char *factor_key,
                       const char *texture_key)
{
    Material *material = reader->material;
    const Span mode = span_of(gltf_text(reader->item, "alphaMode"));
    double factor[4] = {1, 1, 1, 1};
    gltf_numbers(reader->gltf, model, factor_key, factor, 4);
    const float alpha = (float)fmin(fmax(factor[3], 0), 1);
    const float cutoff = (float)gltf_number(reader->gltf, reader->item, "alphaCutoff", 0.5);
    reader->look->base = (Precise3){{factor[0], factor[1], factor[2]}};
    reader->look->is_blended = span_is(mode, "BLEND");
    material->diffuse = material->ambient = color_from_linear(reader->look->base);

    ImageRecipe recipe =
        image_recipe_plain(reader->look->is_blended ? IMAGE_AS_DIFFUSE : IMAGE_AS_COLOR);
    material->opacity = reader->look->is_blended ? alpha : 1;
    if (span_is(mode, "MASK") && cutoff > 0) {
        recipe = (ImageRecipe){.use = IMAGE_AS_CUT_OUT,
                               .base = fminf(cutoff / fmaxf(alpha, FLT_MIN), 1)};
        material->opacity = alpha >= cutoff ? 1 : 0;
    }
    material->maps[MAP_DIFFUSE] = map_for(reader, model, texture_key, recipe);
}

/* A metal is all reflection, and there is nothing here for it to reflect. So it keeps its colour as
 * a diffuse one, and shows itself by a strong highlight of that colour. */
static void read_metal_and_roughness(const Reader *reader, GltfItem model)
{
    static const float USUAL_TEXEL = 0.55F;
    Material *material = reader->material;
    const float metalness = share_of(reader, model, "metallicFactor", 1);
    const float roughness = share_of(reader, model, "roughnessFactor", 1);
    read_color(reader, model, "baseColorFactor", "baseColorTexture");
    material->maps[MAP_SPECULAR] =
        map_for(reader, model, "metallicRoughnessTexture",
                (ImageRecipe){.use = IMAGE_AS_GLOSS, .base = metalness, .gain = roughness});
    const vec3s tint = glms_vec3_lerp(glms_vec3_one(), material->diffuse, metalness);
    if (material->maps[MAP_SPECULAR].image) {
        material->specular = tint;
        material->shininess = shininess_of(USUAL_TEXEL * roughness);
        return;
    }
    material->specular = glms_vec3_scale(tint, highlight_strength(metalness, roughness));
    material->shininess = shininess_of(roughness);
    if (metalness >= 0.5F && !reader->look->is_blended) {
        material->maps[MAP_SPECULAR] = material->maps[MAP_DIFFUSE];
    }
}

static bool lie_alike(const Map *a, const Map *b)
{
    return glms_vec2_eqv(a->scale, b->scale) && glms_vec2_eqv(a->offset, b->offset);
}

/* Here a metal's diffuse colour is black, so it takes its specular one. */
static void read_specular_and_gloss(const Reader *reader, GltfItem model)
{
    static const float BRIGHTEST_NON_METAL = 0.35F;
    Material *material = reader->material;
    Map *maps = material->maps;
    const float gloss = share_of(reader, model, "glossinessFactor", 1);
    Precise3 factor = {{1, 1, 1}};
    gltf_numbers(reader->gltf, model, "specularFactor", factor.raw, 3);
    const vec3s specular = color_from_linear(factor);
    read_color(reader, model, "diffuseFactor", "diffuseTexture");
    maps[MAP_SPECULAR] =
        map_for(reader, model, "specularGlossinessTexture", image_recipe_plain(IMAGE_AS_COLOR));
    material->specular = glms_vec3_scale(specular, 0.2F + 0.8F * gloss);
    material->shininess = shininess_of(1 - gloss * (maps[MAP_SPECULAR].image ? 0.6F : 1));
    if (maps[MAP_SPECULAR].image && maps[MAP_DIFFUSE].image &&
        lie_alike(&maps[MAP_SPECULAR], &maps[MAP_DIFFUSE]) &&
        glms_vec3_max(specular) > BRIGHTEST_NON_METAL) {
        const Image *both = assets_blend_images(reader->gltf->assets, maps[MAP_DIFFUSE].image,
                                                maps[MAP_SPECULAR].image, BLEND_METAL);
        maps[MAP_DIFFUSE].image = both ? both : maps[MAP_DIFFUSE].image;
    } else if (!maps[MAP_DIFFUSE].image && glms_vec3_max(specular) > BRIGHTEST_NON_METAL &&
               glms_vec3_max(material->diffuse) < glms_vec3_max(specular) / 2) {
        material->diffuse = material->ambient =
            glms_vec3_maxv(material->diffuse, glms_vec3_scale(specular, 0.85F));
        maps[MAP_DIFFUSE] = maps[MAP_SPECULAR];
    }
}

static void read_emission(const Reader *reader)
{
    Material *material = reader->material;
    Map *map = &material->maps[MAP_EMISSION];
    Precise3 factor = {{0}};
    gltf_numbers(reader->gltf, reader->item, "emissiveFactor", factor.raw, 3);
    const double strength =
        gltf_number(reader->gltf, gltf_extension(reader->item, "KHR_materials_emissive_strength"),
                    "emissiveStrength", 1);
    material->emission = color_from_linear(precise_scale(factor, strength));
    if (vec3_is_zero(material->emission)) {
        return;
    }
    *map = map_for(reader, reader->item, "emissiveTexture", image_recipe_plain(IMAGE_AS_COLOR));
    if (!map->image && gltf_member(reader->item, "emissiveTexture").json) {
        material->emission = glms_vec3_zero(); /* or all of it would glow */
    } else if (!map->image && material->maps[MAP_DIFFUSE].image) {
        *map =
            map_of(assets_white_image(reader->gltf->assets)); /* or the diffuse map would tint it */
    }
}

/* An ambient map stands in for the diffuse one, so it has to hold both. Occlusion is often laid out
 * on coordinates of its own, and is then slight enough to lose without a word. */
static void read_occlusion(const Reader *reader)
{
    const GltfItem reference = gltf_member(reader->item, "occlusionTexture");
    const Map *diffuse = &reader->material->maps[MAP_DIFFUSE];
    if (!reference.json || reader->look->has_vertex_colors ||
        reader->gltf->assets->is_never_drawn ||
        gltf_texture_placement(reader->gltf, reference).set != reader->look->leader.set) {
        return;
    }
    Map map = map_for(reader, reader->item, "occlusionTexture",
                      (ImageRecipe){.use = IMAGE_AS_OCCLUSION,
                                    .gain = share_of(reader, reference, "strength", 1)});
    if (map.image && diffuse->image) {
        map.image =
            lie_alike(&map, diffuse)
                ? assets_blend_images(reader->gltf->assets, diffuse->image, map.image, BLEND_SHADE)
                : NULL;
    }
    reader->material->maps[MAP_AMBIENT] = map;
}

static void read_transmission(const Reader *reader)
{
    Material *material = reader->material;
    const GltfItem extension = gltf_extension(reader->item, "KHR_materials_transmission");
    const float passed = MOST_TRANSMITTED * share_of(reader, extension, "transmissionFactor", 0);
    if (passed > 0 && !material_mask(material)) {
        material->maps[MAP_OPACITY] = map_for(
            reader, extension, "transmissionTexture",
            (ImageRecipe){.use = IMAGE_AS_OPACITY, .channel = 'r', .base = 1, .gain = -passed});
    }
    material->opacity *= material->maps[MAP_OPACITY].image ? 1 : 1 - passed;
    material->is_one_sided &= passed == 0;
}

static GltfItem leading_texture(GltfItem item, GltfItem model)
{
    const GltfItem candidates[] = {
        gltf_member(model, "baseColorTexture"),
        gltf_member(model, "diffuseTexture"),
        gltf_member(item, "emissiveTexture"),
        gltf_member(item, "normalTexture"),
        gltf_member(model, "metallicRoughnessTexture"),
        gltf_member(model, "specularGlossinessTexture"),
        gltf_member(gltf_extension(item, "KHR_materials_transmission"), "transmissionTexture"),
        gltf_member(item, "occlusionTexture")};
    size_t first = 0;
    while (first + 1 < COUNT_OF(candidates) && !candidates[first].json) {
        first++;
    }
    return candidates[first];
}

static void read_terms(const Reader *reader)
{
    const GltfItem item = reader->item;
    Material *material = reader->material;
    const GltfItem glossy = gltf_extension(item, "KHR_materials_pbrSpecularGlossiness");
    const GltfItem metallic = gltf_member(item, "pbrMetallicRoughness");
    material->unlit = gltf_extension(item, "KHR_materials_unlit").json != NULL;
    const GltfItem leader =
        leading_texture(item, glossy.json && !material->unlit ? glossy : metallic);
    reader->look->leader = gltf_texture_placement(reader->gltf, leader);
    reader->look->is_textured = leader.json != NULL;
    if (material->unlit) {
        read_color(reader, metallic, "baseColorFactor", "baseColorTexture");
        return;
    }
    if (glossy.json) {
        read_specular_and_gloss(reader, glossy);
    } else {
        read_metal_and_roughness(reader, metallic);
    }
    material->maps[MAP_BUMP] =
        map_for(reader, item, "normalTexture", image_recipe_plain(IMAGE_AS_NORMALS));
    material->maps[MAP_BUMP].strength = (float)fmin(
        fmax(gltf_number(reader->gltf, gltf_member(item, "normalTexture"), "scale", 1), -100), 100);
    read_emission(reader);
    read_occlusion(reader);
    read_transmission(reader);
}

bool gltf_read_material(const Gltf *gltf, GltfItem item, GltfLook *look)
{
    Draft *draft = gltf->draft;
    char numbered[32];
    snprintf(numbered, sizeof numbered, "material %zu", item.index);
    const char *name = *gltf_text(item, "name") ? gltf_text(item, "name") : numbered;
    *look = (GltfLook){.is_read = true,
                       .material = (uint32_t)draft->materials.count,
                       .base = {{1, 1, 1}},
                       .has_vertex_colors = look->has_vertex_colors,
                       .leader = {.scale = {1, 1}}};
    if (!draft_add_material(draft, span_of(item.json ? name : "default"))) {
        return false;
    }
    if (item.json) {
        Material *material = &draft->materials.items[look->material];
        material->is_stand_in = false;
        material->colors_tint_map = true;
        material->is_one_sided = !gltf_flag(item, "doubleSided");
        read_terms(&(Reader){gltf, item, look, material});
    }
    return gltf_is_sound(gltf);
}
