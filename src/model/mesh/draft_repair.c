#include "model/mesh/draft_repair.h"

#include "base/system/thread.h"

#include <stdlib.h>

typedef struct Phrase {
    char text[64];
} Phrase;

/* What is wrong with a reference to one of `count` things. */
static Phrase out_of_range(size_t count)
{
    Phrase phrase;
    snprintf(phrase.text, sizeof phrase.text,
             count > 0 ? " outside the file's %zu" : ", but the file has none", count);
    return phrase;
}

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
            report_warning(draft->report, place, "%s skipped: corner %zu refers to a vertex%s",
                           name, i + 1, out_of_range(draft->positions.count).text);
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
        report_warning(draft->report, place, "the %s refers to a texture coordinate%s; 0 0 is used",
                       element_name(element->primitive), out_of_range(draft->texcoords.count).text);
    }
    if (lacks_normal) {
        report_warning(draft->report, place, "the %s refers to a normal%s; one is computed",
                       element_name(element->primitive), out_of_range(draft->normals.count).text);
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

static void drop_what_is_broken(Draft *draft)
{
    size_t kept = 0;
    for (size_t i = 0; i < draft->elements.count; i++) {
        const Element element = draft->elements.items[i];
        if (has_its_vertices(draft, &element)) {
            drop_bad_references(draft, &element);
            draft->elements.items[kept++] = element;
        }
    }
    draft->elements.count = kept;
}

/* Most drafts have nothing to report, which all cores can make sure of together. */
typedef struct Inspection {
    Draft *draft;
    atomic_bool *is_used; /* by position */
    atomic_bool finds_faults, lacks_normals, is_indexed_apart, is_mixed;
} Inspection;

static bool is_sound(const Draft *draft, Corner corner)
{
    return corner.position < draft->positions.count &&
           draft_position_is_usable(draft, corner.position) &&
           (corner.texcoord < draft->texcoords.count || corner.texcoord == DRAFT_ABSENT) &&
           (corner.normal < draft->normals.count
                ? !vec3_is_zero(draft->normals.items[corner.normal])
                : corner.normal == DRAFT_ABSENT);
}

static void inspect(void *context, Stretch stretch)
{
    Inspection *inspection = context;
    /* A copy, which the compiler knows that nothing below can change. */
    Draft draft = *inspection->draft;
    atomic_bool *const is_used = inspection->is_used;
    const uint32_t no_texcoord = draft.texcoords.count > 0 ? 0 : DRAFT_ABSENT;
    const uint32_t no_normal = draft.normals.count > 0 ? 0 : DRAFT_ABSENT;
    bool lacks_normals = false;
    bool is_mixed = false;
    uint32_t differences = 0;
    for (size_t e = stretch.first; e < stretch.end; e++) {
        const Element *element = &draft.elements.items[e];
        const bool is_polygon = element->primitive == PRIMITIVE_TRIANGLES;
        if (element->corner_count < primitive_corners(element->primitive)) {
            inspection->finds_faults = true;
            return;
        }
        for (size_t i = 0; i < element->corner_count; i++) {
            const Corner corner = draft.corners.items[element->first_corner + i];
            if (!is_sound(&draft, corner)) {
                inspection->finds_faults = true;
                return;
            }
            atomic_store_explicit(&is_used[corner.position], true, memory_order_relaxed);
            is_mixed |= !is_polygon && corner.position != i;
            lacks_normals |= is_polygon && corner.normal == DRAFT_ABSENT;
            differences |= (corner.normal ^ (corner.position | no_normal)) |
                           (corner.texcoord ^ (corner.position | no_texcoord));
        }
        is_mixed |= is_polygon ? element->corner_count != 3
                               : element->primitive != PRIMITIVE_POINTS || draft.elements.count > 1;
        if (is_polygon && winds_against_normals(&draft, element)) {
            turn_round(&draft, element);
        }
    }
    if (lacks_normals) {
        inspection->lacks_normals = true;
    }
    if (differences) {
        inspection->is_indexed_apart = true;
    }
    if (is_mixed) {
        inspection->is_mixed = true;
    }
}

static Survey conclude(const Inspection *inspection)
{
    const Draft *draft = inspection->draft;
    Precise3 low = {{INFINITY, INFINITY, INFINITY}};
    Precise3 high = {{-INFINITY, -INFINITY, -INFINITY}};
    size_t used = 0;
    for (size_t i = 0; i < draft->positions.count; i++) {
        if (inspection->is_used[i]) {
            low = precise_min(low, draft->positions.items[i]);
            high = precise_max(high, draft->positions.items[i]);
            used++;
        }
    }
    return (Survey){low,
                    high,
                    draft->positions.count - used,
                    inspection->lacks_normals,
                    !inspection->is_mixed && used == draft->positions.count && used > 0 &&
                        draft->materials.count == 1 && draft->joint_runs.count == 0,
                    !inspection->is_indexed_apart};
}

bool draft_repair(Draft *draft, Survey *survey)
{
    /* The second time round there is nothing left to find. */
    for (;;) {
        Inspection inspection = {
            .draft = draft, .is_used = array_allocate(draft->positions.count, sizeof(atomic_bool))};
        if (!inspection.is_used) {
            return draft_out_of_memory(draft);
        }
        thread_share_list(inspect, &inspection, draft->elements.count);
        if (!inspection.finds_faults) {
            *survey = conclude(&inspection);
        }
        free(inspection.is_used);
        if (!inspection.finds_faults) {
            return true;
        }
        drop_what_is_broken(draft);
    }
}
