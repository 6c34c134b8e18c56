#include "render/lists/occlusion.h"

#include "render/glass/depth_sort.h"
#include "render/gpu/gl.h"

#include <stdlib.h>

/* Each batch waits for the one before to be drawn. */
enum { BATCHES = 16 };

static void draw_box(Box box)
{
    static const int STRIP[] = {3, 2, 7, 6, 4, 2, 0, 3, 1, 7, 5, 4, 1, 0};
    glBegin(GL_TRIANGLE_STRIP);
    for (size_t i = 0; i < COUNT_OF(STRIP); i++) {
        glVertex3fv(box_corner(box, STRIP[i]).raw);
    }
    glEnd();
}

/* It holds the squares that the points are drawn as. Empty if the near plane cuts it. */
static Box proxy_of(const Surface *surface, const Sight *sight, Box bounds, float point_pixels)
{
    const Box world = box_transform(bounds, surface->world_from_mesh);
    const float farthest = box_distance(world, sight->detail.eye) + 2 * box_radius(world);
    const float pixel = sight->detail.pixel + sight->detail.pixel_per_distance * farthest;
    const float margin =
        (point_pixels + 1) * pixel / glms_vec3_min(glms_decompose_scalev(surface->world_from_mesh));
    const Box proxy = {glms_vec3_subs(bounds.low, margin), glms_vec3_adds(bounds.high, margin)};
    return view_is_before_box(sight->view, box_transform(proxy, surface->world_from_mesh))
               ? proxy
               : box_empty();
}

static void query_batch(const Surface *surface, const Sight *sight, const Ranked *batch,
                        size_t count, GLuint *queries)
{
    GLfloat point_pixels = 1;
    glGetFloatv(GL_POINT_SIZE, &point_pixels);
    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glDepthMask(GL_FALSE);
    for (size_t i = 0; i < count; i++) {
        const Box proxy =
            proxy_of(surface, sight, surface->part->clusters->list.items[batch[i].item].bounds,
                     point_pixels);
        queries[i] = 0;
        if (!box_is_empty(proxy)) {
            glGenQueries(1, &queries[i]);
            glBeginQuery(GL_SAMPLES_PASSED, queries[i]);
            draw_box(proxy);
            glEndQuery(GL_SAMPLES_PASSED);
        }
    }
    glPopAttrib();
}

static bool may_show(GLuint query)
{
    GLuint samples = 1;
    if (query) {
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
        glDeleteQueries(1, &query);
    }
    return samples > 0;
}

static bool can_count_samples(void)
{
    GLint bits = 0;
    if (GLEW_VERSION_1_5) {
        glGetQueryiv(GL_SAMPLES_PASSED, GL_QUERY_COUNTER_BITS, &bits);
    }
    return bits > 0;
}

bool occlusion_draw(const Surface *surface, const Sight *sight, const Culling *culling,
                    ClusterDrawer draw, void *context)
{
    const Clusters *clusters = surface->part->clusters;
    const size_t at_once = clusters->list.count / BATCHES + 1;
    Ranked *order =
        can_count_samples() ? array_allocate(2 * clusters->list.count, sizeof *order) : NULL;
    GLuint *queries = order ? array_allocate(at_once, sizeof *queries) : NULL;
    const mat4s eye_from_mesh = glms_mat4_mul(sight->view.eye_from_world, surface->world_from_mesh);
    size_t count = 0;
    for (uint32_t i = 0; queries && i < clusters->list.count; i++) {
        const Cluster *cluster = &clusters->list.items[i];
        if (culling_keeps(culling, cluster)) {
            order[count++] =
                (Ranked){transform_point(eye_from_mesh, box_center(cluster->bounds)).z, i};
        }
    }
    if (count > 0) {
        depth_sort(order, order + count, count);
    }
    for (size_t first = 0; first < count; first += at_once) {
        const size_t length = size_min(at_once, count - first);
        query_batch(surface, sight, order + first, length, queries);
        for (size_t i = 0; i < length; i++) {
            if (may_show(queries[i])) {
                draw(context, order[first + i].item);
            }
        }
    }
    const bool is_drawn = queries != NULL;
    free(order);
    free(queries);
    return is_drawn;
}
