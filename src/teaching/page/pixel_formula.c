#include "teaching/page/pixel_formula.h"

enum { MOST_LAYERS = 64 };

/* Rays start this share of their length beyond a surface, to be clear of it. */
static const float CLEARANCE = 1e-4F;

static vec3s map_color(const Material *material, MapKind kind, Footprint footprint)
{
    return glms_vec3(map_sample(&material->maps[kind], footprint));
}

/* A cut-out is there or not. */
static float opacity_at(const Material *material, Footprint footprint)
{
    const float alpha = map_sample(&material->maps[MAP_DIFFUSE], footprint).w *
                        map_sample(&material->maps[MAP_OPACITY], footprint).w;
    return material_is_glass(material) ? alpha * material->opacity : (float)(alpha >= 0.5F);
}

/* Glass takes no tint, so only opaque casters count. */
static bool light_reaches(const Pose *pose, Ray ray, float reach)
{
    Hit hit = {.distance = 2 * CLEARANCE * pose_radius(pose)};
    for (int i = 0; i < MOST_LAYERS && ray_cast(pose, ray, hit.distance * (1 + CLEARANCE), &hit) &&
                    hit.distance < reach;
         i++) {
        const Material *material = hit.surface->material;
        const Footprint footprint = {.at = hit_vertex(&hit, ray_weights(ray, &hit)).texcoord};
        if (hit.surface->object->casts_shadow && !material_is_glass(material) &&
            opacity_at(material, footprint) > 0) {
            return false;
        }
    }
    return true;
}

static LightTerms light_terms(const FormulaRequest *request, size_t index, const SurfaceTerms *at,
                              const Material *material)
{
    const Light *light = &request->pose->lights[index];
    const bool is_distant = light->type == LIGHT_DIRECTIONAL;
    const vec3s offset = is_distant ? light_direction(light, request->view.eye_from_world)
                                    : glms_vec3_sub(light->position, at->position);
    const float distance = glms_vec3_norm(offset);
    LightTerms share = {.toward = glms_vec3_normalize(offset), .k = 1, .lit = glms_vec3_one()};
    if (!is_distant) {
        share.k =
            1 /
            (1 + distance * (light->linear_attenuation + distance * light->quadratic_attenuation));
    }
    if (light->type == LIGHT_SPOT) {
        const float cosine = -glms_vec3_dot(share.toward, light->direction);
        share.k *= cosine >= cosf(glm_rad(light->cutoff_degrees))
                       ? powf(fmaxf(cosine, 0), light->exponent)
                       : 0;
    }
    share.n_dot_l = glms_vec3_dot(at->normal, share.toward);
    share.reflected = glms_vec3_sub(glms_vec3_scale(at->normal, 2 * share.n_dot_l), share.toward);
    share.halfway = glms_vec3_normalize(glms_vec3_add(share.toward, at->to_eye));
    share.r_dot_v = glms_vec3_dot(share.reflected, at->to_eye);
    share.n_dot_h = glms_vec3_dot(at->normal, share.halfway);
    const float cosine =
        request->settings->highlight == HIGHLIGHT_BLINN ? share.n_dot_h : share.r_dot_v;
    share.highlight = share.n_dot_l > 0 ? powf(fmaxf(cosine, 0), material->shininess) : 0;
    if (light_set_has(request->shadowed, index)) {
        const Ray ray = {at->position, share.toward};
        share.lit = material_is_glass(material) || request->traces_shadows
                        ? glms_vec3_broadcast(
                              light_reaches(request->pose, ray, is_distant ? INFINITY : distance))
                        : request->lit[index];
    }
    return share;
}

