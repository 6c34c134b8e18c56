#include "teaching/calls/sighting.h"

#include <stdlib.h>
#include <string.h>

static int integer(GLenum name)
{
    GLint values[4] = {0};
    glGetIntegerv(name, values);
    return values[0];
}

static vec4s vector(GLenum name)
{
    vec4s value = glms_vec4_zero();
    glGetFloatv(name, value.raw);
    return value;
}

static mat4s matrix(GLenum name)
{
    mat4s value = glms_mat4_identity();
    glGetFloatv(name, &value.raw[0][0]);
    return value;
}

static vec2s point_in(const Sighting *sighting, GLenum box_name)
{
    const vec4s box = vector(box_name);
    return (vec2s){
        {2 * (sighting->pixel.x - box.x) / box.z - 1, 2 * (sighting->pixel.y - box.y) / box.w - 1}};
}

static bool is_inside(vec2s point)
{
    return fabsf(point.x) <= 1 && fabsf(point.y) <= 1;
}

void sighting_begin(Sighting *sighting, GLenum primitive)
{
    const bool culls_anticlockwise =
        (integer(GL_CULL_FACE_MODE) == GL_FRONT) == (integer(GL_FRONT_FACE) == GL_CCW);
    sighting->view = (View){matrix(GL_MODELVIEW_MATRIX), matrix(GL_PROJECTION_MATRIX)};
    sighting->point = point_in(sighting, GL_VIEWPORT);
    sighting->culled = !glIsEnabled(GL_CULL_FACE) ? 0.0F : culls_anticlockwise ? 1.0F : -1.0F;
    sighting->primitive =
        is_inside(sighting->point) && integer(GL_POLYGON_MODE) == GL_FILL ? primitive : GL_POINTS;
    sighting->vertex_count = 0;
    sighting->nearest_depth = INFINITY;
}

void sighting_clear(Sighting *sighting)
{
    if (!glIsEnabled(GL_SCISSOR_TEST) || is_inside(point_in(sighting, GL_SCISSOR_BOX))) {
        sighting->layer_count = 0;
    }
}

/* The weights are found in clip space, before the division, so they are right in perspective. */
static void add_triangle(Sighting *sighting, const SentVertex *a, const SentVertex *b,
                         const SentVertex *c)
{
    const SentVertex *const corners[3] = {a, b, c};
    vec3s across;
    vec3s up;
    vec3s z;
    vec3s w;
    for (size_t i = 0; i < 3; i++) {
        const vec4s clip =
            glms_mat4_mulv(sighting->view.clip_from_eye,
                           glms_mat4_mulv(sighting->view.eye_from_world, corners[i]->position));
        across.raw[i] = clip.x - sighting->point.x * clip.w;
        up.raw[i] = clip.y - sighting->point.y * clip.w;
        z.raw[i] = clip.z;
        w.raw[i] = clip.w;
    }
    const vec3s areas = glms_vec3_cross(across, up);
    const vec3s weights = glms_vec3_divs(areas, glms_vec3_hadd(areas));
    const float depth = glms_vec3_dot(weights, z) / glms_vec3_dot(weights, w);
    if (glms_vec3_min(weights) >= 0 && glms_vec3_dot(weights, w) > 0 && fabsf(depth) <= 1 &&
        depth < sighting->nearest_depth && sighting->culled * glms_vec3_hadd(areas) <= 0) {
        SentVertex *at = &sighting->nearest;
        sighting->nearest_depth = depth;
        *at = (SentVertex){.texcoord = {{0}}};
        for (size_t i = 0; i < 3; i++) {
            at->position = glms_vec4_muladds(corners[i]->position, weights.raw[i], at->position);
            at->color = glms_vec4_muladds(corners[i]->color, weights.raw[i], at->color);
            at->normal = glms_vec3_muladds(corners[i]->normal, weights.raw[i], at->normal);
            at->texcoord = glms_vec2_muladds(corners[i]->texcoord, weights.raw[i], at->texcoord);
        }
    }
}

