#include "model/mesh/groups.h"

#include <stdlib.h>

bool groups_add_run(Mesh *mesh, uint32_t group, size_t first_index)
{
    const GroupRun run = {group, (uint32_t)mesh->parts.count, first_index,
                          mesh->indices.count - first_index};
    if (mesh->runs.count > 0) {
        GroupRun *last = &mesh->runs.items[mesh->runs.count - 1];
        if (last->group == run.group && last->part == run.part) {
            last->index_count += run.index_count;
            return true;
        }
    }
    return run.index_count == 0 || ARRAY_PUSH(&mesh->runs, run);
}

/* One group is no division, so then several materials are used instead. */
static bool goes_by_material(const Mesh *mesh)
{
    bool has_several = false;
    for (size_t i = 0; i < mesh->runs.count; i++) {
        has_several |= mesh->runs.items[i].group != mesh->runs.items[0].group;
    }
    return !has_several && (mesh->materials.count > 1 || mesh->runs.items[0].group == 0);
}

static const char *name_of(const Mesh *mesh, const Draft *draft, bool by_material, size_t key)
{
    if (by_material) {
        return mesh->materials.items[key].name;
    }
    return key > 0 ? draft->group_names.items[key - 1] : "default";
}

bool groups_finish(Mesh *mesh, const Draft *draft)
{
    const bool by_material =
        mesh->runs.count > 0 && !draft->has_named_parts && goes_by_material(mesh);
    const size_t key_count = by_material ? mesh->materials.count : draft->group_names.count + 1;
    uint32_t *numbers = array_allocate(key_count, sizeof *numbers);
    bool going = numbers != NULL;
    for (size_t i = 0; going && i < mesh->runs.count; i++) {
        GroupRun *run = &mesh->runs.items[i];
        run->group = by_material ? (uint32_t)mesh->parts.items[run->part].material : run->group;
        numbers[run->group] = 1;
    }
    for (size_t key = 0; going && key < key_count; key++) {
        if (numbers[key]) {
            const Group group = {.name =
                                     span_copy(span_of(name_of(mesh, draft, by_material, key)))};
            numbers[key] = (uint32_t)mesh->groups.count;
            going = group.name && ARRAY_PUSH(&mesh->groups, group);
            free(going ? NULL : group.name);
        }
    }
    for (size_t i = 0; going && i < mesh->runs.count; i++) {
        GroupRun *run = &mesh->runs.items[i];
        run->group = numbers[run->group];
        mesh->groups.items[run->group].triangles +=
            mesh->parts.items[run->part].primitive == PRIMITIVE_TRIANGLES ? run->index_count / 3
                                                                          : 0;
    }
    free(numbers);
    return going;
}

/* The lists in use stay large enough for all, so nothing after this can fail. */
static bool keep_all(Mesh *mesh)
{
    if (mesh->all_parts.count > 0) {
        return true;
    }
    mesh->all_indices.count = 0;
    return ARRAY_APPEND(&mesh->all_indices, mesh->indices.items, mesh->indices.count) &&
           ARRAY_APPEND(&mesh->all_parts, mesh->parts.items, mesh->parts.count);
}

bool groups_apply_hiding(Mesh *mesh)
{
    if (!keep_all(mesh)) {
        return false;
    }
    mesh_drop_optimizations(mesh);
    mesh->indices.count = mesh->parts.count = 0;
    size_t open_part = SIZE_MAX;
    for (const GroupRun *run = mesh->runs.items; run < mesh->runs.items + mesh->runs.count; run++) {
        if (mesh->groups.items[run->group].is_hidden) {
            continue;
        }
        if (run->part != open_part) {
            MeshPart part = mesh->all_parts.items[run->part];
            part.first_index = mesh->indices.count;
            part.index_count = 0;
            part.bounds = box_empty();
            part.clusters = NULL;
            mesh->parts.items[mesh->parts.count++] = part;
            open_part = run->part;
        }
        MeshPart *part = &mesh->parts.items[mesh->parts.count - 1];
        const uint32_t *indices = mesh->all_indices.items + run->first_index;
        memcpy(mesh->indices.items + mesh->indices.count, indices,
               run->index_count * sizeof *indices);
        mesh->indices.count += run->index_count;
        part->index_count += run->index_count;
        part->bounds = box_union(part->bounds, mesh_bounds_of(mesh, indices, run->index_count));
    }
    return true;
}
