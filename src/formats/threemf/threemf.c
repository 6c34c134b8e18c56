#include "formats/threemf/threemf.h"

#include "formats/threemf/model_elements.h"
#include "formats/threemf/threemf_mesh.h"

#include <stdlib.h>

enum { DEEPEST_COMPONENTS = 100 };

typedef struct Package {
    ThreeMfPainter painter;
    const Archive *archive;
    ARRAY(ThreeMfPart *) parts; /* the first has the build */
    NameTable part_of_path;
} Package;

/* An object, and the part that it is in. */
typedef struct Found {
    const ThreeMfPart *part;
    ThreeMfResource *object;
} Found;

bool threemf_recognize(const Archive *archive)
{
    bool has_model = false;
    for (size_t i = 0; i < archive->entries.count; i++) {
        has_model |= span_is(span_of(path_extension(archive->entries.items[i].path)), ".model");
    }
    return has_model;
}

/* Names in a package start from its root. */
static bool find_file(const Package *package, const char *name, Path *found)
{
    Path root;
    snprintf(root.text, sizeof root.text, "%.4000s/.", package->archive->path);
    return finder_find(&package->painter.assets->finder, root.text, span_of(name), found);
}

static const ThreeMfPart *load_part(Package *package, const char *path)
{
    Draft *draft = package->painter.draft;
    size_t index = 0;
    if (name_table_find(&package->part_of_path, span_of(path), &index)) {
        return package->parts.items[index];
    }
    ThreeMfPart *part = calloc(1, sizeof *part);
    if (!part || !ARRAY_PUSH(&package->parts, part)) {
        free(part);
        draft_out_of_memory(draft);
        return NULL;
    }
    part->path = span_copy(span_of(path));
    Bytes xml = {0};
    const char *why = "out of memory";
    const bool is_read =
        part->path &&
        name_table_add(&package->part_of_path, span_of(path), package->parts.count - 1) &&
        assets_read(package->painter.assets, path, LIMIT_MODEL_BYTES, &xml, &why);
    const bool is_parsed =
        (is_read || report_error(draft->report, (Place){path, 0}, "cannot read: %s", why)) &&
        threemf_part_parse(xml, part, draft->report);
    free(xml.data);
    return is_parsed ? part : NULL;
}

static bool take_relationship(void *context, const Tag *tag)
{
    char **target = context;
    const bool is_start = span_ends_with(span_of(tag_text(tag, "Type")), "/3dmodel");
    return *target || !is_start || tag_copy_text(tag, "Target", target);
}

/* The target of the first relationship that names a model, for the caller to free; or NULL. */
static char *start_path(Bytes relationships)
{
    char *target = NULL;
    Report ignored = {0};
    tags_read(relationships, "", take_relationship, (void *)&target, &ignored);
    return target;
}

static const ThreeMfPart *load_first_part(Package *package)
{
    Bytes relationships = {0};
    const char *why = "";
    Path path;
    char *named =
        find_file(package, "_rels/.rels", &path) &&
                assets_read(package->painter.assets, path.text, MEBIBYTE, &relationships, &why)
            ? start_path(relationships)
            : NULL;
    const bool is_found = (named && find_file(package, named, &path)) ||
                          find_file(package, "3D/3dmodel.model", &path);
    free(named);
    free(relationships.data);
    if (!is_found) {
        draft_cannot_read(package->painter.draft,
                          "no relationship in the package names a model part that is there");
    }
    return is_found ? load_part(package, path.text) : NULL;
}

static bool find_object(Package *package, const ThreeMfPart *from, const ThreeMfUse *use,
                        Found *found)
{
    const Place place = {from->path, use->line};
    Report *report = package->painter.draft->report;
    Path path;
    if (use->path && !find_file(package, use->path, &path)) {
        report_error(report, place, "the part '%.160s' is not in the package", use->path);
        return false;
    }
    found->part = use->path ? load_part(package, path.text) : from;
    found->object = found->part ? threemf_resource(found->part, use->object) : NULL;
    if (!found->object || found->object->kind != THREEMF_OBJECT) {
        report_error(report, place, "its 'objectid' names no object");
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
        if (!find_object(package, part, &uses->items[i], &found)) {
            return false;
        }
        ThreeMfResource *object = found.object;
        if (object->all_vertices < 0 || depth >= DEEPEST_COMPONENTS) {
            return report_error(package->painter.draft->report,
                                (Place){part->path, uses->items[i].line},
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

/* An object's name is a part's; one with none takes that of what it is a component of. */
/* NOLINTNEXTLINE(misc-no-recursion): the depth is limited. */
static bool add_use(Package *package, const ThreeMfPart *part, const ThreeMfUse *use, Affine outer,
                    const char *name, int depth)
{
    Draft *draft = package->painter.draft;
    Found found;
    if (!find_object(package, part, use, &found)) {
        return false;
    }
    const ThreeMfResource *object = found.object;
    const double ratio = found.part->millimetres / part->millimetres;
    const Affine transform =
        affine_multiply(affine_multiply(outer, use->transform),
                        (Affine){.axes = {{{ratio, 0, 0}}, {{0, ratio, 0}}, {{0, 0, ratio}}}});
    char numbered[32];
    snprintf(numbered, sizeof numbered, "object %lu", (unsigned long)use->object);
    name = object->name ? object->name : name ? name : numbered;
    unsigned group = 0;
    bool going = (depth < DEEPEST_COMPONENTS ||
                  report_error(draft->report, (Place){part->path, use->line},
                               "components are nested more than %d deep", DEEPEST_COMPONENTS)) &&
                 (!object->is_shown || object->triangles.count == 0 ||
                  (draft_find_group(draft, span_of(name), &group) &&
                   threemf_add_mesh(&package->painter, found.part, object, transform, group)));
    for (size_t i = 0; going && i < object->components.count; i++) {
        going =
            add_use(package, found.part, &object->components.items[i], transform, name, depth + 1);
    }
    return going && report_progress(draft->report, 1, 1);
}

bool threemf_read(Draft *draft, Assets *assets)
{
    Package package = {.painter = {.draft = draft, .assets = assets},
                       .archive = assets->finder.archive};
    const ThreeMfPart *first = load_first_part(&package);
    double vertices = 0;
    double triangles = 0;
    draft->up = (UpChoice){UP_Z, UP_BY_STANDARD};
    bool going =
        first &&
        (first->build.count > 0 || report_error(draft->report, (Place){first->path, 0},
                                                "nothing to show: its build has no items")) &&
        count_uses(&package, first, &first->build, 0, &vertices, &triangles) &&
        draft_can_hold(draft, vertices, triangles);
    for (size_t i = 0; going && i < first->build.count; i++) {
        going = add_use(&package, first, &first->build.items[i], affine_identity(), NULL, 0);
    }
    for (size_t i = 0; i < package.parts.count; i++) {
        threemf_part_release(package.parts.items[i]);
        free(package.parts.items[i]);
    }
    free(package.parts.items);
    name_table_release(&package.part_of_path);
    return going;
}
