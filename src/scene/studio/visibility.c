#include "scene/studio/visibility.h"

#include "base/core/random.h"
#include "model/assets/images.h"
#include "model/mesh/map_sample.h"

/* Below these, nothing can be made out against the floor. */
static const float DIMMEST = 0.04F;
static const float FAINTEST = 0.02F;

enum { SAMPLES = 4096, FEWEST_IN_A_PART = 8 };

typedef enum Look { LOOK_CLEAR, LOOK_BLACK, LOOK_NEARLY_BLACK, LOOK_FINE } Look;

static Vertex random_point(const Mesh *mesh, const MeshPart *part, Random *random)
{
    const size_t corners = primitive_corners(part->primitive);
    const size_t count = part->index_count / corners;
    const size_t first =
        part->first_index + corners * (size_t)(random_share(random) * (double)count);
    Vertex vertices[3];
    float weights[3];
    float left = 1;
    for (size_t c = 0; c < corners; c++) {
        vertices[c] = *mesh_corner(mesh, first + c);
        weights[c] = c + 1 < corners ? left * (float)random_share(random) : left;
        left -= weights[c];
    }
    return vertex_blend(vertices, weights, corners);
}

static Look look_at(const MeshPart *part, const Material *material, Vertex vertex)
{
    const Footprint at = {.at = vertex.texcoord};
    const vec4s texel = map_sample(&material->maps[MAP_DIFFUSE], at);
    if (material->opacity * texel.w * map_sample(&material->maps[MAP_OPACITY], at).w < FAINTEST) {
        return LOOK_CLEAR;
    }
    const vec3s own =
        glms_vec3_divs(vec3_of(vertex.color[0], vertex.color[1], vertex.color[2]), UINT8_MAX);
    const Map *glow = &material->maps[MAP_EMISSION];
    const vec3s lit = glms_vec3_mul(part->has_colors ? own : material->diffuse, glms_vec3(texel));
    const vec3s glowing =
        glms_vec3_mul(material->emission, glms_vec3(glow->image ? map_sample(glow, at) : texel));
    const bool reflects = material->maps[MAP_REFLECTION].image && !vec3_is_zero(material->specular);
    return reflects || glms_vec3_max(glms_vec3_add(lit, glowing)) >= DIMMEST ? LOOK_FINE
                                                                             : LOOK_BLACK;
}

/* The best of a sample, which for a sound model ends with its first few points. */
static Look look_of(const Mesh *mesh, Assets *assets)
{
    enum { DARK_FOR_EACH_BRIGHT = 100, ENOUGH_BRIGHT = SAMPLES / DARK_FOR_EACH_BRIGHT };
    Random random = {0};
    size_t counts[LOOK_FINE + 1] = {0};
    for (size_t p = 0; p < mesh->parts.count && counts[LOOK_FINE] < ENOUGH_BRIGHT; p++) {
        const MeshPart *part = &mesh->parts.items[p];
        const Material *material = &mesh->materials.items[part->material];
        assets_develop(assets, material->maps[MAP_DIFFUSE].image);
        if (!vec3_is_zero(material->emission)) {
            assets_develop(assets, material->maps[MAP_EMISSION].image);
        }
        for (size_t i = 0; i < SAMPLES / mesh->parts.count + FEWEST_IN_A_PART &&
                           counts[LOOK_FINE] < ENOUGH_BRIGHT;
             i++) {
            counts[look_at(part, material, random_point(mesh, part, &random))]++;
        }
    }
    if (counts[LOOK_FINE] == 0) {
        return counts[LOOK_BLACK] > 0 ? LOOK_BLACK : LOOK_CLEAR;
    }
    return counts[LOOK_FINE] < ENOUGH_BRIGHT &&
                   counts[LOOK_FINE] * DARK_FOR_EACH_BRIGHT < counts[LOOK_BLACK]
               ? LOOK_NEARLY_BLACK
               : LOOK_FINE;
}

static bool has_any_area(const Mesh *mesh)
{
    for (size_t p = 0; p < mesh->parts.count; p++) {
        const MeshPart *part = &mesh->parts.items[p];
        for (size_t i = part->first_index; i < part->first_index + part->index_count; i += 3) {
            if (part->primitive != PRIMITIVE_TRIANGLES) {
                return true;
            }
            const vec3s apex = mesh_corner(mesh, i)->position;
            if (!vec3_is_zero(
                    glms_vec3_cross(glms_vec3_sub(mesh_corner(mesh, i + 1)->position, apex),
                                    glms_vec3_sub(mesh_corner(mesh, i + 2)->position, apex)))) {
                return true;
            }
        }
    }
    return false;
}

static void make_opaque(Mesh *mesh, Place place, Report *report)
{
    report_warning(report, place, "its opacity or its maps make all of it invisible; shown opaque");
    for (size_t i = 0; i < mesh->materials.count; i++) {
        Material *material = &mesh->materials.items[i];
        const Image *diffuse = material->maps[MAP_DIFFUSE].image;
        material->opacity = 1;
        material->maps[MAP_OPACITY].image = NULL;
        material->maps[MAP_DIFFUSE].image =
            diffuse && diffuse->coverage == COVERAGE_SOLID ? diffuse : NULL;
    }
}

/* Black with a highlight may well be meant, and shows its shape. */
static void lighten(Mesh *mesh, Place place, Report *report)
{
    const MeshPart *first = mesh->parts.items;
    const Material *example = &mesh->materials.items[first->material];
    const char *cause = first->has_colors ? "its vertex colours are black"
                        : example->maps[MAP_DIFFUSE].image
                            ? "its texture is black wherever the faces use it"
                            : "its materials are black";
    if (!first->has_colors && !example->maps[MAP_DIFFUSE].image && !example->unlit &&
        first->primitive == PRIMITIVE_TRIANGLES && glms_vec3_max(example->specular) >= 0.1F) {
        report_warning(report, place, "%s, so only highlights show", cause);
        return;
    }
    report_warning(report, place, "%s; shown grey", cause);
    for (size_t p = 0; p < mesh->parts.count; p++) {
        Material *material = &mesh->materials.items[mesh->parts.items[p].material];
        Map *maps = material->maps;
        mesh->parts.items[p].has_colors = false;
        material->diffuse = material->ambient = material_default().diffuse;
        /* A texture's holes are still the model's shape. */
        if (material_mask(material) == &maps[MAP_DIFFUSE]) {
            maps[MAP_OPACITY] = maps[MAP_DIFFUSE];
        }
        maps[MAP_DIFFUSE].image = maps[MAP_AMBIENT].image = NULL;
    }
}

void visibility_ensure(Mesh *mesh, Assets *assets, Place place, Report *report)
{
    if (!has_any_area(mesh)) {
        report_warning(report, place, "no face has any area, so nothing shows; try --draw points");
        return;
    }
    if (look_of(mesh, assets) == LOOK_CLEAR) {
        make_opaque(mesh, place, report);
    }
    const Look look = look_of(mesh, assets);
    if (look == LOOK_BLACK) {
        lighten(mesh, place, report);
    } else if (look == LOOK_NEARLY_BLACK) {
        report_warning(report, place, "its colours or textures make nearly all of it black");
    }
}
