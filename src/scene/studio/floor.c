#include "scene/studio/floor.h"

#include "model/mesh/mesh_build.h"

enum { RINGS = 12, SECTORS = 32 };

static const float RADIUS = 5;

static bool add_ring(Draft *draft, uint32_t ring, float height, vec3s color)
{
    const float radius = (float)ring / RINGS * RADIUS;
    for (uint32_t sector = 0; sector < SECTORS; sector++) {
        const float angle = 2 * GLM_PIf * (float)sector / SECTORS;
        const uint32_t here = ring * SECTORS + sector;
        const uint32_t beside = ring * SECTORS + (sector + 1) % SECTORS;
        const Corner quad[] = {{here, DRAFT_ABSENT, 0},
                               {beside, DRAFT_ABSENT, 0},
                               {beside - SECTORS, DRAFT_ABSENT, 0},
                               {here - SECTORS, DRAFT_ABSENT, 0}};
        if (!draft_add_position(draft,
                                (Precise3){{radius * sinf(angle), height, radius * cosf(angle)}}) ||
            !draft_set_color(draft, here, color) ||
            (ring > 0 && !draft_add_polygon(draft, quad, ring == 1 ? 3 : 4))) {
            return false;
        }
    }
    return true;
}

Mesh *floor_create(float height, vec3s center_color, vec3s background, const vec3s *light,
                   Report *report)
{
    /* It glows with as much of a bright background as the light cannot give it. */
    const vec3s strength = light ? *light : glms_vec3_one();
    const vec3s glow = glms_vec3_maxv(glms_vec3_sub(background, strength), glms_vec3_zero());
    Draft draft = {.report = report};
    bool drafted = draft_add_material(&draft, span_of("floor")) &&
                   draft_add_normal(&draft, (Precise3){{0, 1, 0}});
    for (uint32_t ring = 0; drafted && ring <= RINGS; ring++) {
        const vec3s seen =
            glms_vec3_lerp(center_color, background, glm_smoothstep(0.1F, 1, (float)ring / RINGS));
        drafted =
            add_ring(&draft, ring, height, glms_vec3_div(glms_vec3_sub(seen, glow), strength));
    }
    Mesh *mesh = drafted ? mesh_from_draft(&draft) : NULL;
    draft_release(&draft);
    if (mesh) {
        mesh->parts.items[0].is_one_sided = true; /* or it would hide the model from below */
        mesh->materials.items[0].emission = glow;
        mesh->materials.items[0].unlit = !light;
    }
    return mesh;
}
