#include "model/draft_repair.h"

static bool has_its_vertices(const Draft *draft, const Element *element)
{
    const Place place = {draft->path, element->line};
    const char *name = element_name(element->primitive);
    if (element->corner_count < primitive_corners(element->primitive)) {
        report_warning(draft->report, place, "%s skipped: too few vertices (%u)", name,
                       element->corner_count);
        return false;
    }
    for (size_t i = 0; i < element->corner_count; i++) {
        const uint32_t position = draft->corners.items[element->first_corner + i].position;
        if (position >= draft->positions.count) {
            report_warning(draft->report, place,
                           "%s skipped: corner %zu refers to a vertex outside the file's %zu", name,
                           i + 1, draft->positions.count);
            return false;
        }
        if (!draft_position_is_usable(draft, position)) {
            report_warning(draft->report, place,
                           "%s skipped: the vertex of corner %zu is not three finite numbers", name,
                           i + 1);
            return false;
        }
    }
    return true;
}

static void drop_bad_references(Draft *draft, const Element *element)
{
    bool lacks_texcoord = false;
    bool lacks_normal = false;
    for (size_t i = 0; i < element->corner_count; i++) {
        Corner *corner = &draft->corners.items[element->first_corner + i];
        if (corner->texcoord >= draft->texcoords.count) {
            lacks_texcoord |= corner->texcoord != DRAFT_ABSENT;
            corner->texcoord = DRAFT_ABSENT;
        }
        if (corner->normal >= draft->normals.count) {
            lacks_normal |= corner->normal != DRAFT_ABSENT;
            corner->normal = DRAFT_ABSENT;
        } else if (vec3_is_zero(draft->normals.items[corner->normal])) {
            corner->normal = DRAFT_ABSENT;
        }
    }
    const Place place = {draft->path, element->line};
    if (lacks_texcoord) {
        report_warning(draft->report, place,
                       "a texture coordinate outside the file's %zu is taken as 0 0",
                       draft->texcoords.count);
    }
    if (lacks_normal) {
        report_warning(draft->report, place, "a normal outside the file's %zu is computed instead",
                       draft->normals.count);
    }
}

static bool winds_against_normals(const Draft *draft, const Element *polygon)
{
    const Corner *corners = draft->corners.items + polygon->first_corner;
    if (corners[0].normal == DRAFT_ABSENT) {
        return false;
    }
    const Precise3 facing = draft_polygon_normal(draft, polygon);
    for (size_t i = 0; i < polygon->corner_count; i++) {
        if (corners[i].normal == DRAFT_ABSENT) {
            return false;
        }
        const vec3s normal = draft->normals.items[corners[i].normal];
        if (precise_dot(facing, vec3_widen(normal)) >= 0) {
            return false;
        }
    }
    return true;
}

/* The first corner stays first, so that a polygon is still cut along the same diagonals. */
static void turn_round(Draft *draft, const Element *polygon)
{
    Corner *corners = draft->corners.items + polygon->first_corner;
    for (size_t low = 1, high = polygon->corner_count - 1; low < high; low++, high--) {
        const Corner swapped = corners[low];
        corners[low] = corners[high];
        corners[high] = swapped;
    }
}

void draft_repair(Draft *draft)
{
    size_t kept = 0;
    for (size_t i = 0; i < draft->elements.count; i++) {
        const Element element = draft->elements.items[i];
        if (!has_its_vertices(draft, &element)) {
            continue;
        }
        drop_bad_references(draft, &element);
        if (element.primitive == PRIMITIVE_TRIANGLES && winds_against_normals(draft, &element)) {
            turn_round(draft, &element);
        }
        draft->elements.items[kept++] = element;
    }
    draft->elements.count = kept;
}
