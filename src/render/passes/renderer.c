#include "render/passes/renderer.h"

#include "render/gpu/card_limits.h"

#include <stdlib.h>

Renderer *renderer_create(const char *shader_folder, bool shaders_are_edited, int card,
                          Report *report)
{
    Renderer *renderer = calloc(1, sizeof *renderer);
    if (!renderer) {
        report_out_of_memory(report, NOWHERE);
        return NULL;
    }
    bool created = capabilities_read(&renderer->capabilities, report);
    card_limits_apply(card, &renderer->capabilities);
    renderer->plan = plan_for(&renderer->capabilities);
    renderer->plan.has_edited_shaders = shaders_are_edited;
    renderer->plan.relays_uniforms &= !shaders_are_edited;
    created = created && programs_read(&renderer->programs, shader_folder,
                                       renderer->plan.relays_uniforms, report);
    if (!created) {
        renderer_release(renderer);
        return NULL;
    }
    if (shaders_are_edited && renderer->plan.shaders) {
        programs_examine(&renderer->programs);
    }
    return renderer;
}

void renderer_forget_pose(Renderer *renderer)
{
    renderer->glass.pose_version = 0;
    for (size_t i = 0; i < MOST_LIGHTS; i++) {
        renderer->shadows[i].pose_version = renderer->spare_shadows[i].pose_version = 0;
    }
}

static void release_shadow(Shadow *shadow)
{
    depth_map_release(&shadow->map);
    tile_masks_release(&shadow->masks);
    *shadow = (Shadow){0};
}

void renderer_unload(Renderer *renderer)
{
    display_lists_release(&renderer->lists);
    textures_release(&renderer->textures);
    offscreen_release(&renderer->offscreen);
    glass_order_release(&renderer->glass);
    renderer->shadowed = 0;
    for (size_t i = 0; i < MOST_LIGHTS; i++) {
        release_shadow(&renderer->shadows[i]);
        release_shadow(&renderer->spare_shadows[i]);
    }
}

static bool is_crowded(const Scene *scene)
{
    enum { MOST_TRIANGLES = 150000 };
    size_t triangles = 0;
    for (size_t o = 0; o < scene->objects.count && triangles <= MOST_TRIANGLES; o++) {
        const Mesh *mesh = scene->meshes.items[scene->objects.items[o].mesh];
        for (size_t p = 0; p < mesh->parts.count; p++) {
            triangles += mesh->parts.items[p].clusters ? 0 : mesh->parts.items[p].index_count / 3;
        }
    }
    return triangles > MOST_TRIANGLES;
}

bool renderer_load(Renderer *renderer, const Scene *scene, Report *report)
{
    renderer_unload(renderer);
    renderer->is_crowded = is_crowded(scene);
    return textures_upload(&renderer->textures, &scene->assets, &renderer->plan, report) &&
           display_lists_compile(&renderer->lists, scene, &renderer->plan, report);
}

bool renderer_reload_meshes(Renderer *renderer, const Scene *scene, Report *report)
{
    display_lists_release(&renderer->lists);
    glass_order_release(&renderer->glass);
    renderer_forget_pose(renderer);
    renderer->is_crowded = is_crowded(scene);
    return display_lists_compile(&renderer->lists, scene, &renderer->plan, report);
}

void renderer_release(Renderer *renderer)
{
    if (renderer) {
        renderer_unload(renderer);
        programs_release(&renderer->programs);
        shader_pair_release(&renderer->pair);
        free(renderer);
    }
}
