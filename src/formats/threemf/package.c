#include "formats/threemf/package.h"

#include "formats/threemf/model_elements.h"

#include <stdlib.h>

static bool take_relationship(void *context, const Tag *tag)
{
    char **target = context;
    const bool is_start = span_ends_with(span_of(tag_text(tag, "Type")), "/3dmodel");
    return *target || !is_start || tag_copy_text(tag, "Target", target);
}

const ArchiveEntry *package_start(const Archive *archive)
{
    const ArchiveEntry *listing = archive_find_from_root(archive, "_rels/.rels");
    Bytes relationships = {0};
    const char *why = "";
    char *target = NULL;
    if (listing && archive_read(archive, listing, MEBIBYTE, &relationships, &why)) {
        Report ignored = {0};
        tags_read(relationships, listing->path,
                  (TagReader){.take = take_relationship, .context = (void *)&target}, &ignored);
    }
    const ArchiveEntry *start = target ? archive_find_from_root(archive, target) : NULL;
    free(target);
    free(relationships.data);
    return start ? start : archive_find_from_root(archive, "3D/3dmodel.model");
}

static const ThreeMfPart *add_part(Package *package, const ArchiveEntry *entry)
{
    const Place place = {entry->path, 0};
    ThreeMfPart *part = calloc(1, sizeof *part);
    if (!part || !ARRAY_PUSH(&package->parts, part)) {
        free(part);
        report_out_of_memory(package->report, place);
        return NULL;
    }
    part->path = entry->path;
    Bytes xml = {0};
    const char *why = "out of memory";
    const bool is_read =
        name_table_add(&package->part_of_path, span_of(entry->path), package->parts.count - 1) &&
        archive_read(package->archive, entry, LIMIT_MODEL_BYTES, &xml, &why);
    const bool is_parsed = is_read ? threemf_part_parse(xml, part, package->report)
                                   : report_error(package->report, place, "cannot read: %s", why);
    free(xml.data);
    return is_parsed ? part : NULL;
}

const ThreeMfPart *package_part(Package *package, const ArchiveEntry *entry)
{
    size_t index = 0;
    return name_table_find(&package->part_of_path, span_of(entry->path), &index)
               ? package->parts.items[index]
               : add_part(package, entry);
}

bool package_find_object(Package *package, const ThreeMfPart *from, const ThreeMfUse *use,
                         Found *found)
{
    const Place place = {from->path, use->line};
    const ArchiveEntry *entry =
        use->path ? archive_find_from_root(package->archive, use->path) : NULL;
    if (use->path && !entry) {
        report_error(package->report, place, "the part '%.160s' is not in the package", use->path);
        return false;
    }
    found->part = entry ? package_part(package, entry) : from;
    found->object = found->part ? threemf_resource(found->part, use->object) : NULL;
    if (!found->object || found->object->kind != THREEMF_OBJECT) {
        report_error(package->report, place, "its 'objectid' names no object");
        return false;
    }
    return true;
}

/* Adds what those uses come to, and loads the parts that they need. */
/* NOLINTNEXTLINE(misc-no-recursion): the depth is limited. */
static bool count_uses(Package *package, const ThreeMfPart *part, const ThreeMfUses *uses,
                       int depth, double *vertices, double *triangles)
{
    for (size_t i = 0; i < uses->count; i++) {
        Found found;
        if (!package_find_object(package, part, &uses->items[i], &found)) {
            return false;
        }
        ThreeMfResource *object = found.object;
        if (object->all_vertices < 0 || depth >= DEEPEST_COMPONENTS) {
            return report_error(package->report, (Place){part->path, uses->items[i].line},
                                "the object is a component of itself, or nested more than %d deep",
                                DEEPEST_COMPONENTS);
        }
        if (object->all_vertices == 0) {
            double own_vertices = 1 + (double)object->vertices.count;
            object->all_vertices = -1;
            object->all_triangles = (double)object->triangles.count;
            if (!count_uses(package, found.part, &object->components, depth + 1, &own_vertices,
                            &object->all_triangles)) {
                return false;
            }
            object->all_vertices = own_vertices;
        }
        *vertices += object->all_vertices;
        *triangles += object->all_triangles;
    }
    return true;
}

bool package_count(Package *package, const ThreeMfPart *part, double *vertices, double *triangles)
{
    *vertices = *triangles = 0;
    return count_uses(package, part, &part->build, 0, vertices, triangles);
}

void package_release(Package *package)
{
    for (size_t i = 0; i < package->parts.count; i++) {
        threemf_part_release(package->parts.items[i]);
        free(package->parts.items[i]);
    }
    free(package->parts.items);
    name_table_release(&package->part_of_path);
}
