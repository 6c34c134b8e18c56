/* Finds that nothing is in view, and says which plane is to blame. */
#include "teaching/findings/checks.h"

#include "teaching/record/lens.h"

enum { PLANES = 6, NEAR_PLANE = 4, FAR_PLANE = 5 };

/* How far the geometry is outside each plane, at the least, and how many of its corners are. */
typedef struct Misses {
    float gaps[PLANES];
    size_t corners[PLANES];
    bool is_all_behind;
    const Shape *first;
} Misses;

/* False if any primitive may be in view: none is, if it is wholly behind one plane. */
static bool add_misses(const Shape *shape, Misses *misses)
{
    const Frustum frustum = lens_frustum(&shape->lens);
    const vec4s ahead = glms_mat4_transpose(shape->lens.clip_from_eye).col[3];
    const size_t count = primitive_corners(shape->primitive);
    for (size_t first = 0; first < shape->indices.count; first += count) {
        bool is_out = false;
        for (size_t p = 0; p < PLANES; p++) {
            size_t outside = 0;
            for (size_t c = 0; c < count; c++) {
                const vec3s corner = shape_corner(shape, first + c)->position;
                const float depth = lens_depth_within(frustum.planes[p], corner);
                outside += depth < 0;
                misses->gaps[p] = fminf(misses->gaps[p], -depth);
                misses->is_all_behind &= glms_vec4_dot(ahead, glms_vec4(corner, 1)) <= 0;
            }
            misses->corners[p] += outside;
            is_out |= outside == count;
        }
        if (!is_out) {
            return false;
        }
    }
    return true;
}

/* What is before the near plane is often beside the others too, so that one is asked first. */
static size_t plane_to_blame(const Misses *misses)
{
    static const size_t ORDER[PLANES] = {NEAR_PLANE, FAR_PLANE, 0, 1, 2, 3};
    size_t worst = NEAR_PLANE;
    for (size_t i = 0; i < PLANES; i++) {
        worst = misses->corners[ORDER[i]] > misses->corners[worst] ? ORDER[i] : worst;
    }
    return worst;
}

static const char *remedy_for(const Shape *shape, const Misses *misses, size_t plane)
{
    const bool is_perspective = lens_is_perspective(&shape->lens);
    if (shape->state->lens_fate == LENS_REFUSED) {
        return "gluPerspective has done nothing, because its angle, aspect or depth is 0, so check "
               "those; an aspect needs (float)width / height";
    }
    if (shape->state->lens_fate == LENS_WIPED && !is_perspective) {
        return "A glLoadIdentity has wiped out the projection, so call glMatrixMode(GL_MODELVIEW) "
               "once that is set";
    }
    if (transform_equal(shape->lens.clip_from_eye, glms_mat4_identity())) {
        return "The projection is still the identity, which shows only -1 to 1 on each axis, so "
               "call gluPerspective or glOrtho under glMatrixMode(GL_PROJECTION)";
    }
    if (misses->is_all_behind) {
        return "The eye looks down -Z, so turn it with gluLookAt, or move the scene there with "
               "glTranslatef";
    }
    if (plane == NEAR_PLANE) {
        return is_perspective ? "Step back with gluLookAt or glTranslatef, or give gluPerspective "
                                "or glFrustum a smaller near distance"
                              : "Give glOrtho a smaller near distance, which may be negative";
    }
    if (plane == FAR_PLANE) {
        return is_perspective ? "Give gluPerspective or glFrustum a greater far distance"
                              : "Give glOrtho a greater far distance";
    }
    return is_perspective ? "Aim the camera at it with gluLookAt"
                          : "Give glOrtho or gluOrtho2D bounds that hold it";
}

/* Something that is on its way into view, or has just left, is meant to be where it is. */
static bool is_passing(const Recording *recording, const Misses *misses, size_t plane)
{
    enum { MOST_FRAMES_AWAY = 500 };
    const vec3s normal = glms_vec3(lens_frustum(&misses->first->lens).planes[plane]);
    const float speed = fabsf(glms_vec3_dot(normal, recording->frame->drift));
    return speed * MOST_FRAMES_AWAY >
           fmaxf(misses->gaps[plane], 1e-2F * box_radius(misses->first->bounds));
}

/* GLU then makes a matrix that puts all vertices on one line, or one that holds no numbers. */
static bool has_no_view(const Shape *shape)
{
    return shape->state->look_site && !(fabsf(glms_mat4_det(shape->state->looked_at)) > 0) &&
           !(fabsf(glms_mat4_det(shape->draw->modelview)) > 0);
}

void check_camera(const Recording *recording, Findings *findings)
{
    static const char *const PLACES[PLANES] = {"outside the left",  "outside the right",
                                               "below the bottom",  "above the top",
                                               "short of the near", "beyond the far"};
    Misses misses = {.gaps = {INFINITY, INFINITY, INFINITY, INFINITY, INFINITY, INFINITY},
                     .is_all_behind = true};
    if (!recording->main) {
        return;
    }
    if (has_no_view(recording->main)) {
        findings_add(
            findings, FINDING_CLIPPED, recording->main->state->look_site,
            "gluLookAt leaves nothing in view, because it looks along its up vector, or at the eye "
            "itself. Give it an up vector that is across the view, such as 0, 0, -1 from above");
        return;
    }
    for (size_t i = 0; i < recording->shapes.count; i++) {
        const Shape *shape = &recording->shapes.items[i];
        mat4s unused;
        if (shape->draw->kind == DRAW_OF_CLEARING ||
            !lens_is_of_camera(&shape->state->manner.lens, &recording->main->state->manner.lens,
                               &unused)) {
            continue;
        }
        /* Text is in a frame only if it is in view. */
        if (!shape_is_geometry(shape) || shape->state->has_shaders || !add_misses(shape, &misses)) {
            return;
        }
        misses.first = misses.first ? misses.first : shape;
    }
    if (!misses.first) {
        return;
    }
    const size_t plane = plane_to_blame(&misses);
    if (is_passing(recording, &misses, plane)) {
        return;
    }
    char distance[48] = "most of it is";
    if (misses.gaps[plane] > 0) {
        snprintf(distance, sizeof distance, "all of it is at least %.3g", misses.gaps[plane]);
    }
    findings_add_at(findings, FINDING_CLIPPED, misses.first,
                    "nothing that is drawn is in view: %s %s plane%s. %s", distance, PLACES[plane],
                    misses.is_all_behind ? ", behind the eye" : "",
                    remedy_for(misses.first, &misses, plane));
}
