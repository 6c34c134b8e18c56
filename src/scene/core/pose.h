/* Where everything in a scene stands: the flat list that the renderer draws. */
#ifndef VITRINE_SCENE_CORE_POSE_H
#define VITRINE_SCENE_CORE_POSE_H

#include "scene/core/scene.h"
#include "scene/core/settings.h"

/* One part of one placed mesh. */
typedef struct Surface {
    const Object *object;
    const Mesh *mesh;
    const MeshPart *part;
    const Material *material;
    mat4s world_from_mesh;
    float scale;          /* of that, along the axis that it stretches most */
    Box bounds;           /* in the world */
    const vec4s *section; /* or NULL; a plane in the world, behind which it is cut away */
    bool mirrored;
    bool moves; /* it is under a step that changes with time, or a hinge */

    /* The version of the pose in which it last moved or changed colour, and the space that it took
     * up just before and after. */
    unsigned long changed_in;
    Box swept;
} Surface;

/* Starts zeroed. It borrows from the scene, which must outlive it. */
typedef struct Pose {
    const Scene *scene;
    ARRAY(Surface) surfaces;
    Light lights[MOST_LIGHTS]; /* in the world */
    size_t light_count;
    vec3s ambient;
    vec4s section; /* for the surfaces to point at */
    Box bounds;
    Box bulk; /* the same without the strays that objects leave out */
    Moment moment;
    ARRAY(Material) cycled; /* this moment's copies of the materials whose colours cycle */
    ARRAY(Affine) motions;  /* of the joints of the mesh that was placed last */
    unsigned long version;  /* grows with every update, so that what is derived can be kept */
} Pose;

/* Runs the scene's steps. False when memory runs out. */
bool pose_update(Pose *pose, const Scene *scene, Moment moment);
void pose_release(Pose *pose);

/* Until the next update, cuts away all that is behind the plane, but for the studio's floor. The
 * pose must not move meanwhile. */
void pose_cut(Pose *pose, vec4s plane);

/* Of the bulk. Never 0, so that it can serve as the scene's unit of length. */
float pose_radius(const Pose *pose);

/* From close on the bulk, to far enough for everything. */
ZoomRange pose_zoom_range(const Pose *pose);

/* The surface's bounds in its mesh and in the world, less any strays that its object leaves out.
 * Empty if it is all stray. */
Box surface_bulk_in_mesh(const Surface *surface);
Box surface_bulk(const Surface *surface);

/* In the world, between the points of a cloud; 0 for anything else. */
float surface_spacing(const Surface *surface);

/* For a scene that is recorded: how the surface was drawn, and the pose with that draw's lights,
 * unless the settings choose others. */
const RecordedDraw *pose_recorded_draw(const Pose *pose, const Surface *surface);
Pose pose_lit_as_recorded(const Pose *pose, const RecordedDraw *draw, const Settings *settings);

static inline bool surface_shows_vertex_colors(const Surface *surface)
{
    return surface->part->has_colors && !surface->object->hides_vertex_colors;
}

static inline bool surface_shows_vertex_alpha(const Surface *surface)
{
    return surface->material->has_vertex_alpha && surface_shows_vertex_colors(surface);
}

/* Lines and bare points have no normal to light. A scan's colours hold its light already. */
static inline bool surface_is_unlit(const Surface *surface)
{
    const MeshPart *part = surface->part;
    return surface->material->unlit || !part->has_normals ||
           (part->primitive != PRIMITIVE_TRIANGLES && surface_shows_vertex_colors(surface) &&
            !surface->object->is_lit_as_asked);
}

#endif
