#include "formats/assimp/assimp.h"

#include "formats/assimp/answer.h"
#include "model/assets/images.h"

#include <stdlib.h>

typedef ARRAY(Span) Images;

bool assimp_is_built_in(void)
{
#ifdef ASSIMP_LIBRARY
    return true;
#else
    return false;
#endif
}

#define TAKE_LIST(list)                                                                  \
    (parcel_take(rest, &block) && span_length(block) % sizeof *draft->list.items == 0 && \
     (span_is_empty(block) ||                                                            \
      ARRAY_APPEND(&draft->list, block.start, span_length(block) / sizeof *draft->list.items)))

/* The helper's memory may have been spoiled, so all that the repairs take on trust is checked. */
static bool take_geometry(Span *rest, const AnswerHeader *header, Draft *draft)
{
    Span block;
    bool is_sound = TAKE_LIST(positions) && TAKE_LIST(colors) && TAKE_LIST(normals) &&
                    TAKE_LIST(texcoords) && TAKE_LIST(corners) && TAKE_LIST(elements) &&
                    draft->colors.count <= draft->positions.count;
    for (size_t i = 0; is_sound && i < draft->elements.count; i++) {
        const Element *element = &draft->elements.items[i];
        is_sound = element->primitive < PRIMITIVE_KINDS && element->material < header->materials &&
                   element->group <= header->groups &&
                   (uint64_t)element->first_corner + element->corner_count <= draft->corners.count;
    }
    for (size_t i = 0; is_sound && i < header->groups; i++) {
        unsigned group = 0;
        is_sound =
            parcel_take(rest, &block) && draft_find_group(draft, block, &group) && group == i + 1;
    }
    return is_sound;
}

static bool take_maps(Span *rest, const AnswerMaterial *sent, const Images *images,
                      const Draft *draft, Assets *assets, Material *material)
{
    const Place place = {draft->path, 0};
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        const ImageRecipe recipe = image_recipe_plain(map_image_use(kind));
        const size_t number = sent->embedded[kind];
        Map map = sent->material.maps[kind];
        map.is_on_second_set = false;
        Span name;
        if (!parcel_take(rest, &name) || number > images->count || map.wraps[0] > WRAP_MIRROR ||
            map.wraps[1] > WRAP_MIRROR) {
            return false;
        }
        material->maps[kind] = map_with_image(
            map, number > 0 ? assets_embedded_image(assets, images->items[number - 1], number - 1,
                                                    recipe, place, draft->report)
                 : span_is_empty(name)
                     ? NULL
                     : assets_find_image(assets, name, recipe, place, draft->report));
        /* The map takes the place of its colour, which without it would make all of the thing glow.
         */
        if (kind == MAP_EMISSION && (number > 0 || !span_is_empty(name))) {
            material->emission = glms_vec3_broadcast(material->maps[kind].image ? 1 : 0);
        }
    }
    return true;
}

static bool take_material(Span *rest, const Images *images, Draft *draft, Assets *assets)
{
    AnswerMaterial sent;
    Span name;
    if (!parcel_take_exactly(rest, &sent, sizeof sent) || !parcel_take(rest, &name) ||
        !draft_add_material(draft, name)) {
        return false;
    }
    Material *material = &draft->materials.items[draft->materials.count - 1];
    char *own_name = material->name;
    *material = sent.material;
    material->name = own_name;
    material->undarkened = NULL;
    if (!take_maps(rest, &sent, images, draft, assets, material)) {
        return false;
    }
    /* In these formats a map takes the place of its colour. */
    if (material->maps[MAP_DIFFUSE].image) {
        material->diffuse = material->ambient = glms_vec3_one();
    }
    return true;
}

static bool take_model(Span rest, Draft *draft, Assets *assets)
{
    AnswerHeader header;
    Images images = {0};
    Span block;
    bool going = parcel_take_exactly(&rest, &header, sizeof header) &&
                 header.up.axis <= UP_MINUS_Z && header.up.evidence < UP_BY_REQUEST &&
                 take_geometry(&rest, &header, draft);
    for (size_t i = 0; going && i < header.images; i++) {
        going = parcel_take(&rest, &block) && ARRAY_PUSH(&images, block);
    }
    for (size_t i = 0; going && i < header.files; i++) {
        Path path;
        going = parcel_take(&rest, &block) && path_join(&path, span_of(""), block) &&
                (sources_include(&assets->sources, path.text) ||
                 sources_add(&assets->sources, path.text));
    }
    for (size_t i = 0; going && i < header.materials; i++) {
        going = take_material(&rest, &images, draft, assets);
    }
    for (size_t i = 0; going && i < header.warnings; i++) {
        Warning warning;
        going = parcel_take_exactly(&rest, &warning, sizeof warning);
        if (going) {
            report_adopt_warning(draft->report, &warning);
        }
    }
    free(images.items);
    if (going && header.is_animated) {
        report_warning(draft->report, (Place){draft->path, 0},
                       "its animation is not played; it stays at rest");
    }
    draft->up = going ? header.up : draft->up;
    return going;
}

bool assimp_read_named(const char *format, Draft *draft, Assets *assets)
{
    const Archive *archive = assets->finder.archive;
    const ArchiveEntry *entry = archive ? archive_entry(archive, draft->path) : NULL;
    if (!assimp_is_built_in()) {
        return report_error(draft->report, (Place){draft->path, 0},
                            "%s needs Assimp, which this build lacks; export the model as glTF, or "
                            "on Debian install libassimp-dev and build again",
                            format);
    }
    char request[2 * LIMIT_PATH_BYTES];
    const int length = snprintf(request, sizeof request, "%s%c%s", draft->path, '\0',
                                archive ? archive->path : "");
    const Errand errand = {ASSIMP_HELPER_OPTION,
                           format,
                           "Assimp",
                           {request, request + size_min((size_t)length, sizeof request - 1)},
                           (double)(entry ? entry->size : file_stamp(draft->path).size)};
    Bytes answer;
    Span rest;
    const bool is_read =
        errand_run(errand, draft, &answer, &rest) &&
        (take_model(rest, draft, assets) ||
         draft_cannot_read(draft, "Assimp's answer is damaged, or memory has run out"));
    free(answer.data);
    return is_read;
}
