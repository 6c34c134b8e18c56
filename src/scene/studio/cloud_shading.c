#include "scene/studio/cloud_shading.h"

#include "model/mesh/point_cloud.h"

enum { SIDE = 64 };

/* A matte ball, lit from above the viewer's left shoulder and darker toward its outline. */
static Image *draw_ball(void)
{
    const vec3s toward_light = glms_vec3_normalize(vec3_of(-0.45F, 0.65F, 0.6F));
    Image *ball = image_create(SIDE, SIDE);
    for (int y = 0; ball && y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            vec3s normal = vec3_of((2 * (float)x + 1) / SIDE - 1, (2 * (float)y + 1) / SIDE - 1, 0);
            normal.z = sqrtf(fmaxf(1 - glms_vec3_norm2(normal), 0));
            const float shade =
                0.2F + 0.25F * normal.z + 0.62F * fmaxf(glms_vec3_dot(normal, toward_light), 0);
            uint8_t *texel = image_texel(ball, x, y);
            memset(texel, (int)(UINT8_MAX * fminf(shade, 1)), 3);
            texel[IMAGE_ALPHA] = UINT8_MAX;
        }
    }
    return ball;
}

static bool is_flat_cloud(const MeshPart *part, const Material *material)
{
    return part->spacing > 0 && !part->has_normals && !part->has_colors &&
           !material->maps[MAP_DIFFUSE].image;
}

void cloud_shading_add(Scene *scene)
{
    Mesh *mesh = scene->meshes.items[0];
    for (size_t p = 0; p < mesh->parts.count; p++) {
        MeshPart *part = &mesh->parts.items[p];
        if (!is_flat_cloud(part, &mesh->materials.items[part->material])) {
            continue;
        }
        if (!scene->cloud_shades) {
            Image *ball = draw_ball();
            scene->cloud_shades =
                ball && assets_adopt_image(&scene->assets, ball, NULL) ? ball : NULL;
        }
        if (scene->cloud_shades) {
            cloud_estimate_normals(mesh, part);
        }
    }
}
