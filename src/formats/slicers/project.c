#include "formats/slicers/project.h"

#include <math.h>
#include <stdlib.h>

SlicerObject *project_add_object(SlicerProject *project, uint32_t id)
{
    const bool is_added =
        ARRAY_PUSH(&project->objects, (SlicerObject){0}) &&
        name_table_add(&project->object_of_id, SPAN_OF_VALUE(id), project->objects.count - 1);
    return is_added ? &project->objects.items[project->objects.count - 1] : NULL;
}

const SlicerObject *project_object(const SlicerProject *project, uint32_t id)
{
    size_t index = 0;
    return name_table_find(&project->object_of_id, SPAN_OF_VALUE(id), &index)
               ? &project->objects.items[index]
               : NULL;
}

bool project_add_instance(SlicerProject *project, SlicerInstance instance)
{
    return name_table_add(&project->plate_of_instance, SPAN_OF_VALUE(instance),
                          project->plate_names.count);
}

/* The beds fill a square that grows by a column and then a row. The gap is PrusaSlicer's own. */
static size_t bed_at(BedGrid beds, vec2s millimetres)
{
    static const uint8_t BED_AT[3][3] = {{1, 2, 5}, {3, 4, 6}, {7, 8, 9}};
    const float gap = fminf(100, 0.3F * glms_vec2_norm(beds.size));
    size_t cell[2];
    for (int axis = 0; axis < 2; axis++) {
        const float from_edge = millimetres.raw[axis] - beds.low.raw[axis] + gap / 2;
        const float steps = floorf(from_edge / (beds.size.raw[axis] + gap));
        if (!(steps >= 0 && steps < 3)) {
            return 0;
        }
        cell[axis] = (size_t)steps;
    }
    return BED_AT[cell[1]][cell[0]];
}

size_t project_plate_of(const SlicerProject *project, SlicerInstance instance, vec2s millimetres)
{
    if (project->beds.size.x > 0 && project->beds.size.y > 0) {
        return bed_at(project->beds, millimetres);
    }
    size_t plate = 0;
    name_table_find(&project->plate_of_instance, SPAN_OF_VALUE(instance), &plate);
    return plate;
}

uint32_t project_color(const SlicerProject *project, uint32_t filament)
{
    static const uint32_t APART[] = {0xD9463CFF, 0x3C78D9FF, 0x4CAF50FF, 0xF2C230FF,
                                     0x9C56C4FF, 0x30B8C2FF, 0xF07F2EFF};
    const size_t index = filament > 0 ? filament - 1 : 0;
    if (index < MOST_FILAMENTS && project->colors[index] != 0) {
        return project->colors[index];
    }
    return index == 0 ? 0 : APART[(index - 1) % COUNT_OF(APART)];
}

Printing printing_within(Printing outer, Printing inner)
{
    return (Printing){.role = inner.role != ROLE_SOLID ? inner.role : outer.role,
                      .filament = inner.filament > 0 ? inner.filament : outer.filament};
}

void project_release(SlicerProject *project)
{
    for (size_t o = 0; o < project->objects.count; o++) {
        SlicerObject *object = &project->objects.items[o];
        for (size_t v = 0; v < object->volumes.count; v++) {
            free(object->volumes.items[v].name);
        }
        free(object->volumes.items);
        free(object->name);
    }
    for (size_t i = 0; i < project->plate_names.count; i++) {
        free(project->plate_names.items[i]);
    }
    free(project->objects.items);
    free(project->plate_names.items);
    name_table_release(&project->object_of_id);
    name_table_release(&project->plate_of_instance);
    *project = (SlicerProject){0};
}
