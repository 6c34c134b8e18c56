#include "formats/threemf/placing.h"

#include "formats/threemf/threemf_mesh.h"

enum { NAME_SIZE = 512 };

/* What an object takes from all that it is a component of. */
typedef struct Heritage {
    Affine transform;
    Printing printing;
    const char *name;     /* or NULL */
    bool is_name_settled; /* a slicer has given it, and then it stands */
    int depth;
} Heritage;

/* An object with one solid volume goes by its own name. Others go by their volumes' names, which
 * need their object's beside them only where there are several objects. */
static Heritage enter_volume(const Placer *placer, Heritage heritage, const SlicerObject *object,
                             const SlicerVolume *volume, char name[NAME_SIZE])
{
    heritage.printing = printing_within(heritage.printing, volume->printing);
    const bool is_whole =
        volume->printing.role == ROLE_SOLID && object->solid_count == 1 && object->name;
    if (volume->name && !is_whole) {
        const bool has_prefix = placer->project->objects.count > 1 && object->name;
        snprintf(name, NAME_SIZE, "%.250s%s%.250s", has_prefix ? object->name : "",
                 has_prefix ? "/" : "", volume->name);
        heritage.name = name;
        heritage.is_name_settled = true;
    }
    return heritage;
}

static bool add_run(Placer *placer, Found found, const Heritage *heritage, size_t first, size_t end)
{
    const Role role = heritage->printing.role;
    if (first >= end || (role == ROLE_SOLID && !found.object->is_shown)) {
        return true;
    }
    Palette *palette = &placer->solids;
    char name[NAME_SIZE + 32];
    snprintf(name, sizeof name, role == ROLE_SOLID ? "%.511s" : "%.511s (%s)", heritage->name,
             role_name(role));
    if (role == ROLE_NEGATIVE) {
        report_warning(placer->package->report, (Place){placer->package->archive->path, 0},
                       "the negative volume '%.160s' is not cut out of the model", heritage->name);
    }
    if (role != ROLE_SOLID) {
        palette = &placer->aids;
        palette->draft = draft_aids(placer->solids.draft);
    }
    MeshCopy copy = {found.part,          found.object,       first, end,
                     heritage->transform, heritage->printing, 0};
    return palette->draft && draft_find_group(palette->draft, span_of(name), &copy.group) &&
           threemf_add_mesh(palette, &copy);
}

/* The first triangle from `from` on whose number in the file is at least that. */
static size_t skip_to(const ThreeMfTriangles *triangles, size_t from, uint64_t number)
{
    while (from < triangles->count && triangles->items[from].number < number) {
        from++;
    }
    return from;
}

/* PrusaSlicer joins an object's volumes into one mesh, and lists where each lies in it. */
static bool add_mesh(Placer *placer, Found found, const SlicerObject *sliced,
                     const Heritage *heritage)
{
    const ThreeMfTriangles *triangles = &found.object->triangles;
    size_t done = 0;
    bool going = true;
    for (size_t v = 0; going && sliced && v < sliced->volumes.count; v++) {
        const SlicerVolume *volume = &sliced->volumes.items[v];
        if (volume->is_run || (sliced->volumes.count == 1 && found.object->components.count == 0)) {
            char name[NAME_SIZE];
            const Heritage own = enter_volume(placer, *heritage, sliced, volume, name);
            const size_t start =
                volume->is_run ? skip_to(triangles, done, volume->first_triangle) : 0;
            const size_t end = skip_to(triangles, start, (uint64_t)volume->last_triangle + 1);
            going = add_run(placer, found, heritage, done, start) &&
                    add_run(placer, found, &own, start, end);
            done = end;
        }
    }
    return going && add_run(placer, found, heritage, done, triangles->count);
}

/* Bambu Studio makes each volume a component. Copies share an id, so the same place in the list
 * counts first. NULL if there is none. */
static const SlicerVolume *volume_for(const SlicerObject *sliced, size_t place, uint32_t component)
{
    if (place < sliced->volumes.count && sliced->volumes.items[place].component == component) {
        return &sliced->volumes.items[place];
    }
    for (size_t v = 0; v < sliced->volumes.count; v++) {
        if (sliced->volumes.items[v].component == component) {
            return &sliced->volumes.items[v];
        }
    }
    return NULL;
}

static Heritage enter_object(Heritage heritage, const ThreeMfResource *object,
                             const SlicerObject *sliced)
{
    heritage.printing = printing_within(heritage.printing, object->printing);
    if (sliced) {
        heritage.printing = printing_within(heritage.printing, sliced->printing);
    }
    if (sliced && sliced->name) {
        heritage.name = sliced->name;
        heritage.is_name_settled = true;
    } else if (object->name && !heritage.is_name_settled) {
        heritage.name = object->name;
    }
    return heritage;
}

/* NOLINTNEXTLINE(misc-no-recursion): the depth is limited. */
static bool add_use(Placer *placer, const ThreeMfPart *part, const ThreeMfUse *use,
                    Heritage heritage)
{
    Report *report = placer->package->report;
    Found found;
    if (!package_find_object(placer->package, part, use, &found)) {
        return false;
    }
    if (heritage.depth++ == DEEPEST_COMPONENTS) {
        return report_error(report, (Place){part->path, use->line},
                            "components are nested more than %d deep", DEEPEST_COMPONENTS);
    }
    const SlicerObject *sliced =
        found.part == placer->start ? project_object(placer->project, use->object) : NULL;
    heritage = enter_object(heritage, found.object, sliced);
    heritage.printing = printing_within(heritage.printing, use->printing);
    const double ratio = found.part->millimetres / part->millimetres;
    heritage.transform =
        affine_multiply(affine_multiply(heritage.transform, use->transform),
                        (Affine){.axes = {{{ratio, 0, 0}}, {{0, ratio, 0}}, {{0, 0, ratio}}}});
    char numbered[32];
    snprintf(numbered, sizeof numbered, "object %lu", (unsigned long)use->object);
    heritage.name = heritage.name ? heritage.name : numbered;

    bool going = add_mesh(placer, found, sliced, &heritage);
    for (size_t i = 0; going && i < found.object->components.count; i++) {
        const ThreeMfUse *component = &found.object->components.items[i];
        const SlicerVolume *volume = sliced ? volume_for(sliced, i, component->object) : NULL;
        char name[NAME_SIZE];
        going = add_use(placer, found.part, component,
                        volume ? enter_volume(placer, heritage, sliced, volume, name) : heritage);
    }
    return going && report_progress(report, 1, 1);
}

bool placer_add_item(Placer *placer, const ThreeMfUse *item)
{
    return add_use(placer, placer->start, item, (Heritage){.transform = affine_identity()});
}
