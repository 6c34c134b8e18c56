#include "teaching/record/lens.h"

static bool is_projective(mat4s matrix, float tolerance)
{
    return glms_vec3_norm(vec3_of(matrix.m03, matrix.m13, matrix.m23)) > tolerance;
}

static bool is_finite(vec3s point)
{
    return isfinite(point.x) && isfinite(point.y) && isfinite(point.z);
}

bool lens_is_perspective(const Lens *lens)
{
    return is_projective(lens->clip_from_eye, 0);
}

Frustum lens_frustum(const Lens *lens)
{
    Frustum frustum = frustum_of((View){glms_mat4_identity(), lens->clip_from_eye});
    for (size_t i = 0; i < COUNT_OF(frustum.planes); i++) {
        const float length = glms_vec3_norm(glms_vec3(frustum.planes[i]));
        frustum.planes[i] = length > 0 && isfinite(length)
                                ? glms_vec4_divs(frustum.planes[i], length)
                                : (vec4s){{0, 0, 0, 1}};
    }
    return frustum;
}

float lens_depth_within(vec4s plane, vec3s point)
{
    static const float ROUNDING = 1e-5F;
    const float along = glms_vec3_dot(glms_vec3(plane), point);
    return along + plane.w + ROUNDING * (fabsf(along) + fabsf(plane.w));
}

bool lens_is_of_camera(const Lens *other, const Lens *main, mat4s *main_from_other)
{
    static const float ROUNDING = 1e-3F;
    *main_from_other = glms_mat4_identity();
    if (!rect_equal(other->viewport, main->viewport)) {
        return false;
    }
    if (transform_equal(other->clip_from_eye, main->clip_from_eye)) {
        return true;
    }
    const mat4s step = glms_mat4_mul(glms_mat4_inv(main->clip_from_eye), other->clip_from_eye);
    *main_from_other = step;
    return fabsf(step.m33 - 1) < ROUNDING && !is_projective(step, ROUNDING) &&
           is_finite(glms_vec3(step.col[3]));
}

/* Where three planes meet. */
static vec3s meeting_of(vec4s a, vec4s b, vec4s c)
{
    const vec3s across_bc = glms_vec3_cross(glms_vec3(b), glms_vec3(c));
    vec3s sum = glms_vec3_scale(across_bc, a.w);
    sum = glms_vec3_muladds(glms_vec3_cross(glms_vec3(c), glms_vec3(a)), b.w, sum);
    sum = glms_vec3_muladds(glms_vec3_cross(glms_vec3(a), glms_vec3(b)), c.w, sum);
    return glms_vec3_divs(sum, -glms_vec3_dot(glms_vec3(a), across_bc));
}

bool lens_eye(const Lens *lens, vec3s *eye)
{
    const mat4s rows = glms_mat4_transpose(lens->clip_from_eye);
    *eye = meeting_of(rows.col[0], rows.col[1], rows.col[3]);
    return lens_is_perspective(lens) && is_finite(*eye);
}

void lens_corners(const Lens *lens, float reach, vec3s corners[BOX_CORNERS])
{
    const Frustum frustum = lens_frustum(lens);
    const vec4s ahead = glms_mat4_transpose(lens->clip_from_eye).col[3];
    const float length = glms_vec3_norm(glms_vec3(ahead));
    vec4s far_instead = glms_vec4_divs(ahead, -length);
    far_instead.w += reach;
    for (int i = 0; i < BOX_CORNERS; i++) {
        const vec4s across = frustum.planes[i & 1];
        const vec4s up = frustum.planes[2 + (i >> 1 & 1)];
        corners[i] = meeting_of(across, up, frustum.planes[4 + (i >> 2)]);
        if (!is_finite(corners[i])) {
            corners[i] = meeting_of(across, up, far_instead);
        }
        if (!is_finite(corners[i])) {
            corners[i] = glms_vec3_zero();
        }
    }
}

static Precise3 projected(const Lens *lens, vec3s point)
{
    const vec4s clip = glms_mat4_mulv(lens->clip_from_eye, glms_vec4(point, 1));
    return (Precise3){{clip.x, clip.y, clip.w}};
}

/* This determinant is right even where a corner is behind the eye. */
double lens_facing(const Lens *lens, vec3s a, vec3s b, vec3s c)
{
    return precise_dot(projected(lens, a), precise_cross(projected(lens, b), projected(lens, c)));
}