void sighting_add_vertex(Sighting *sighting, vec4s position)
{
    const GLenum primitive = sighting->primitive;
    const size_t count = ++sighting->vertex_count;
    SentVertex *last = sighting->last;
    sighting->current.position = position;
    memmove(last, last + 1, 2 * sizeof *last);
    last[2] = sighting->current;
    if (count == 1 || (primitive == GL_QUADS && count % 4 == 1)) {
        sighting->first = last[2];
    }
    if (count < 3 || primitive < GL_TRIANGLES) {
        return;
    }
    if (primitive == GL_TRIANGLE_STRIP || primitive == GL_QUAD_STRIP) {
        add_triangle(sighting, &last[1 - count % 2], &last[count % 2], &last[2]);
    } else if (primitive == GL_TRIANGLES && count % 3 == 0) {
        add_triangle(sighting, &last[0], &last[1], &last[2]);
    } else if (primitive != GL_TRIANGLES && (primitive != GL_QUADS || (count - 1) % 4 >= 2)) {
        add_triangle(sighting, &sighting->first, &last[1], &last[2]);
    }
}

static vec3s material_part(GLenum name)
{
    vec4s value = glms_vec4_zero();
    glGetMaterialfv(GL_FRONT, name, value.raw);
    return glms_vec3(value);
}

static Material material_for(vec4s color)
{
    const bool is_lit = glIsEnabled(GL_LIGHTING);
    const bool follows_color = !is_lit || glIsEnabled(GL_COLOR_MATERIAL);
    return (Material){.ambient = follows_color ? glms_vec3(color) : material_part(GL_AMBIENT),
                      .diffuse = follows_color ? glms_vec3(color) : material_part(GL_DIFFUSE),
                      .specular = material_part(GL_SPECULAR),
                      .emission = material_part(GL_EMISSION),
                      .shininess = material_part(GL_SHININESS).x,
                      .opacity = glIsEnabled(GL_BLEND) && follows_color ? color.w : 1,
                      .unlit = !is_lit};
}

static vec4s light_part(GLenum name)
{
    vec4s value = glms_vec4_zero();
    glGetLightfv(GL_LIGHT0, name, value.raw);
    return value;
}

static Light first_light(void)
{
    const vec4s position = light_part(GL_POSITION);
    const float cutoff = light_part(GL_SPOT_CUTOFF).x;
    return (Light){.type = position.w == 0 ? LIGHT_DIRECTIONAL
                           : cutoff <= 90  ? LIGHT_SPOT
                                           : LIGHT_POINT,
                   .position = glms_vec3(position),
                   .direction = glms_vec3_normalize(
                       glms_vec3(position.w == 0 ? position : light_part(GL_SPOT_DIRECTION))),
                   .cutoff_degrees = cutoff,
                   .exponent = light_part(GL_SPOT_EXPONENT).x,
                   .linear_attenuation = light_part(GL_LINEAR_ATTENUATION).x,
                   .quadratic_attenuation = light_part(GL_QUADRATIC_ATTENUATION).x,
                   .ambient = glms_vec3(light_part(GL_AMBIENT)),
                   .diffuse = glms_vec3(light_part(GL_DIFFUSE)),
                   .specular = glms_vec3(light_part(GL_SPECULAR))};
}

/* The texel of the unit's texture that its matrix takes `coordinates` to, with the third of those
 * in w. All ones if the unit is off, or has the other kind of texture. */
