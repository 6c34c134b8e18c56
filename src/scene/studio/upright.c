#include "scene/studio/upright.h"

/* What a model touches the ground with, if one axis is up. */
typedef struct Footing {
    int axis;
    float level; /* nothing higher than this touches */
    Box contact;
    size_t corners; /* that touch */
} Footing;

static Footing footing_on(const Mesh *mesh, int axis, float tolerance)
{
    Footing footing = {.axis = axis,
                       .level =
                           mesh->bulk.low.raw[axis] + tolerance * box_size(mesh->bulk).raw[axis],
                       .contact = box_empty()};
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        const vec3s position = mesh->vertices.items[i].position;
        if (position.raw[axis] <= footing.level &&
            box_meets(mesh->bulk, (Box){position, position})) {
            footing.contact = box_with_point(footing.contact, position);
            footing.corners++;
        }
    }
    return footing;
}

static float area_across(Box box, int axis)
{
    return box_is_empty(box)
               ? 0
               : box_size(box).raw[(axis + 1) % 3] * box_size(box).raw[(axis + 2) % 3];
}

/* The share of the model's outline that its feet span, or 0 if its middle is not above them. */
static float stance_of(const Mesh *mesh, const Footing *footing)
{
    vec3s middle = box_center(mesh->bulk);
    middle.raw[footing->axis] = footing->contact.low.raw[footing->axis];
    const float outline = area_across(mesh->bulk, footing->axis);
    return outline > 0 && box_meets(footing->contact, (Box){middle, middle})
               ? area_across(footing->contact, footing->axis) / outline
               : 0;
}

static float area_on_ground(const Mesh *mesh, const MeshPart *part, const Footing *footing)
{
    float doubled = 0;
    for (size_t i = part->first_index; i < part->first_index + part->index_count; i += 3) {
        const vec3s a = mesh_corner(mesh, i)->position;
        const vec3s b = mesh_corner(mesh, i + 1)->position;
        const vec3s c = mesh_corner(mesh, i + 2)->position;
        if (glm_max(a.raw[footing->axis], glm_max(b.raw[footing->axis], c.raw[footing->axis])) <=
            footing->level) {
            doubled +=
                fabsf(glms_vec3_cross(glms_vec3_sub(b, a), glms_vec3_sub(c, a)).raw[footing->axis]);
        }
    }
    return doubled / 2;
}

/* Three tips are no base: it takes faces that lie on the ground, or a good share of a cloud. */
static bool is_flat(const Mesh *mesh, const Footing *footing)
{
    static const float LEAST_OF_OUTLINE = 0.002F;
    static const float LEAST_OF_CLOUD = 0.05F;
    if (mesh_primitive_count(mesh, PRIMITIVE_TRIANGLES) == 0) {
        return mesh->parts.items[0].spacing > 0 &&
               (float)footing->corners > LEAST_OF_CLOUD * (float)mesh->vertices.count;
    }
    float area = 0;
    for (size_t p = 0; p < mesh->parts.count; p++) {
        const MeshPart *part = &mesh->parts.items[p];
        area += part->primitive == PRIMITIVE_TRIANGLES ? area_on_ground(mesh, part, footing) : 0;
    }
    return area > LEAST_OF_OUTLINE * area_across(mesh->bulk, footing->axis);
}

/* As a share of its size, how far the model reaches below 0 in its file's coordinates. */
static double depth_below_zero(const Mesh *mesh, int axis)
{
    return -(mesh->origin.raw[axis] / mesh->unit + mesh->bulk.low.raw[axis]) /
           box_size(mesh->bulk).raw[axis];
}

/* People build on the plane at 0, and round the axis that stands on it. */
static bool is_built_on(const Mesh *mesh, int upward, int across)
{
    return fabs(depth_below_zero(mesh, upward)) < 0.002 &&
           fabs(depth_below_zero(mesh, across) - 0.5) < 0.3;
}

/* A box stands either way, and a chair with a flat back stands on its legs; those stay as they are,
 * unless their coordinates tell. So does a sheet, which is all base. */
static bool stands_better_on(const Mesh *mesh, int axis, int usual_axis)
{
    static const float LEAST_STANCE = 0.03F;
    static const float LEAST_GAIN = 3;
    const float tolerance = mesh->parts.items[0].spacing > 0 ? 0.01F : 0.0025F;
    const Footing footing = footing_on(mesh, axis, tolerance);
    const float stance = stance_of(mesh, &footing);
    if (stance == 0 || box_size(mesh->bulk).raw[axis] <= 1e-4F * box_radius(mesh->bulk)) {
        return false;
    }
    const Footing usual = footing_on(mesh, usual_axis, tolerance);
    const float usual_stance = stance_of(mesh, &usual);
    if (is_built_on(mesh, axis, usual_axis)) {
        /* Wheels will do for a base, but not the edge of a landscape. */
        const vec3s size = box_size(mesh->bulk);
        return (stance > LEAST_GAIN * LEAST_STANCE && size.raw[axis] < 2 * size.raw[usual_axis]) ||
               is_flat(mesh, &footing);
    }
    return stance > fmaxf(LEAST_STANCE, LEAST_GAIN * usual_stance) && is_flat(mesh, &footing) &&
           !is_built_on(mesh, usual_axis, axis) && !(usual_stance > 0 && is_flat(mesh, &usual));
}

/* Eastings and northings run to millions of metres, and heights to a few thousand. */
static bool is_surveyed(const Mesh *mesh, int height_axis)
{
    const double *origin = mesh->origin.raw;
    return fmin(fabs(origin[0]), fabs(origin[3 - height_axis])) > 2e4 &&
           fabs(origin[height_axis]) < 1e4;
}

UpChoice upright_choose(const Mesh *mesh, UpAxis asked)
{
    enum { Y = 1, Z = 2 };
    if (asked != UP_AUTO) {
        return (UpChoice){asked, UP_BY_REQUEST};
    }
    if (mesh->up.evidence >= UP_BY_EXPORTER) {
        return mesh->up;
    }
    if (is_surveyed(mesh, Z) || is_surveyed(mesh, Y)) {
        return (UpChoice){is_surveyed(mesh, Z) ? UP_Z : UP_Y, UP_BY_SURVEY};
    }
    const bool is_usually_z = mesh->up.axis == UP_Z;
    if (stands_better_on(mesh, is_usually_z ? Y : Z, is_usually_z ? Z : Y)) {
        return (UpChoice){is_usually_z ? UP_Y : UP_Z, UP_BY_BASE};
    }
    return (UpChoice){is_usually_z ? UP_Z : UP_Y, UP_BY_FORMAT};
}
