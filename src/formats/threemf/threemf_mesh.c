#include "formats/threemf/threemf_mesh.h"

#include "formats/threemf/baking.h"

#include <stdlib.h>

typedef struct Copier {
    Palette *palette;
    const MeshCopy *copy;
    bool is_mirrored;
    uint32_t *position_of; /* by vertex: in the draft, counting from 1; or 0 */
    uint32_t cached_id;    /* neighbours mostly share their group of properties */
    ThreeMfResource *cached;
} Copier;

/* It has none if neither it nor its object names a property. */
static void find_layers(Copier *copier, const ThreeMfTriangle *triangle, Layers *layers)
{
    const ThreeMfPart *part = copier->copy->part;
    const ThreeMfResource *object = copier->copy->object;
    const bool has_own = triangle->properties[0] != THREEMF_NONE;
    const uint32_t id =
        has_own && triangle->group != THREEMF_NONE ? triangle->group : object->group;
    const uint32_t objects = object->property == THREEMF_NONE ? 0 : object->property;
    uint32_t places[3] = {has_own ? triangle->properties[0] : objects};
    for (size_t c = 1; c < 3; c++) {
        places[c] = triangle->properties[c] != THREEMF_NONE ? triangle->properties[c] : places[0];
    }
    if (id != copier->cached_id) {
        copier->cached_id = id;
        copier->cached = threemf_resource(part, id);
    }
    layers->count = 0;
    if (id != THREEMF_NONE && !layers_find(part, copier->cached, places, layers)) {
        report_warning(copier->palette->draft->report, (Place){part->path, triangle->line},
                       "the triangle's property is not in the file; shown grey");
        layers->count = 0;
    }
}

/* A slicer's paint comes before the file's properties, and those before the part's filament. */
static bool choose_coat(Copier *copier, const ThreeMfTriangle *triangle, Coat *coat)
{
    const MeshCopy *copy = copier->copy;
    if (copy->printing.role != ROLE_SOLID) {
        return palette_coat_role(copier->palette, copy->printing.role, coat);
    }
    if (triangle->filament > 0) {
        return palette_coat_filament(copier->palette, triangle->filament, coat);
    }
    Layers layers;
    find_layers(copier, triangle, &layers);
    if (layers.count == 0) {
        return palette_coat_filament(copier->palette, copy->printing.filament, coat);
    }
    bool has_texture = false;
    for (size_t i = 0; i < layers.count; i++) {
        has_texture |= layer_is_texture(&layers.items[i]);
    }
    return layers.count > 1 && has_texture
               ? baking_coat(copier->palette, copy->part, &layers, triangle->line, coat)
               : palette_coat_layers(copier->palette, copy->part, &layers, coat);
}

/* Colours belong to positions, so a corner that has one gets a position of its own. */
static bool find_position(const Copier *copier, uint32_t vertex, const vec3s *color,
                          uint32_t *position)
{
    Draft *draft = copier->palette->draft;
    const MeshCopy *copy = copier->copy;
    if (!color && copier->position_of[vertex] > 0) {
        *position = copier->position_of[vertex] - 1;
        return true;
    }
    *position = (uint32_t)draft->positions.count;
    if (!color) {
        copier->position_of[vertex] = *position + 1;
    }
    return draft_add_position(
               draft, affine_point(&copy->transform, copy->object->vertices.items[vertex])) &&
           (!color || draft_set_color(draft, *position, *color));
}

static bool add_corner(const Copier *copier, const Coat *coat, uint32_t vertex, size_t c)
{
    Draft *draft = copier->palette->draft;
    Corner corner = {DRAFT_ABSENT, DRAFT_ABSENT, DRAFT_ABSENT};
    if (vertex < copier->copy->object->vertices.count &&
        !find_position(copier, vertex, coat->has_colors ? &coat->colors[c] : NULL,
                       &corner.position)) {
        return false;
    }
    if (coat->has_texcoords) {
        corner.texcoord = (uint32_t)draft->texcoords.count;
        if (!draft_add_texcoord(draft, coat->texcoords[c].x, coat->texcoords[c].y)) {
            return false;
        }
    }
    return draft_add_corner(draft, corner);
}

static bool add_triangle(Copier *copier, const ThreeMfTriangle *triangle)
{
    Draft *draft = copier->palette->draft;
    Coat coat = {.material = 0};
    bool going = choose_coat(copier, triangle, &coat);
    Element element = draft_triangle(draft->corners.count);
    element.material = coat.material;
    element.group = copier->copy->group & GROUP_MASK;
    element.line = triangle->line;
    for (size_t i = 0; going && i < 3; i++) {
        const size_t c = copier->is_mirrored ? (3 - i) % 3 : i;
        going = add_corner(copier, &coat, triangle->vertices[c], c);
    }
    return going && draft_add_element(draft, element);
}

bool threemf_add_mesh(Palette *palette, const MeshCopy *copy)
{
    const ThreeMfResource *object = copy->object;
    Copier copier = {.palette = palette,
                     .copy = copy,
                     .is_mirrored = affine_determinant(copy->transform) < 0,
                     .position_of = array_allocate(object->vertices.count, sizeof(uint32_t)),
                     .cached_id = THREEMF_NONE};
    if (!copier.position_of) {
        return draft_out_of_memory(palette->draft);
    }
    bool going = true;
    for (size_t i = copy->first; going && i < copy->end; i++) {
        going = add_triangle(&copier, &object->triangles.items[i]);
    }
    free(copier.position_of);
    return going;
}
