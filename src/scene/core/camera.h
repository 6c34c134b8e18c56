/* A camera that orbits its target. It is stored as angles, so it has no up vector to flip. */
#ifndef VITRINE_SCENE_CORE_CAMERA_H
#define VITRINE_SCENE_CORE_CAMERA_H

#include "base/core/geometry.h"

typedef struct Camera {
    vec3s target;
    float azimuth_degrees;   /* 0 looks from +Z, 90 from +X */
    float elevation_degrees; /* -90 to 90; positive looks down from above */
    float distance;
    float fov_degrees; /* vertical */
    bool orthographic;
    float ortho_height;
    bool fits_width; /* in a tall picture the field of view is the width's, so nothing is cut */
} Camera;

Camera camera_looking_at(vec3s position, vec3s target, float fov_degrees);

/* From above and to the right, with the whole sphere in view from any angle. */
Camera camera_framing(vec3s center, float radius);

/* Where a camera can be sent to look from. */
typedef enum StandardView {
    VIEW_FRONT,
    VIEW_BACK,
    VIEW_LEFT,
    VIEW_RIGHT,
    VIEW_TOP,
    VIEW_BOTTOM,
    VIEW_ISO
} StandardView;

/* Its azimuth and elevation in degrees. */
vec2s standard_view_angles(StandardView view);

/* That share of the way from one to the other, turning the shorter way. The lens is `to`'s. */
Camera camera_between(const Camera *from, const Camera *to, float share);

bool camera_equal(const Camera *a, const Camera *b);

/* The unit vector from the target toward the camera. */
vec3s camera_backward(const Camera *camera);
vec3s camera_position(const Camera *camera);
mat4s camera_eye_from_world(const Camera *camera);

/* Half the width and height of the view: at a depth of 1, or at every depth if orthographic. */
vec2s camera_half_extent(const Camera *camera, float aspect);
mat4s camera_clip_from_eye(const Camera *camera, float aspect, float near_depth, float far_depth);

/* Elevation stops at the poles. */
void camera_orbit(Camera *camera, float azimuth_degrees, float elevation_degrees);

/* Like camera_orbit, but about the camera's own position: the target swings round. */
void camera_look(Camera *camera, float azimuth_degrees, float elevation_degrees);

/* Moves the camera and its target, in multiples of the distance between them. Forward is level
 * unless it `flies`. */
void camera_travel(Camera *camera, float right, float up, float forward, bool flies);

/* Keeps what is at the target the same size. */
void camera_toggle_projection(Camera *camera);

typedef struct ZoomRange {
    float closest, farthest;
} ZoomRange;

/* Beyond it, floats would no longer resolve a scene of that size. */
ZoomRange camera_zoom_range(float scene_radius);

/* A factor below 1 moves closer. */
void camera_zoom(Camera *camera, float factor, ZoomRange range);

/* Slides the target across the picture. Distances are in heights of the picture. */
void camera_pan(Camera *camera, float aspect, float right, float up);

#endif
