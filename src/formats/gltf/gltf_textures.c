#include "formats/gltf/gltf_textures.h"

#include "formats/gltf/gltf_buffers.h"
#include "model/assets/images.h"

#include <stdlib.h>

enum { NEAREST = 9728, LINEAR = 9729, CLAMP_TO_EDGE = 33071, MIRRORED_REPEAT = 33648 };

TexturePlacement gltf_texture_placement(const Gltf *gltf, GltfItem reference)
{
    const GltfItem transform = gltf_extension(reference, "KHR_texture_transform");
    TexturePlacement placement = {
        .set = gltf_size(gltf, transform, "texCoord", gltf_size(gltf, reference, "texCoord", 0)),
        .scale = {1, 1},
        .radians = gltf_number(gltf, transform, "rotation", 0)};
    gltf_numbers(gltf, transform, "offset", placement.offset, 2);
    gltf_numbers(gltf, transform, "scale", placement.scale, 2);
    return placement;
}

bool texture_placements_equal(const TexturePlacement *a, const TexturePlacement *b)
{
    bool are_equal = a->set == b->set && a->radians == b->radians;
    for (size_t i = 0; i < 2; i++) {
        are_equal &= a->offset[i] == b->offset[i] && a->scale[i] == b->scale[i];
    }
    return are_equal;
}

vec2s texture_placement_apply(const TexturePlacement *placement, double u, double v)
{
    const double cosine = placement->radians == 0 ? 1 : cos(placement->radians);
    const double sine = placement->radians == 0 ? 0 : sin(placement->radians);
    u *= placement->scale[0];
    v *= placement->scale[1];
    return draft_checked_texcoord(placement->offset[0] + cosine * u + sine * v,
                                  1 - (placement->offset[1] - sine * u + cosine * v));
}

/* False if no scale and offset lead from the leader's coordinates to this texture's. */
static bool follow_leader(const TexturePlacement *own, const TexturePlacement *leader, Map *map)
{
    double ratios[2];
    for (size_t i = 0; i < 2; i++) {
        ratios[i] = own->scale[i] == leader->scale[i] ? 1 : own->scale[i] / leader->scale[i];
    }
    if (own->set != leader->set || own->radians != leader->radians ||
        !(fabs(ratios[0]) + fabs(ratios[1]) < 1e9) ||
        (own->radians != 0 && ratios[0] != ratios[1])) {
        return false;
    }
    map->scale = (vec2s){{(float)ratios[0], (float)ratios[1]}};
    map->offset = draft_checked_texcoord(own->offset[0] - ratios[0] * leader->offset[0],
                                         1 - own->offset[1] - ratios[1] * (1 - leader->offset[1]));
    return true;
}

static const Image *image_of(const Gltf *gltf, GltfItem image, ImageRecipe recipe)
{
    const Place place = {gltf->draft->path, 0};
    Report *report = gltf->draft->report;
    const char *uri = gltf_text(image, "uri");
    const char *why = "it has neither a 'uri' nor a 'bufferView'";
    Span bytes;
    Bytes decoded;
    Path found;
    if (gltf_member(image, "bufferView").json) {
        return gltf_view(gltf, gltf_link(gltf, image, "bufferView", GLTF_VIEWS), &bytes)
                   ? assets_embedded_image(gltf->assets, bytes, image.index, recipe, place, report)
                   : NULL;
    }
    if (*uri && !gltf_is_data_uri(uri)) {
        return gltf_find_file(gltf, uri, &found)
                   ? assets_image(gltf->assets, found.text, recipe, place, report)
                   : assets_find_image(gltf->assets, span_of(uri), recipe, place, report);
    }
    if (!*uri || !gltf_decode_data_uri(uri, &decoded, &why)) {
        report_warning(report, place, "cannot use images[%zu]: %s", image.index, why);
        return NULL;
    }
    const Image *result =
        assets_embedded_image(gltf->assets, (Span){decoded.data, decoded.data + decoded.size},
                              image.index, recipe, place, report);
    free(decoded.data);
    return result;
}

/* The image that every reader can use. Failing that, one in a format that we may not decode is
 * still tried, for the warning that names it. */
static GltfItem plain_source_of(const Gltf *gltf, GltfItem texture)
{
    GltfItem source = gltf_member(texture, "source");
    for (GltfItem other = gltf_first(gltf_member(texture, "extensions"));
         other.json && !source.json; other = gltf_next(other)) {
        source = gltf_member(other, "source");
    }
    return gltf_follow(gltf, source, GLTF_IMAGES);
}

static const Image *best_image_of(const Gltf *gltf, GltfItem texture, ImageRecipe recipe)
{
    const GltfItem plain = plain_source_of(gltf, texture);
#ifdef WEBP_LIBRARY
    const GltfItem webp =
        gltf_link(gltf, gltf_extension(texture, "EXT_texture_webp"), "source", GLTF_IMAGES);
    const Image *image = webp.json && webp.json != plain.json ? image_of(gltf, webp, recipe) : NULL;
    /* A large one is not decoded until it is needed, and by then it would be too late. */
    assets_develop(gltf->assets, image);
    if (image && !(image->original && image->original->is_blank)) {
        return image;
    }
#endif
    return image_of(gltf, plain, recipe);
}

static Wrap wrap_of(size_t mode)
{
    return mode == CLAMP_TO_EDGE ? WRAP_CLAMP : mode == MIRRORED_REPEAT ? WRAP_MIRROR : WRAP_REPEAT;
}

Map gltf_texture_map(const Gltf *gltf, GltfItem reference, const TexturePlacement *leader,
                     ImageRecipe recipe)
{
    const GltfItem texture = gltf_link(gltf, reference, "index", GLTF_TEXTURES);
    const GltfItem sampler = gltf_link(gltf, texture, "sampler", GLTF_SAMPLERS);
    const TexturePlacement own = gltf_texture_placement(gltf, reference);
    Map map = map_of(NULL);
    if (!plain_source_of(gltf, texture).json) {
        return map;
    }
    if (!follow_leader(&own, leader, &map)) {
        report_warning(gltf->draft->report, (Place){gltf->draft->path, 0},
                       "materials[%zu]: its %.40s is left out, since it has other coordinates than "
                       "its first texture",
                       reference.index, reference.json->string);
        return map;
    }
    const size_t filter = gltf_size(gltf, sampler, "magFilter", 0);
    recipe.magnifying = filter == NEAREST  ? MAGNIFY_SHARP
                        : filter == LINEAR ? MAGNIFY_SMOOTH
                                           : MAGNIFY_AUTO;
    map.wraps[0] = wrap_of(gltf_size(gltf, sampler, "wrapS", 0));
    map.wraps[1] = wrap_of(gltf_size(gltf, sampler, "wrapT", 0));
    map.image = best_image_of(gltf, texture, recipe);
    return map;
}
