#include "teaching/record/vertex_stage.h"

#include "render/gpu/gl.h"

/* Beyond this, squares of lengths would overflow. */
static const float FARTHEST = 1e15F;

static Lens window_lens(Rect window)
{
    /* Depths from 0 to 1 come out as they go in. */
    const mat4s matrix = glms_ortho(0, (float)window.width, 0, (float)window.height, 0, -1);
    return (Lens){matrix, {0, 0, window.width, window.height}};
}

/* Unlike transform_for_normals, this keeps the scale, which is what unnormalized normals show. */
static mat3s matrix_for_normals(const DrawRecord *draw, const StateRecord *state)
{
    const mat3s inverse = glms_mat4_pick3(glms_mat4_inv(draw->modelview));
    const mat3s matrix = glms_mat3_transpose(inverse);
    const float shrinking = glms_vec3_norm(matrix.col[2]);
    if (!isfinite(shrinking) || !isfinite(glms_mat3_det(matrix))) {
        return glms_mat3_identity();
    }
    return state->rescales_normals ? glms_mat3_scale(matrix, 1 / shrinking) : matrix;
}

static vec4s generated(const TextureRecord *texture, const Vertex *given, const Vertex *in_eye)
{
    const vec3s mirrored = glms_vec3_muladds(
        in_eye->normal, -2 * glms_vec3_dot(in_eye->normal, glms_vec3_normalize(in_eye->position)),
        glms_vec3_normalize(in_eye->position));
    const vec3s on_sphere = glms_vec3_normalize(glms_vec3_add(mirrored, vec3_of(0, 0, 1)));
    vec4s coordinates = {{given->texcoord.x, given->texcoord.y, 0, 1}};
    for (size_t i = 0; i < TEXTURE_COORDINATES; i++) {
        const GlChoice mode = texture->generators[i];
        if (mode == GL_OBJECT_LINEAR || mode == GL_EYE_LINEAR) {
            const Vertex *from = mode == GL_EYE_LINEAR ? in_eye : given;
            coordinates.raw[i] = glms_vec4_dot(texture->planes[i], glms_vec4(from->position, 1));
        } else if (mode == GL_SPHERE_MAP && i < 2) {
            coordinates.raw[i] = on_sphere.raw[i] / 2 + 0.5F;
        } else if (mode != 0 && i < 3) {
            coordinates.raw[i] = mode == GL_NORMAL_MAP ? in_eye->normal.raw[i] : mirrored.raw[i];
        }
    }
    return coordinates;
}

static float finite_or_zero(float value)
{
    return fabsf(value) < FARTHEST ? value : 0;
}

/* False if the coordinates are projected, which is right only if it is done at every pixel. */
static bool map_texture(const TextureRecord *texture, const Vertex *given, Vertex *in_eye)
{
    const bool is_generated = texture->generators[0] || texture->generators[1] ||
                              texture->generators[2] || texture->generators[3];
    const vec4s coordinates = glms_mat4_mulv(
        texture->matrix, is_generated ? generated(texture, given, in_eye)
                                      : (vec4s){{given->texcoord.x, given->texcoord.y, 0, 1}});
    in_eye->texcoord = (vec2s){{finite_or_zero(coordinates.x / coordinates.w),
                                finite_or_zero(coordinates.y / coordinates.w)}};
    return fabsf(coordinates.w - 1) < 1e-3F;
}

/* A matrix that flattens things onto a plane, for a shadow, has no inverse. One that has, and
 * divides as well, holds a perspective that was meant for the other stack. */
static bool holds_perspective(mat4s modelview)
{
    const vec3s dividing = vec3_of(modelview.m03, modelview.m13, modelview.m23);
    float sizes = 1;
    for (size_t i = 0; i < 3; i++) {
        sizes *= glms_vec4_norm(modelview.col[i]);
    }
    return !vec3_is_zero(dividing) && fabsf(glms_mat4_det(modelview)) > 1e-3F * sizes;
}

Lens vertex_stage_run(const DrawRecord *draw, const StateRecord *state, Rect window,
                      const VertexRecord *given, Vertex *vertices, OmissionSet *omissions)
{
    const bool is_geometry = draw->kind == DRAW_OF_GEOMETRY;
    const bool is_textured = is_geometry && state->texture.status == TEXTURE_READY;
    const mat3s for_normals = matrix_for_normals(draw, state);
    Lens lens = is_geometry ? state->manner.lens : window_lens(window);
    mat4s modelview = is_geometry ? draw->modelview : glms_mat4_identity();
    if (holds_perspective(modelview)) {
        lens.clip_from_eye = glms_mat4_mul(lens.clip_from_eye, modelview);
        modelview = glms_mat4_identity();
    }
    for (size_t i = 0; i < draw->vertex_count; i++) {
        Vertex vertex = given[i].vertex;
        const vec4s eye = glms_mat4_mulv(modelview, glms_vec4(vertex.position, 1));
        vertex.position = glms_vec3_divs(glms_vec3(eye), eye.w);
        vertex.normal = glms_mat3_mulv(for_normals, vertex.normal);
        if (!(glms_vec3_norm2(vertex.normal) < FARTHEST)) {
            vertex.normal = glms_vec3_zero();
        } else if (state->normalizes) {
            vertex.normal = vec3_direction(vec3_widen(vertex.normal));
        }
        if (!(glms_vec3_norm(vertex.position) < FARTHEST)) {
            vertex.position = glms_vec3_broadcast(NAN);
        } else if (is_textured && !map_texture(&state->texture, &given[i].vertex, &vertex)) {
            *omissions |= 1U << OMITS_PROJECTED_TEXTURES;
        }
        vertices[i] = vertex;
    }
    return lens;
}
