#include "teaching/record/raster.h"

#include "base/core/rect.h"
#include "render/gpu/gl.h"

static vec4s corner_of(const RasterJob *job, size_t index)
{
    const vec3s position = job->vertices[job->indices->items[index]].position;
    return glms_mat4_mulv(job->clip_from_vertices, glms_vec4(position, 1));
}

/* The centre of sample 0, 0 is at 0, 0. */
static vec2s in_samples(const RasterJob *job, vec4s clip)
{
    return (vec2s){{(clip.x / clip.w + 1) / 2 * (float)job->width - 0.5F,
                    (clip.y / clip.w + 1) / 2 * (float)job->height - 0.5F}};
}

static Rect samples_near(const RasterJob *job, const vec4s *corners, size_t count, float margin)
{
    vec2s low = {{INFINITY, INFINITY}};
    vec2s high = {{-INFINITY, -INFINITY}};
    size_t behind = 0;
    for (size_t i = 0; i < count; i++) {
        behind += !(corners[i].w > 0);
        low = glms_vec2_minv(low, in_samples(job, corners[i]));
        high = glms_vec2_maxv(high, in_samples(job, corners[i]));
    }
    if (behind > 0) {
        return behind < count ? (Rect){0, 0, job->width, job->height} : (Rect){0};
    }
    const int left = (int)ceilf(fminf(fmaxf(low.x - margin, 0), (float)job->width));
    const int bottom = (int)ceilf(fminf(fmaxf(low.y - margin, 0), (float)job->height));
    const int right = (int)floorf(fmaxf(fminf(high.x + margin, (float)job->width - 1), -1));
    const int top = (int)floorf(fmaxf(fminf(high.y + margin, (float)job->height - 1), -1));
    return (Rect){left, bottom, right - left + 1, top - bottom + 1};
}

static void visit(const RasterJob *job, const vec4s corners[3], Fragment fragment)
{
    static const float ROUNDING = 1e-5F;
    vec4s clip = glms_vec4_zero();
    for (size_t i = 0; i < primitive_corners(job->primitive); i++) {
        clip = glms_vec4_muladds(corners[i], fragment.weights.raw[i], clip);
    }
    fragment.depth = (clip.z / clip.w + 1) / 2;
    if (clip.w > 0 && fragment.depth >= -ROUNDING && fragment.depth <= 1 + ROUNDING) {
        job->visit(job->context, &fragment);
    }
}

/* With x, y and w as a vector, each edge is a plane through the eye. That needs no clipping. */
typedef struct Edges {
    Precise3 planes[3]; /* each opposite to a corner */
    double facing;
} Edges;

static Edges edges_of(const vec4s corners[3])
{
    Precise3 rays[3];
    for (size_t i = 0; i < 3; i++) {
        rays[i] = (Precise3){{corners[i].x, corners[i].y, corners[i].w}};
    }
    const Precise3 first = precise_cross(rays[1], rays[2]);
    return (Edges){{first, precise_cross(rays[2], rays[0]), precise_cross(rays[0], rays[1])},
                   precise_dot(rays[0], first)};
}

/* False if the point is outside. */
static bool weigh(const Edges *edges, vec2s point, vec3s *weights)
{
    Precise3 shares;
    bool is_inside = edges->facing != 0;
    for (size_t i = 0; i < 3; i++) {
        shares.raw[i] = precise_dot(edges->planes[i], (Precise3){{point.x, point.y, 1}});
        is_inside &= shares.raw[i] * edges->facing >= 0;
    }
    *weights =
        vec3_narrow(precise_scale(shares, 1 / (shares.raw[0] + shares.raw[1] + shares.raw[2])));
    return is_inside;
}

/* Without this, each triangle beside the eye would be tried at every sample. */
static bool is_outside_a_plane(const vec4s corners[3])
{
    for (size_t plane = 0; plane < 6; plane++) {
        const float side = plane % 2 == 0 ? 1 : -1;
        size_t outside = 0;
        for (size_t i = 0; i < 3; i++) {
            outside +=
                side * corners[i].raw[plane / 2] > corners[i].w + 1e-4F * fabsf(corners[i].w);
        }
        if (outside == 3) {
            return true;
        }
    }
    return false;
}

