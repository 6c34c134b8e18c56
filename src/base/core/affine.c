#include "base/core/affine.h"

Affine affine_identity(void)
{
    return (Affine){.axes = {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}};
}

Affine affine_from_parts(const double offset[3], const double quaternion[4], const double scale[3])
{
    const Precise3 v = {{quaternion[0], quaternion[1], quaternion[2]}};
    const double w = quaternion[3];
    const double squared = precise_dot(v, v) + w * w;
    Affine affine = affine_identity();
    for (size_t i = 0; i < 3; i++) {
        const Precise3 once =
            precise_scale(precise_cross(v, affine.axes[i]), squared > 0 ? 2 / squared : 0);
        const Precise3 turn = precise_add(precise_scale(once, w), precise_cross(v, once));
        affine.axes[i] = precise_scale(precise_add(affine.axes[i], turn), scale[i]);
        affine.offset.raw[i] = offset[i];
    }
    return affine;
}

Affine affine_from_columns(const double *numbers, size_t stride)
{
    Affine affine;
    for (size_t row = 0; row < 3; row++) {
        for (size_t column = 0; column < 3; column++) {
            affine.axes[column].raw[row] = numbers[column * stride + row];
        }
        affine.offset.raw[row] = numbers[3 * stride + row];
    }
    return affine;
}

Affine affine_multiply(Affine a, Affine b)
{
    return (Affine){{affine_direction(&a, b.axes[0]), affine_direction(&a, b.axes[1]),
                     affine_direction(&a, b.axes[2])},
                    affine_point(&a, b.offset)};
}

double affine_determinant(Affine affine)
{
    return precise_dot(affine.axes[0], precise_cross(affine.axes[1], affine.axes[2]));
}

static Affine cofactors(Affine affine, double factor)
{
    Affine result = {.offset = {{0}}};
    for (size_t i = 0; i < 3; i++) {
        result.axes[i] = precise_scale(
            precise_cross(affine.axes[(i + 1) % 3], affine.axes[(i + 2) % 3]), factor);
    }
    return result;
}

Affine affine_for_normals(Affine affine)
{
    return cofactors(affine, affine_determinant(affine) < 0 ? -1 : 1);
}

Affine affine_invert(Affine affine)
{
    const double determinant = affine_determinant(affine);
    if (!isnormal(determinant)) {
        return affine_identity();
    }
    const Affine rows = cofactors(affine, 1 / determinant);
    Affine inverse;
    for (size_t row = 0; row < 3; row++) {
        for (size_t column = 0; column < 3; column++) {
            inverse.axes[column].raw[row] = rows.axes[row].raw[column];
        }
        inverse.offset.raw[row] = -precise_dot(rows.axes[row], affine.offset);
    }
    return inverse;
}

mat4s affine_narrow(Affine affine)
{
    mat4s matrix;
    for (size_t i = 0; i < 3; i++) {
        matrix.col[i] = glms_vec4(vec3_narrow(affine.axes[i]), 0);
    }
    matrix.col[3] = glms_vec4(vec3_narrow(affine.offset), 1);
    return matrix;
}
