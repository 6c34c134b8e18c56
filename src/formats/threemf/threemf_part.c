#include "formats/threemf/threemf_part.h"

#include <stdlib.h>

bool threemf_begin_resource(ThreeMfPart *part, uint32_t id, ThreeMfKind kind, size_t line)
{
    return ARRAY_PUSH(&part->resources, (ThreeMfResource){.kind = kind, .line = line}) &&
           name_table_add(&part->resource_of_id, SPAN_OF_VALUE(id), part->resources.count - 1);
}

ThreeMfResource *threemf_last_resource(const ThreeMfPart *part)
{
    return &part->resources.items[part->resources.count - 1];
}

ThreeMfResource *threemf_resource(const ThreeMfPart *part, uint32_t id)
{
    size_t index = 0;
    return id != THREEMF_NONE && name_table_find(&part->resource_of_id, SPAN_OF_VALUE(id), &index)
               ? &part->resources.items[index]
               : NULL;
}

static void release_uses(ThreeMfUses *uses)
{
    for (size_t i = 0; i < uses->count; i++) {
        free(uses->items[i].path);
    }
    free(uses->items);
}

void threemf_part_release(ThreeMfPart *part)
{
    for (size_t r = 0; r < part->resources.count; r++) {
        ThreeMfResource *resource = &part->resources.items[r];
        for (size_t i = 0; i < resource->properties.count; i++) {
            free(resource->properties.items[i].name);
        }
        free(resource->name);
        free(resource->vertices.items);
        free(resource->triangles.items);
        free(resource->properties.items);
        free(resource->paint_codes.items);
        free(resource->layer_choices.items);
        release_uses(&resource->components);
    }
    release_uses(&part->build);
    free(part->resources.items);
    name_table_release(&part->resource_of_id);
}
