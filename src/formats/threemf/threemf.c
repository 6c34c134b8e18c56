#include "formats/threemf/threemf.h"

#include "formats/slicers/project_files.h"
#include "formats/threemf/placing.h"

#include <stdlib.h>

bool threemf_recognize(const Archive *archive, bool is_strict)
{
    Path relationships;
    snprintf(relationships.text, sizeof relationships.text, "%.4000s/_rels/.rels", archive->path);
    return (!is_strict || archive_entry(archive, relationships.text)) && package_start(archive);
}

/* For each item of the build, counting from 1; or 0. The caller frees it. NULL when memory runs
 * out. */
static size_t *find_plates(const Placer *placer)
{
    const ThreeMfPart *start = placer->start;
    size_t *plates = array_allocate(start->build.count, sizeof *plates);
    uint32_t *uses = array_allocate(start->resources.count, sizeof *uses);
    for (size_t i = 0; plates && uses && i < start->build.count; i++) {
        const ThreeMfUse *item = &start->build.items[i];
        const ThreeMfResource *object = threemf_resource(start, item->object);
        const SlicerInstance instance = {item->object,
                                         object ? uses[object - start->resources.items]++ : 0};
        const vec3s place = vec3_narrow(
            draft_checked_position(precise_scale(item->transform.offset, start->millimetres)));
        plates[i] = project_plate_of(placer->project, instance, (vec2s){{place.x, place.y}});
    }
    if (!uses) {
        free(plates);
        return NULL;
    }
    free(uses);
    return plates;
}

static bool add_plates(Draft *draft, const SlicerProject *project, size_t count)
{
    bool going = true;
    for (size_t i = 0; going && i < count; i++) {
        going = plates_add(&draft->plates,
                           i < project->plate_names.count ? project->plate_names.items[i] : NULL);
    }
    return going || draft_out_of_memory(draft);
}

static bool add_items(Placer *placer, const size_t *plates)
{
    Draft *draft = placer->solids.draft;
    const ThreeMfUses *build = &placer->start->build;
    size_t plate_count = placer->project->plate_names.count;
    for (size_t i = 0; i < build->count; i++) {
        plate_count = plates[i] > plate_count ? plates[i] : plate_count;
    }
    bool going = add_plates(draft, placer->project, plate_count);
    for (size_t i = 0; going && i < build->count; i++) {
        if (draft->wanted_plate > 0 && plate_count > 0 && plates[i] != draft->wanted_plate) {
            continue;
        }
        const size_t first = draft->positions.count;
        going = placer_add_item(placer, &build->items[i]);
        for (size_t p = first; plates[i] > 0 && p < draft->positions.count; p++) {
            plate_take_in(&draft->plates.items[plates[i] - 1], draft->positions.items[p]);
        }
    }
    return going;
}

static bool add_build(Package *package, const ThreeMfPart *start, Draft *draft, Assets *assets)
{
    SlicerProject project = {0};
    project_files_read(package->archive, &project, draft->report);
    draft->has_named_parts = project.objects.count > 0;

    Placer placer = {package,
                     start,
                     &project,
                     {.draft = draft, .assets = assets, .project = &project},
                     {.project = &project}};
    size_t *plates = find_plates(&placer);
    const bool is_added = plates ? add_items(&placer, plates) : draft_out_of_memory(draft);
    free(plates);
    palette_release(&placer.solids);
    project_release(&project);
    return is_added;
}

bool threemf_read(Draft *draft, Assets *assets)
{
    Package package = {.archive = assets->finder.archive, .report = draft->report};
    const ArchiveEntry *entry = package_start(package.archive);
    if (!entry) {
        return draft_cannot_read(draft,
                                 "no relationship in the package names a model part that is there");
    }
    draft->up = (UpChoice){UP_Z, UP_BY_STANDARD};
    const ThreeMfPart *start = package_part(&package, entry);
    double vertices = 0;
    double triangles = 0;
    const bool is_read =
        start &&
        (start->build.count > 0 || report_error(draft->report, (Place){start->path, 0},
                                                "nothing to show: its build has no items")) &&
        package_count(&package, start, &vertices, &triangles) &&
        draft_can_hold(draft, vertices, triangles) && add_build(&package, start, draft, assets);
    package_release(&package);
    return is_read;
}