static void run_triangle(const RasterJob *job, const vec4s corners[3], size_t first_index)
{
    const Rect near = samples_near(job, corners, 3, 0);
    if (rect_is_empty(near) || is_outside_a_plane(corners)) {
        return;
    }
    const Edges edges = edges_of(corners);
    for (int y = near.y; y < near.y + near.height; y++) {
        for (int x = near.x; x < near.x + near.width; x++) {
            const vec2s point = {{(2 * (float)x + 1) / (float)job->width - 1,
                                  (2 * (float)y + 1) / (float)job->height - 1}};
            Fragment fragment = {x, y, first_index, .is_on_back = edges.facing < 0};
            if (weigh(&edges, point, &fragment.weights)) {
                visit(job, corners, fragment);
            }
        }
    }
}

/* The share of the way from `end` to `other` at which the line comes in front of the eye. */
static float share_behind(vec4s end, vec4s other)
{
    const float least = 1e-4F * other.w;
    return end.w < least ? (least - end.w) / (other.w - end.w) : 0;
}

/* A point is a line whose ends are one. */
static void run_line(const RasterJob *job, const vec4s corners[3], size_t first_index)
{
    const float shares[] = {share_behind(corners[0], corners[1]),
                            1 - share_behind(corners[1], corners[0])};
    const vec4s ends[] = {glms_vec4_lerp(corners[0], corners[1], shares[0]),
                          glms_vec4_lerp(corners[0], corners[1], shares[1])};
    const Rect near = samples_near(job, ends, 2, job->thickness / 2);
    const vec2s start = in_samples(job, ends[0]);
    const vec2s way = glms_vec2_sub(in_samples(job, ends[1]), start);
    for (int y = near.y; y < near.y + near.height; y++) {
        for (int x = near.x; x < near.x + near.width; x++) {
            const vec2s offset = glms_vec2_sub((vec2s){{(float)x, (float)y}}, start);
            const float length2 = glms_vec2_norm2(way);
            const float along =
                length2 > 0 ? glm_clamp_zo(glms_vec2_dot(offset, way) / length2) : 0;
            const vec2s miss = glms_vec2_muladds(way, -along, offset);
            const float true_along = along * ends[0].w / glm_lerp(ends[1].w, ends[0].w, along);
            const float share = glm_lerp(shares[0], shares[1], true_along);
            const float reach =
                length2 > 0 ? fabsf(miss.x) + fabsf(miss.y) : fmaxf(fabsf(miss.x), fabsf(miss.y));
            if (reach <= job->thickness / 2) {
                visit(job, corners,
                      (Fragment){x, y, first_index, .weights = {{1 - share, share, 0}}});
            }
        }
    }
}

void raster_run(const RasterJob *job)
{
    const size_t count = primitive_corners(job->primitive);
    for (size_t first = 0; first + count <= job->indices->count; first += count) {
        vec4s corners[3];
        for (size_t i = 0; i < 3; i++) {
            corners[i] = i < count ? corner_of(job, first + i) : corners[0];
        }
        (job->primitive == PRIMITIVE_TRIANGLES ? run_triangle : run_line)(job, corners, first);
    }
}

bool raster_culls(const Rasterizing *rasterizing, bool is_back_face)
{
    return rasterizing->culls && rasterizing->culled_face != (is_back_face ? GL_FRONT : GL_BACK);
}

vec3s raster_weights_at(const RasterJob *job, size_t first_index, vec2s point)
{
    const Edges edges =
        edges_of((const vec4s[]){corner_of(job, first_index), corner_of(job, first_index + 1),
                                 corner_of(job, first_index + 2)});
    vec3s weights;
    weigh(&edges, point, &weights);
    return weights;
}
