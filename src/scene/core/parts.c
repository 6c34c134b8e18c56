#include "scene/core/parts.h"

#include "model/mesh/groups.h"

/* In the studio, each mesh has the object of the same number. */
static const Object *studio_object(const Scene *scene, size_t mesh)
{
    static const Object ORDINARY = {.mesh = 0};
    return scene->is_studio ? &scene->objects.items[mesh] : &ORDINARY;
}

bool parts_list(const Scene *scene, Parts *parts)
{
    NameTable part_of_name = {0};
    bool going = true;
    parts->count = 0;
    for (size_t m = 0; going && m < scene->meshes.count; m++) {
        if (studio_object(scene, m)->is_backdrop) {
            continue;
        }
        const Mesh *mesh = scene->meshes.items[m];
        for (size_t g = 0; going && g < mesh->groups.count; g++) {
            const Group *group = &mesh->groups.items[g];
            size_t index = parts->count;
            going = name_table_find(&part_of_name, span_of(group->name), &index) ||
                    (name_table_add(&part_of_name, span_of(group->name), index) &&
                     ARRAY_PUSH(parts, (Part){group->name, 0, group->is_hidden,
                                              studio_object(scene, m)->is_aid}));
            if (going) {
                parts->items[index].triangles += group->triangles;
            }
        }
    }
    name_table_release(&part_of_name);
    return going;
}

static bool is_named(const Part *part, const char *name, bool exactly)
{
    const char *slash = strchr(part->name, '/');
    if (exactly) {
        return strcmp(part->name, name) == 0;
    }
    /* In OBJ, "g car wheel" puts what follows in both groups. */
    Span rest = span_of(slash ? slash + 1 : part->name);
    for (Span word; !span_is_empty(word = span_take_word(&rest));) {
        if (span_is(word, name)) {
            return true;
        }
    }
    return span_is(span_of(part->name), name) ||
           (slash &&
            (span_is((Span){part->name, slash}, name) || span_is(span_of(slash + 1), name)));
}

bool parts_hide_named(Parts *parts, const char *name)
{
    bool is_found = false;
    for (int exactly = 1; exactly >= 0 && !is_found; exactly--) {
        for (size_t i = 0; i < parts->count; i++) {
            if (is_named(&parts->items[i], name, exactly)) {
                parts->items[i].is_hidden = is_found = true;
            }
        }
    }
    return is_found;
}

bool parts_apply(const Parts *parts, Scene *scene)
{
    NameTable hidden = {0};
    bool going = true;
    for (size_t i = 0; going && i < parts->count; i++) {
        going =
            !parts->items[i].is_hidden || name_table_add(&hidden, span_of(parts->items[i].name), i);
    }
    for (size_t m = 0; going && m < scene->meshes.count; m++) {
        if (studio_object(scene, m)->is_backdrop) {
            continue;
        }
        Mesh *mesh = scene->meshes.items[m];
        bool has_changed = false;
        for (Group *group = mesh->groups.items; group < mesh->groups.items + mesh->groups.count;
             group++) {
            size_t unused = 0;
            const bool is_hidden = name_table_find(&hidden, span_of(group->name), &unused);
            has_changed |= is_hidden != group->is_hidden;
            group->is_hidden = is_hidden;
        }
        going = !has_changed || groups_apply_hiding(mesh);
    }
    name_table_release(&hidden);
    return going;
}
