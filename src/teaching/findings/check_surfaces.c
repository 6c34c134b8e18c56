/* Textures and transparency that were prepared, and do not show. */
#include "teaching/findings/checks.h"

#include "render/gpu/gl.h"
#include "teaching/record/shape_looks.h"

static bool is_fixed_geometry(const Shape *shape)
{
    return shape_is_geometry(shape) && !shape->state->has_shaders;
}

static bool has_texcoords(const Shape *shape)
{
    return (shape->draw->given & HAS_TEXCOORD) || shape->state->texture.generators[0];
}

/* GLUT's teapot has coordinates whether or not they are wanted, so a draw of the program's own is
 * the better witness. */
void check_textures(const Recording *recording, Findings *findings)
{
    const Shape *bare = NULL;
    for (size_t i = 0; i < recording->shapes.count; i++) {
        const Shape *shape = &recording->shapes.items[i];
        const TextureRecord *texture = &shape->state->texture;
        if (!is_fixed_geometry(shape) || !has_texcoords(shape) ||
            findings_have(findings, FINDING_TEXTURE_INCOMPLETE)) {
            continue;
        }
        if (texture->status == TEXTURE_LACKS_MIPMAPS) {
            findings_add_at(
                findings, FINDING_TEXTURE_INCOMPLETE, shape,
                "the texture does not show, because its filter needs mipmaps and it has "
                "not got them all. Call glTexParameteri(GL_TEXTURE_2D, "
                "GL_TEXTURE_MIN_FILTER, GL_LINEAR), or load it with gluBuild2DMipmaps");
        } else if (texture->status == TEXTURE_EMPTY && texture->name != 0) {
            findings_add_at(
                findings, FINDING_TEXTURE_INCOMPLETE, shape,
                "texture %u does not show, because it has no image. Check that its file "
                "has loaded, and call glTexImage2D while it is bound",
                (unsigned)texture->name);
        } else if (texture->status == TEXTURE_DISABLED &&
                   (!bare || (bare->draw->is_by_library && !shape->draw->is_by_library))) {
            bare = shape;
        }
    }
    if (bare && !(recording->frame->habits & HABIT_OF_TEXTURES)) {
        findings_add_at(findings, FINDING_TEXTURE_OFF, bare,
                        "this draw has a texture and its coordinates, but texturing is never "
                        "switched on. Call glEnable(GL_TEXTURE_2D) before it");
    }
}

/* An alpha of 0, or one that equals the other three, mostly comes of filling in an array. */
static float meant_alpha(const Shape *shape)
{
    const vec4s color = shape_is_lit(shape) ? shape_face_colors(shape, 0).diffuse
                                            : vertex_color(shape_corner(shape, 0));
    const bool is_filler =
        color.w < 0.02F || (color.x == color.w && color.y == color.w && color.z == color.w);
    return is_filler ? 1 : color.w;
}

void check_blending(const Recording *recording, Findings *findings)
{
    for (size_t i = 0; i < recording->shapes.count; i++) {
        const Shape *shape = &recording->shapes.items[i];
        const Merging *merging = &shape->state->manner.merging;
        const bool lacks_factors = merging->blends && merging->source_factor == GL_ONE &&
                                   merging->destination_factor == GL_ZERO;
        const bool never_blends = !(recording->frame->habits & HABIT_OF_BLENDING);
        if (is_fixed_geometry(shape) && (lacks_factors || never_blends) &&
            meant_alpha(shape) < 0.96F) {
            findings_add_at(findings, FINDING_BLEND_OFF, shape,
                            "this draw has an alpha of %.2g but is opaque, because %s "
                            "glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)",
                            meant_alpha(shape),
                            lacks_factors ? "blending still has its first factors. Call"
                                          : "blending is off. Call glEnable(GL_BLEND), with");
            return;
        }
    }
}