static vec4s nearest_texel(const Sighting *sighting, int unit, vec4s coordinates, bool is_depth)
{
    if (unit > 0 && sighting->gl_version < 14) {
        return glms_vec4_one();
    }
    const int active = sighting->gl_version >= 13 ? integer(GL_ACTIVE_TEXTURE) - GL_TEXTURE0 : 0;
    GLint size[2] = {0};
    GLint depth_bits = 0;
    vec4s texel = glms_vec4_one();
    gl_select_unit(unit);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &size[0]);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT, &size[1]);
    if (sighting->gl_version >= 14) {
        glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_DEPTH_SIZE, &depth_bits);
    }
    const vec4s at = glms_mat4_mulv(matrix(GL_TEXTURE_MATRIX), coordinates);
    const size_t channels = is_depth ? 1 : 3;
    const bool is_on = glIsEnabled(GL_TEXTURE_2D) && size[0] > 0 && (depth_bits > 0) == is_depth &&
                       isfinite(at.x / at.w + at.y / at.w);
    float *texels =
        is_on ? array_allocate((size_t)size[0] * (size_t)size[1], channels * sizeof(float)) : NULL;
    if (texels) {
        GLint wrap = GL_REPEAT;
        size_t index[2];
        glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &wrap);
        glGetTexImage(GL_TEXTURE_2D, 0, is_depth ? GL_DEPTH_COMPONENT : GL_RGB, GL_FLOAT, texels);
        for (size_t i = 0; i < 2; i++) {
            const float share =
                at.raw[i] / at.w - (wrap == GL_REPEAT ? floorf(at.raw[i] / at.w) : 0);
            index[i] = (size_t)glm_clamp(share * (float)size[i], 0, (float)size[i] - 1);
        }
        memcpy(texel.raw, texels + (index[1] * (size_t)size[0] + index[0]) * channels,
               channels * sizeof(float));
        texel.w = at.z / at.w;
    }
    free(texels);
    gl_select_unit(active);
    return texel;
}

static Sighted sight(const Sighting *sighting)
{
    const SentVertex *at = &sighting->nearest;
    const vec4s eye = glms_mat4_mulv(sighting->view.eye_from_world, at->position);
    const vec4s in_map = nearest_texel(sighting, 1, eye, true);
    return (Sighted){.depth = sighting->nearest_depth,
                     .position = glms_vec3_divs(glms_vec3(eye), eye.w),
                     .normal = glms_vec3_normalize(transform_direction(
                         transform_for_normals(sighting->view.eye_from_world), at->normal)),
                     .material = material_for(at->color),
                     .texel = glms_vec3(nearest_texel(
                         sighting, 0, (vec4s){{at->texcoord.x, at->texcoord.y, 0, 1}}, false)),
                     .ambient = glms_vec3(vector(GL_LIGHT_MODEL_AMBIENT)),
                     .light = first_light(),
                     .lit = (float)(in_map.w <= in_map.x),
                     .fog = {.density = glIsEnabled(GL_FOG) ? vector(GL_FOG_DENSITY).x : 0,
                             .color = glms_vec3(vector(GL_FOG_COLOR))}};
}

void sighting_end(Sighting *sighting)
{
    static const float SAME_DEPTH = 1e-6F;
    size_t at = 0;
    while (at < sighting->layer_count &&
           sighting->layers[at].depth < sighting->nearest_depth - SAME_DEPTH) {
        at++;
    }
    if (isinf(sighting->nearest_depth) || at == MOST_SIGHTED) {
        return;
    }
    Sighted seen = sight(sighting);
    Sighted *layer = &sighting->layers[at];
    if (at == sighting->layer_count || layer->depth > seen.depth + SAME_DEPTH) {
        sighting->layer_count += sighting->layer_count < MOST_SIGHTED;
        memmove(layer + 1, layer, (sighting->layer_count - 1 - at) * sizeof *layer);
    } else if (glIsEnabled(GL_BLEND) && integer(GL_BLEND_DST) == GL_ONE) {
        /* A lit pass, added to a dim one. */
        seen.ambient = glms_vec3_add(seen.ambient, layer->ambient);
    }
    *layer = seen;
}

void sighting_add_array(Sighting *sighting, GLenum primitive, const PlainVertex *vertices,
                        size_t count)
{
    sighting_begin(sighting, primitive);
    for (size_t i = 0; i < count; i++) {
        sighting->current.normal = vertices[i].normal;
        sighting->current.texcoord = vertices[i].texcoord;
        sighting_add_vertex(sighting, glms_vec4(vertices[i].position, 1));
    }
    sighting_end(sighting);
}
