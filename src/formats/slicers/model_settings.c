/* <config>
 *   <object id="2">
 *     <metadata key="name" value="lid"/>
 *     <part id="1" subtype="normal_part"> <metadata .../> </part>         Bambu Studio, OrcaSlicer
 *     <volume firstid="0" lastid="11"> <metadata .../> </volume>          PrusaSlicer
 *   </object>
 *   <plate> <model_instance> <metadata key="object_id" value="2"/> ... </model_instance> </plate>
 * </config>
 */
#include "formats/slicers/model_settings.h"

#include "formats/common/tag.h"

#include <stdlib.h>

enum { OUTER = 1, INNER = 2 }; /* the depths of the elements that have metadata */

typedef struct Reader {
    SlicerProject *project;

    /* What the open elements are. */
    SlicerObject *object;
    SlicerVolume *volume;
    bool is_in_plate, is_in_instance;
    SlicerInstance instance;
} Reader;

static Role role_named(const char *name)
{
    static const struct {
        const char *name;
        Role role;
    } ROLES[] = {
        {"negative_part", ROLE_NEGATIVE},   {"NegativeVolume", ROLE_NEGATIVE},
        {"modifier_part", ROLE_MODIFIER},   {"ParameterModifier", ROLE_MODIFIER},
        {"support_blocker", ROLE_BLOCKER},  {"SupportBlocker", ROLE_BLOCKER},
        {"support_enforcer", ROLE_SUPPORT}, {"SupportEnforcer", ROLE_SUPPORT},
    };
    for (size_t i = 0; i < COUNT_OF(ROLES); i++) {
        if (span_is(span_of(name), ROLES[i].name)) {
            return ROLES[i].role;
        }
    }
    return ROLE_SOLID;
}

static bool has_key(const Tag *tag, const char *key)
{
    return strcmp(tag_text(tag, "key"), key) == 0;
}

static bool replace_name(const Tag *tag, char **name)
{
    free(*name);
    return tag_copy_text(tag, "value", name);
}

/* For an object or a volume. The first Slic3r had no other role than "modifier". */
static bool take_setting(const Tag *tag, char **name, Printing *printing)
{
    const uint32_t number = tag_index(tag, "value");
    if (has_key(tag, "extruder")) {
        printing->filament = number <= MOST_FILAMENTS ? number : 0;
    } else if (has_key(tag, "volume_type") || has_key(tag, "part_type")) {
        printing->role = role_named(tag_text(tag, "value"));
    } else if (has_key(tag, "modifier") && number == 1 && printing->role == ROLE_SOLID) {
        printing->role = ROLE_MODIFIER;
    }
    return !has_key(tag, "name") || replace_name(tag, name);
}

/* Called at whatever follows it. */
static bool finish_instance(Reader *reader)
{
    const bool was_open = reader->is_in_instance;
    reader->is_in_instance = false;
    return !was_open || project_add_instance(reader->project, reader->instance);
}

static bool take_metadata(Reader *reader, const Tag *tag)
{
    SlicerProject *project = reader->project;
    if (tag->depth == INNER + 1 && reader->volume) {
        return take_setting(tag, &reader->volume->name, &reader->volume->printing);
    }
    if (tag->depth == OUTER + 1 && reader->object) {
        return take_setting(tag, &reader->object->name, &reader->object->printing);
    }
    if (reader->is_in_instance && has_key(tag, "object_id")) {
        reader->instance.object = tag_index(tag, "value");
    } else if (reader->is_in_instance && has_key(tag, "instance_id")) {
        reader->instance.number = tag_index(tag, "value");
    } else if (reader->is_in_plate && has_key(tag, "plater_name")) {
        return replace_name(tag, &project->plate_names.items[project->plate_names.count - 1]);
    }
    return true;
}

static bool begin_outer(Reader *reader, const Tag *tag)
{
    reader->object = NULL;
    reader->is_in_plate = false;
    if (strcmp(tag->name, "object") == 0) {
        reader->object = project_add_object(reader->project, tag_index(tag, "id"));
        return reader->object != NULL;
    }
    if (strcmp(tag->name, "plate") == 0) {
        reader->is_in_plate = ARRAY_PUSH(&reader->project->plate_names, NULL);
        return reader->is_in_plate;
    }
    return true;
}

static bool begin_inner(Reader *reader, const Tag *tag)
{
    if (reader->is_in_plate && strcmp(tag->name, "model_instance") == 0) {
        reader->is_in_instance = true;
        reader->instance = (SlicerInstance){TAG_NO_INDEX, 0};
    }
    if (!reader->object || (strcmp(tag->name, "part") != 0 && strcmp(tag->name, "volume") != 0)) {
        return true;
    }
    const SlicerVolume volume = {.printing.role = role_named(tag_text(tag, "subtype")),
                                 .component = tag_index(tag, "id"),
                                 .first_triangle = tag_index(tag, "firstid"),
                                 .last_triangle = tag_index(tag, "lastid"),
                                 .is_run = *tag_text(tag, "firstid") != '\0'};
    if (!ARRAY_PUSH(&reader->object->volumes, volume)) {
        return false;
    }
    reader->volume = &reader->object->volumes.items[reader->object->volumes.count - 1];
    return true;
}

static bool take_tag(void *context, const Tag *tag)
{
    Reader *reader = context;
    if (tag->depth <= INNER) {
        reader->volume = NULL;
        if (!finish_instance(reader)) {
            return false;
        }
    }
    if (tag->depth == OUTER) {
        return begin_outer(reader, tag);
    }
    if (strcmp(tag->name, "metadata") == 0) {
        return take_metadata(reader, tag);
    }
    return tag->depth != INNER || begin_inner(reader, tag);
}

bool model_settings_read(Bytes xml, const char *path, SlicerProject *project, Report *report)
{
    Reader reader = {.project = project};
    const bool is_read =
        tags_read(xml, path, (TagReader){.take = take_tag, .context = &reader}, report) &&
        (finish_instance(&reader) || report_out_of_memory(report, (Place){path, 0}));
    for (size_t o = 0; o < project->objects.count; o++) {
        SlicerObject *object = &project->objects.items[o];
        object->solid_count = 0;
        for (size_t v = 0; v < object->volumes.count; v++) {
            object->solid_count += object->volumes.items[v].printing.role == ROLE_SOLID;
        }
    }
    return is_read;
}