static vec3s normal_at(const Hit *hit, vec3s weights, const Map *bump, Footprint footprint)
{
    const Surface *surface = hit->surface;
    const mat4s for_normals = transform_for_normals(surface->world_from_mesh);
    const vec3s tilt =
        bump->image ? glms_vec3_subs(glms_vec3_scale(glms_vec3(map_sample(bump, footprint)), 2), 1)
                    : vec3_of(0, 0, 1);
    vec3s sum = glms_vec3_zero();
    for (size_t c = 0; c < 3; c++) {
        const vec3s own = surface->mesh->vertices.items[hit->corners[c]].normal;
        sum = glms_vec3_muladds(glms_vec3_normalize(transform_direction(for_normals, own)),
                                weights.raw[c] * tilt.z, sum);
        if (bump->image) {
            const vec4s tangent = surface->mesh->tangents[hit->corners[c]];
            const vec3s axes[] = {
                glms_vec3(tangent),
                glms_vec3_scale(glms_vec3_cross(own, glms_vec3(tangent)), tangent.w)};
            for (size_t i = 0; i < 2; i++) {
                sum = glms_vec3_muladds(
                    glms_vec3_normalize(transform_direction(surface->world_from_mesh, axes[i])),
                    weights.raw[c] * tilt.raw[i] * bump->strength, sum);
            }
        }
    }
    return glms_vec3_scale(glms_vec3_normalize(sum), hit->is_on_back ? -1 : 1);
}

static vec3s reflection_at(const FormulaRequest *request, const SurfaceTerms *at,
                           const Material *material)
{
    const vec3s mirrored = glms_vec3_sub(
        glms_vec3_scale(at->normal, 2 * glms_vec3_dot(at->normal, at->to_eye)), at->to_eye);
    const vec3s on_sphere = glms_vec3_normalize(glms_vec3_add(
        transform_direction(request->view.eye_from_world, mirrored), vec3_of(0, 0, 1)));
    const Footprint footprint = {.at = {{on_sphere.x / 2 + 0.5F, on_sphere.y / 2 + 0.5F}}};
    return material->maps[MAP_REFLECTION].image ? map_color(material, MAP_REFLECTION, footprint)
                                                : glms_vec3_zero();
}

static void add_up_terms(const FormulaRequest *request, Material material, Footprint footprint,
                         SurfaceTerms *at)
{
    static const MapKind MAP_OF_TERM[TERM_COUNT] = {MAP_DIFFUSE, MAP_AMBIENT, MAP_SPECULAR,
                                                    MAP_EMISSION};
    vec3s *terms = at->terms;
    terms[TERM_EMISSION] = glms_vec3_one();
    terms[TERM_AMBIENT] = request->pose->ambient;
    terms[TERM_SPECULAR] = at->reflection = reflection_at(request, at, &material);
    for (size_t i = 0; i < request->pose->light_count; i++) {
        const Light *light = &request->pose->lights[i];
        const LightTerms share = at->lights[i] = light_terms(request, i, at, &material);
        terms[TERM_AMBIENT] = glms_vec3_muladds(light->ambient, share.k, terms[TERM_AMBIENT]);
        terms[TERM_DIFFUSE] =
            glms_vec3_muladds(glms_vec3_mul(share.lit, light->diffuse),
                              share.k * fmaxf(share.n_dot_l, 0), terms[TERM_DIFFUSE]);
        terms[TERM_SPECULAR] = glms_vec3_muladds(glms_vec3_mul(share.lit, light->specular),
                                                 share.k * share.highlight, terms[TERM_SPECULAR]);
    }

    for (Term term = 0; term < TERM_COUNT; term++) {
        const bool has_own_map = term == TERM_SPECULAR || material.maps[MAP_OF_TERM[term]].image;
        const vec3s map =
            has_own_map ? map_color(&material, MAP_OF_TERM[term], footprint) : at->texture;
        terms[term] =
            request->settings->hides_term[term]
                ? glms_vec3_zero()
                : glms_vec3_mul(glms_vec3_mul(terms[term], *material_color(&material, term)), map);
        at->sum = glms_vec3_add(at->sum, terms[term]);
    }
}

static vec2s texcoord_step(const FormulaRequest *request, const Hit *hit, vec2s from, float across,
                           float up)
{
    const Ray beside =
        ray_through(request->view, glms_vec2_add(request->point, (vec2s){{across, up}}));
    return glms_vec2_sub(hit_vertex(hit, ray_weights(beside, hit)).texcoord, from);
}

