/* The studio is a formula of the direction, in eye space: a floor, a wall that darkens toward it,
 * and a few lamps. Roughness blurs it by widening each edge in the formula. */
#include "model/image/studio_map.h"

#include "base/core/array.h"

/* The camera usually looks down a little, so the studio's up leans toward it. */
static const vec3s UP = {{0, 0.94F, 0.34F}};

/* A rectangle, seen from the middle of the studio. */
typedef struct Lamp {
    vec3s toward;
    float half_width, half_height; /* at a distance of 1 */
    float brightness;
} Lamp;

/* The first stands where the key light does, and the second behind the camera. */
static const Lamp LAMPS[] = {
    {{{-0.70F, 0.62F, 0.35F}}, 0.50F, 0.42F, 1},
    {{{0.10F, 0.05F, 0.99F}}, 0.55F, 0.26F, 0.9F},
    {{{0.90F, 0.42F, 0.10F}}, 0.20F, 0.55F, 1},
    {{{-0.10F, 0.72F, -0.68F}}, 0.85F, 0.26F, 0.92F},
};

typedef struct Sight {
    float room, lamps; /* the room's brightness, and how much of the view is a lamp */
} Sight;

/* From 0 to 1 as `x` passes 0, over about that width. */
static float edge(float x, float width)
{
    return glm_smoothstep(-width, width, x);
}

static float share_of_lamp(const Lamp *lamp, vec3s direction, float blur)
{
    const float ahead = glms_vec3_dot(direction, lamp->toward);
    if (ahead <= 0) {
        return 0;
    }
    const vec3s across = glms_vec3_normalize(glms_vec3_cross(UP, lamp->toward));
    const vec3s up = glms_vec3_cross(lamp->toward, across);
    return lamp->brightness *
           edge(lamp->half_width - fabsf(glms_vec3_dot(direction, across)) / ahead, blur) *
           edge(lamp->half_height - fabsf(glms_vec3_dot(direction, up)) / ahead, blur);
}

static Sight look(vec3s direction, float roughness)
{
    const float blur = 0.025F + 1.7F * roughness * roughness;
    const float height = glms_vec3_dot(direction, UP);
    /* The floor is brighter toward the key light, and in shadow right below. */
    const float floor =
        (0.6F - 0.18F * direction.x) * glm_lerp(0.45F, 1, edge(height + 0.85F, 0.25F + blur));
    const float wall = glm_lerp(0.05F, 0.66F, edge(height - 0.42F, 0.42F + blur));
    Sight sight = {glm_lerp(floor, wall, edge(height + 0.08F, blur)), 0};
    for (size_t i = 0; i < COUNT_OF(LAMPS); i++) {
        sight.lamps = fmaxf(sight.lamps, share_of_lamp(&LAMPS[i], direction, blur));
    }
    /* Light is blurred, not its encoding, and so the lamps fill in the dark places. */
    sight.room = glm_lerp(sight.room, 0.72F, glm_clamp_zo(1.3F * roughness - 0.1F));
    return sight;
}

static vec3s mirrored(Mirroring mirroring, vec3s normal)
{
    const vec3s direction = glms_vec3_sub(glms_vec3_scale(normal, 2 * normal.z), vec3_of(0, 0, 1));
    const Sight in_metal = look(direction, mirroring.metal_roughness);
    const float metal = glm_lerp(in_metal.room, 1, in_metal.lamps);
    float coat = 0;
    if (mirroring.coat > 0) {
        /* Schlick's rise toward the rim. The lamps are far brighter than metal's white can show. */
        const Sight in_coat = look(direction, mirroring.coat_roughness);
        const float rim = powf(1 - normal.z, 4);
        coat = (0.07F + 0.6F * rim) * in_coat.room +
               (0.26F + 0.4F * rim) * in_coat.lamps * in_coat.lamps;
    }
    return glms_vec3_adds(glms_vec3_scale(mirroring.metal, metal), mirroring.coat * coat);
}

Image *studio_map_create(Mirroring mirroring)
{
    const float sharpest = fminf(vec3_is_zero(mirroring.metal) ? 1 : mirroring.metal_roughness,
                                 mirroring.coat > 0 ? mirroring.coat_roughness : 1);
    const int side = sharpest < 0.15F ? 256 : sharpest < 0.35F ? 128 : 32;
    Image *image = image_create(side, side);
    if (!image) {
        return NULL;
    }
    image->magnifying = MAGNIFY_SMOOTH;
    for (int y = 0; y < side; y++) {
        for (int x = 0; x < side; x++) {
            /* The corners repeat the rim, so that filtering draws no ring. */
            vec3s normal = vec3_of((float)(2 * x + 1) / (float)side - 1,
                                   (float)(2 * y + 1) / (float)side - 1, 0);
            normal.z = sqrtf(fmaxf(1 - glms_vec3_norm2(normal), 0));
            const vec3s color = mirrored(mirroring, glms_vec3_normalize(normal));
            uint8_t *texel = image_texel(image, x, y);
            for (int c = 0; c < 3; c++) {
                texel[c] = (uint8_t)(UINT8_MAX * glm_clamp_zo(color.raw[c]) + 0.5F);
            }
            texel[IMAGE_ALPHA] = UINT8_MAX;
        }
    }
    return image;
}
