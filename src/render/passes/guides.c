#include "render/passes/guides.h"

/* More would be a fur that hides the model, and slow. */
enum { MOST_NORMALS = 20000, CIRCLE_STEPS = 24 };

static void guides_line(vec3s from, vec3s to)
{
    glVertex3fv(from.raw);
    glVertex3fv(to.raw);
}

static void guides_hexahedron(const vec3s corners[BOX_CORNERS])
{
    for (int corner = 0; corner < BOX_CORNERS; corner++) {
        for (int bit = 1; bit < BOX_CORNERS; bit *= 2) {
            if (!(corner & bit)) {
                guides_line(corners[corner], corners[corner | bit]);
            }
        }
    }
}

static void guides_box(Box box)
{
    vec3s corners[BOX_CORNERS];
    for (int i = 0; i < BOX_CORNERS; i++) {
        corners[i] = box_corner(box, i);
    }
    guides_hexahedron(corners);
}

static float guides_picture_height_at(const Frame *frame, vec3s place)
{
    const Camera *camera = &frame->viewport->camera;
    const float depth = fabsf(transform_point(frame->view.eye_from_world, place).z);
    return 2 * camera_half_extent(camera, viewport_aspect(frame->viewport)).y *
           (camera->orthographic ? 1 : depth);
}

static vec3s on_circle(vec3s center, vec3s axis, float radius, int step)
{
    const vec3s spoke =
        glms_vec3_rotate(vec3_perpendicular(axis), 2 * GLM_PIf * (float)step / CIRCLE_STEPS, axis);
    return glms_vec3_muladds(spoke, radius, center);
}

/* A disc that faces the eye; and rays for a point light, a cone for a spot, a beam for the sun. */
static void draw_marker(const Frame *frame, const Light *light)
{
    const Camera *camera = &frame->viewport->camera;
    const bool is_distant = light->type == LIGHT_DIRECTIONAL;
    const vec3s at = is_distant
                         ? glms_vec3_muladds(light->direction,
                                             0.4F * guides_picture_height_at(frame, camera->target),
                                             camera->target)
                         : light->position;
    const vec3s shining = is_distant ? glms_vec3_negate(light->direction) : light->direction;
    const vec3s facing = camera_backward(camera);
    const float size = 0.012F * guides_picture_height_at(frame, at);
    const float brightest = glms_vec3_max(light->diffuse);
    const vec3s color = brightest > 0 ? glms_vec3_divs(light->diffuse, brightest) : glms_vec3_one();
    glColor3fv(color.raw);
    glBegin(GL_TRIANGLE_FAN);
    for (int step = 0; step < CIRCLE_STEPS; step++) {
        const vec3s point = on_circle(at, facing, size, step);
        glVertex3fv(point.raw);
    }
    glEnd();

    const float cutoff = glm_rad(light->cutoff_degrees);
    const vec3s mouth = glms_vec3_muladds(shining, 10 * size * (is_distant ? 1 : cosf(cutoff)), at);
    const float mouth_radius = is_distant ? size : 10 * size * sinf(cutoff);
    glBegin(GL_LINES);
    for (int step = 0; step < CIRCLE_STEPS; step += 3) {
        if (light->type == LIGHT_POINT) {
            guides_line(on_circle(at, facing, 1.5F * size, step),
                        on_circle(at, facing, 2.5F * size, step));
        } else {
            guides_line(on_circle(at, shining, is_distant ? size : 0, step),
                        on_circle(mouth, shining, mouth_radius, step));
            guides_line(on_circle(mouth, shining, mouth_radius, step),
                        on_circle(mouth, shining, mouth_radius, step + 3));
        }
    }
    glEnd();
}

static void draw_boxes(const Frame *frame)
{
    glColor3f(1, 0.85F, 0.2F);
    glBegin(GL_LINES);
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        const Surface *surface = &frame->pose->surfaces.items[i];
        if (!surface->object->is_backdrop && frame_sees(frame, surface)) {
            guides_box(surface->bounds);
        }
    }
    glEnd();
}

static bool has_normals_to_show(const Frame *frame, const Surface *surface)
{
    return surface->part->has_normals && !surface->object->is_backdrop &&
           frame_sees(frame, surface);
}