/* Puts what a map on the second set of coordinates has at that point into the ambient colour. */
static void take_in_occlusion(Material *material, const Hit *hit, vec3s weights)
{
    Map *map = &material->maps[MAP_AMBIENT];
    if (!map->image || !map->is_on_second_set) {
        return;
    }
    Footprint footprint = {.at = {{0, 0}}};
    for (size_t c = 0; c < 3; c++) {
        footprint.at = glms_vec2_muladds(hit->surface->mesh->second_texcoords[hit->corners[c]],
                                         weights.raw[c], footprint.at);
    }
    material->ambient =
        glms_vec3_mul(material->ambient, map_color(material, MAP_AMBIENT, footprint));
    map->image = NULL;
}

static SurfaceTerms surface_terms(const FormulaRequest *request, Ray ray, const Hit *hit)
{
    const vec3s weights = ray_weights(ray, hit);
    const Vertex vertex = hit_vertex(hit, weights);
    const Footprint footprint = {vertex.texcoord,
                                 texcoord_step(request, hit, vertex.texcoord, request->pixel.x, 0),
                                 texcoord_step(request, hit, vertex.texcoord, 0, request->pixel.y)};
    Material material = settings_material(request->settings, hit->surface->material);
    if (surface_shows_vertex_colors(hit->surface)) {
        material.diffuse = material.ambient =
            glms_vec3_divs(vec3_of(vertex.color[0], vertex.color[1], vertex.color[2]), UINT8_MAX);
    }
    if (surface_shows_vertex_alpha(hit->surface)) {
        material.opacity = (float)vertex.color[3] / UINT8_MAX;
    }
    take_in_occlusion(&material, hit, weights);
    const SurfaceTerms at = {.position =
                                 glms_vec3_muladds(ray.direction, hit->distance, ray.origin),
                             .normal = normal_at(hit, weights, &material.maps[MAP_BUMP], footprint),
                             .texture = map_color(&material, MAP_DIFFUSE, footprint),
                             .opacity = opacity_at(&material, footprint)};
    return pixel_formula_finish(request, material, footprint, at);
}

SurfaceTerms pixel_formula_finish(const FormulaRequest *request, Material material,
                                  Footprint footprint, SurfaceTerms at)
{
    if (material.unlit) {
        material.emission = glms_vec3_add(material.emission, material.diffuse);
        material.diffuse = material.ambient = material.specular = glms_vec3_zero();
    }
    const vec3s eye = glms_vec3(transform_invert_rigid(request->view.eye_from_world).col[3]);
    at.to_eye = glms_vec3_normalize(glms_vec3_sub(eye, at.position));
    add_up_terms(request, material, footprint, &at);
    at.clearness =
        fog_clearness(&request->fog, transform_point(request->view.eye_from_world, at.position).z);
    at.color = glms_vec3_clamp(glms_vec3_lerp(request->fog.color, at.sum, at.clearness), 0, 1);
    return at;
}

void pixel_formula_add_layer(PixelFormula *formula, SurfaceTerms surface, float *uncovered)
{
    if (surface.opacity > 0 && formula->layers++ == 0) {
        formula->nearest = surface;
    }
    formula->color = glms_vec3_muladds(surface.color, *uncovered * surface.opacity, formula->color);
    *uncovered *= 1 - surface.opacity;
}

PixelFormula pixel_formula_at(const FormulaRequest *request)
{
    const Ray ray = ray_through(request->view, request->point);
    PixelFormula formula = {0};
    float uncovered = 1;
    Hit hit = {0};
    for (int i = 0; i < MOST_LAYERS && uncovered > 0 &&
                    ray_cast(request->pose, ray, hit.distance * (1 + CLEARANCE), &hit);
         i++) {
        if (!request->leaves_out_glass || !material_is_glass(hit.surface->material)) {
            pixel_formula_add_layer(&formula, surface_terms(request, ray, &hit), &uncovered);
        }
    }
    formula.color = glms_vec3_muladds(request->backdrop, uncovered, formula.color);
    return formula;
}
