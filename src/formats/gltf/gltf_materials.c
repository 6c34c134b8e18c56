#include "formats/gltf/gltf_materials.h"

#include "formats/gltf/gltf_finish.h"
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
    const bool is_blended = span_is(mode, "BLEND");
    reader->look->cutoff = span_is(mode, "MASK") && cutoff > 0 ? cutoff / fmaxf(alpha, FLT_MIN) : 0;
    reader->look->has_vertex_alpha &= is_blended || reader->look->cutoff > 0;
    material->diffuse = material->ambient = color_from_linear(reader->look->base);

    ImageRecipe recipe = image_recipe_plain(is_blended ? IMAGE_AS_DIFFUSE : IMAGE_AS_COLOR);
    material->opacity = is_blended ? alpha : 1;
    if (span_is(mode, "MASK") && cutoff > 0) {
        recipe = (ImageRecipe){.use = IMAGE_AS_CUT_OUT,
                               .base = fminf(cutoff / fmaxf(alpha, FLT_MIN), 1)};
        material->opacity = alpha >= cutoff ? 1 : 0;
    }
    material->maps[MAP_DIFFUSE] = map_for(reader, model, texture_key, recipe);
}

static GltfFinish read_metal_and_roughness(const Reader *reader, GltfItem model)
{
    const Finish even = {share_of(reader, model, "metallicFactor", 1),
                         share_of(reader, model, "roughnessFactor", 1)};
    const ImageRecipe recipe = {
        .use = IMAGE_AS_FINISH, .base = even.metalness, .gain = even.roughness};
    read_color(reader, model, "baseColorFactor", "baseColorTexture");
    return (GltfFinish){.even = even,
                        .map = map_for(reader, model, "metallicRoughnessTexture", recipe)};
}

/* Here a metal's diffuse colour is black, so its base colour is its specular one. */
static GltfFinish read_specular_and_gloss(const Reader *reader, GltfItem model)
{
    static const char TEXTURE[] = "specularGlossinessTexture";
    Material *material = reader->material;
    Map *diffuse = &material->maps[MAP_DIFFUSE];
    const float gloss = share_of(reader, model, "glossinessFactor", 1);
    Precise3 factor = {{1, 1, 1}};
    gltf_numbers(reader->gltf, model, "specularFactor", factor.raw, 3);
    const vec3s specular = color_from_linear(factor);
    const ImageRecipe recipe = {
        .use = IMAGE_AS_GLOSSY_FINISH, .base = glms_vec3_max(specular), .gain = gloss};
    read_color(reader, model, "diffuseFactor", "diffuseTexture");
    GltfFinish finish = {.even = {finish_metalness_of(recipe.base), 1 - gloss},
                         .map = map_for(reader, model, TEXTURE, recipe)};

    const bool may_be_metal = finish.even.metalness > 0;
    const Map tint = may_be_metal && finish.map.image
                         ? map_for(reader, model, TEXTURE, image_recipe_plain(IMAGE_AS_COLOR))
                         : map_of(NULL);
    if (tint.image && diffuse->image && maps_lie_alike(&tint, diffuse)) {
        const Image *both =
            assets_blend_images(reader->gltf->assets, diffuse->image, tint.image, BLEND_METAL);
        diffuse->image = both ? both : diffuse->image;
    } else if (may_be_metal && !diffuse->image &&
               glms_vec3_max(material->diffuse) < recipe.base / 2) {
        material->diffuse = material->ambient =
            glms_vec3_maxv(material->diffuse, glms_vec3_scale(specular, 0.85F));
        *diffuse = tint;
    } else if (!finish.map.image) {
        finish.even.metalness = 0; /* a bright diffuse colour beside a factor that was left at 1 */
    }
    return finish;
}

static void read_finish(const Reader *reader, GltfFinish finish)
{
    const GltfItem coat = gltf_extension(reader->item, "KHR_materials_clearcoat");
    finish.coat = share_of(reader, coat, "clearcoatFactor", 0);
    finish.coat_roughness = share_of(reader, coat, "clearcoatRoughnessFactor", 0);
    finish.has_vertex_colors = reader->look->has_vertex_colors;
    gltf_finish_apply(finish, reader->material, reader->gltf->assets);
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

/* An ambient map stands in for the diffuse one, so it has to hold both. If it lies otherwise than
 * that, it gets the second set of coordinates instead, which glass goes without. */
static void read_occlusion(const Reader *reader)
{
    const Gltf *gltf = reader->gltf;
    GltfLook *look = reader->look;
    Material *material = reader->material;
    const GltfItem reference = gltf_member(reader->item, "occlusionTexture");
    if (!reference.json || gltf->assets->is_never_drawn) {
        return;
    }
    const Map *diffuse = &material->maps[MAP_DIFFUSE];
    const TexturePlacement own = gltf_texture_placement(gltf, reference);
    const ImageRecipe recipe = {.use = IMAGE_AS_OCCLUSION,
                                .gain = share_of(reader, reference, "strength", 1)};
    const bool is_apart = look->has_vertex_colors || !texture_placements_equal(&own, &look->leader);
    if (is_apart && (material_is_glass(material) || look->has_vertex_alpha)) {
        return;
    }
    Map map = gltf_texture_map(gltf, reference, &own, recipe);
    map.is_on_second_set = look->has_second_set = is_apart && map.image;
    look->second = own;
    if (!is_apart && map.image && diffuse->image) {
        map.image = assets_blend_images(gltf->assets, diffuse->image, map.image, BLEND_SHADE);
    }
    material->maps[MAP_AMBIENT] = map;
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
    read_finish(reader, glossy.json ? read_specular_and_gloss(reader, glossy)
                                    : read_metal_and_roughness(reader, metallic));
    material->maps[MAP_BUMP] =
        map_for(reader, item, "normalTexture", image_recipe_plain(IMAGE_AS_NORMALS));
    material->maps[MAP_BUMP].strength = (float)fmin(
        fmax(gltf_number(reader->gltf, gltf_member(item, "normalTexture"), "scale", 1), -100), 100);
    read_emission(reader);
    read_transmission(reader);
    read_occlusion(reader);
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
                       .has_vertex_alpha = look->has_vertex_alpha && item.json,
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
        look->opacity = material->opacity;
        material->has_vertex_alpha = look->has_vertex_alpha;
    }
    return gltf_is_sound(gltf);
}