static void draw_normals(const Frame *frame)
{
    const Pose *pose = frame->pose;
    size_t corners = 0;
    for (size_t s = 0; s < pose->surfaces.count; s++) {
        corners += has_normals_to_show(frame, &pose->surfaces.items[s])
                       ? pose->surfaces.items[s].part->index_count
                       : 0;
    }
    const float length = 0.025F * guides_picture_height_at(frame, frame->viewport->camera.target);
    glColor3f(0.2F, 0.9F, 1);
    glBegin(GL_LINES);
    for (size_t s = 0; s < pose->surfaces.count; s++) {
        const Surface *surface = &pose->surfaces.items[s];
        const mat4s for_normals = transform_for_normals(surface->world_from_mesh);
        const size_t count = has_normals_to_show(frame, surface) ? surface->part->index_count : 0;
        for (size_t i = 0; i < count; i += 1 + corners / MOST_NORMALS) {
            const Vertex *vertex = mesh_corner(surface->mesh, surface->part->first_index + i);
            const vec3s foot = transform_point(surface->world_from_mesh, vertex->position);
            const vec3s normal =
                glms_vec3_normalize(transform_direction(for_normals, vertex->normal));
            guides_line(foot, glms_vec3_muladds(normal, length, foot));
        }
    }
    glEnd();
}

/* X, Y and Z in red, green and blue. */
static void draw_focus(const Frame *frame)
{
    const vec3s focus = frame->viewport->camera.target;
    const float length = 0.04F * guides_picture_height_at(frame, focus);
    glBegin(GL_LINES);
    for (int axis = 0; axis < 3; axis++) {
        vec3s along = glms_vec3_zero();
        along.raw[axis] = 1;
        glColor3f(0.25F + along.x, 0.25F + along.y, 0.25F + along.z);
        guides_line(glms_vec3_muladds(along, -length / 3, focus),
                    glms_vec3_muladds(along, length, focus));
    }
    glEnd();
}

/* What the program can see lies within this. Its near end is brighter, and is joined to the eye. */
static void draw_frustum(const Recorded *recorded)
{
    static const int NEXT_ROUND[] = {1, 3, 0, 2};
    glLineWidth(1);
    glBegin(GL_LINES);
    glColor3f(0.85F, 0.6F, 0.15F);
    guides_hexahedron(recorded->frustum);
    glColor3f(1, 0.85F, 0.3F);
    for (int corner = 0; corner < BOX_CORNERS / 2; corner++) {
        guides_line(recorded->frustum[corner], recorded->frustum[NEXT_ROUND[corner]]);
        if (recorded->has_eye) {
            guides_line(recorded->eye, recorded->frustum[corner]);
        }
    }
    glEnd();
}

void guides_draw(const Frame *frame)
{
    const Settings *settings = frame->settings;
    gl_load_matrix(GL_PROJECTION, frame->view.clip_from_eye);
    gl_load_matrix(GL_MODELVIEW, frame->view.eye_from_world);
    /* A hair forward, for lines that lie on the very surface that they describe. */
    glDepthRange(0, 0.9999);
    if (settings->shows_boxes) {
        draw_boxes(frame);
    }
    if (settings->shows_normals) {
        draw_normals(frame);
    }
    glDepthRange(0, 1);
    /* The rest show through walls, and lie beyond the planes that were fitted to the scene. */
    gl_load_matrix(GL_PROJECTION, view_without_depth(frame->view).clip_from_eye);
    glDisable(GL_DEPTH_TEST);
    glLineWidth(2);
    for (size_t i = 0; i < frame->pose->light_count; i++) {
        const Light *light = &frame->pose->lights[i];
        if ((settings->shows_lights || light->has_marker) && !light->follows_camera) {
            draw_marker(frame, light);
        }
    }

    if (settings->shows_focus) {
        draw_focus(frame);
    }
    if (frame->pose->scene->recorded && frame->pose->scene->recorded->is_seen_from_outside) {
        draw_frustum(frame->pose->scene->recorded);
    }
    glLineWidth(1);
}
