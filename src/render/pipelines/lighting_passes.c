#include "render/pipelines/lighting_passes.h"

static int count_of(LightSet set)
{
    int count = 0;
    for (; set; set &= set - 1) {
        count++;
    }
    return count;
}

static Pass *add_pass(PassList *list, bool uses_shaders)
{
    list->items[list->count] = (Pass){.uses_shaders = uses_shaders, .is_first = list->count == 0};
    return &list->items[list->count++];
}

/* The last pass if it has room for one more light, or else a new one. */
static Pass *pass_with_room(PassList *list, const Plan *plan, bool is_shadowed)
{
    Pass *last = &list->items[list->count - 1];
    const int room_in_shader = last->is_first ? plan->lights_in_first_pass : plan->lights_per_pass;
    const int room = last->uses_shaders ? room_in_shader : plan->lights_per_fixed_pass;
    const bool is_full = count_of(last->ambient | last->direct) >= room ||
                         (is_shadowed && count_of(last->shadowed) >= plan->shadows_per_pass);
    return is_full ? add_pass(list, last->uses_shaders) : last;
}

PassList pass_list_of(const PassRequest *request, const Plan *plan)
{
    PassList list = {0};
    add_pass(&list, request->uses_shaders);
    const bool by_tile = !request->uses_shaders || plan->keeps_shaders_short;
    const LightSet apart = request->compares_within && !by_tile ? 0 : request->shadowed;
    for (size_t i = 0; i < MOST_LIGHTS; i++) {
        const LightSet direct = 1U << i & request->lights & ~apart;
        const LightSet ambient = 1U << i & request->with_ambient;
        if (direct | ambient) {
            Pass *pass = pass_with_room(&list, plan, (direct & request->shadowed) != 0);
            pass->ambient |= ambient;
            pass->direct |= direct;
            pass->shadowed |= direct & request->shadowed;
        }
    }
    list.dim_count = list.count;
    for (size_t i = 0; i < MOST_LIGHTS; i++) {
        const size_t tiles = by_tile ? request->tile_counts[i] : 1;
        for (size_t tile = 0; light_set_has(apart, i) && tile < tiles; tile++) {
            const bool may_share =
                !by_tile && !request->parts_lights && list.count > list.dim_count;
            Pass *pass = may_share ? pass_with_room(&list, plan, true)
                                   : add_pass(&list, request->uses_shaders);
            pass->direct |= 1U << i;
            pass->shadowed |= 1U << i;
            pass->is_for_one_tile = by_tile;
            pass->tile = tile;
        }
    }
    return list;
}
