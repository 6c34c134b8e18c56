#include "render/shadow/shadow_layout.h"

#include "render/shadow/foreground.h"

/* The widest filter has to fit in the guard band. */
enum { GUARD_TEXELS = 16, CASCADE_STEPS = 8, FEWEST_TEXELS = 128 };

static const int CASCADE_CELLS[CASCADE_TILES] = {CASCADE_GRID, 128, 32, 8};

/* A cascade is in use while the one above it would show texels this many pixels wide. Its coming
 * and going then moves an edge by less than a pixel. */
static const float COARSE_PIXELS = 1.6F;

static ShadowLayout empty_layout(ShadowShape shape, int columns, int rows, ShadowRequest request)
{
    const int wanted = shape == SHAPE_CUBE ? request.tile_size / 2 : request.tile_size;
    const int size = int_min(wanted, request.largest_side / columns);
    const int guard = int_min(GUARD_TEXELS, size / GUARD_TEXELS);
    return (ShadowLayout){.shape = shape,
                          .width = columns * size,
                          .height = rows * size,
                          .inner_share = (float)(size - 2 * guard) / (float)size};
}

static void add_tile(ShadowLayout *layout, View view, int column, int row, Rect cells)
{
    const int size = layout->height / (layout->shape == SHAPE_SINGLE ? 1 : 2);
    const mat4s widen = glms_scale_make(vec3_of(layout->inner_share, layout->inner_share, 1));
    view.clip_from_eye = glms_mat4_mul(widen, view.clip_from_eye);
    const Rect texels = {column * size, row * size, cells.width > 0 ? size : 0, size};
    layout->tiles[layout->tile_count++] = (ShadowTile){view, texels, cells};
}

static const Rect WHOLE_GRID = {0, 0, CASCADE_GRID, CASCADE_GRID};

static ShadowLayout single_layout(View view, ShadowRequest request)
{
    ShadowLayout layout = empty_layout(SHAPE_SINGLE, 1, 1, request);
    add_tile(&layout, view, 0, 0, WHOLE_GRID);
    return layout;
}

/* Four columns, not three, to keep the map's sides powers of two. */
static ShadowLayout cube_layout(const Casters *casters, Box bounds, ShadowRequest request)
{
    ShadowLayout layout = empty_layout(SHAPE_CUBE, 4, 2, request);
    layout.cube_depths = shadow_fit_cube_depths(casters, bounds);
    for (int face = 0; face < CUBE_FACES; face++) {
        add_tile(&layout,
                 shadow_fit_cube_face(casters->light->position, layout.cube_depths, (size_t)face),
                 face / 2, face % 2, WHOLE_GRID);
    }
    return layout;
}

/* Clip space runs from -1 to 1, and texture coordinates and depths from 0 to 1. */
static mat4s area_from_clip(float x, float y, float width, float height)
{
    return glms_scale(glms_translate_make(vec3_of(x + width / 2, y + height / 2, 0.5F)),
                      vec3_of(width / 2, height / 2, 0.5F));
}

static float parallel_width(View view)
{
    return 2 / fminf(view.clip_from_eye.m00, view.clip_from_eye.m11);
}

/* Of the grid, the cells in which a texel of that size shows. */
static Box cells_in_need(const Pose *pose, const Viewport *viewport, View whole, float texel)
{
    const Camera *camera = &viewport->camera;
    const float pixel = viewport_pixel_size(viewport);
    float depth = texel / (COARSE_PIXELS * pixel);
    if (camera->orthographic) {
        if (depth < 1) {
            return box_empty();
        }
        depth = box_distance(pose->bulk, camera_position(camera)) + 2 * pose_radius(pose);
    }
    const mat4s grid_from_world =
        glms_mat4_mul(area_from_clip(0, 0, CASCADE_GRID, CASCADE_GRID),
                      glms_mat4_mul(whole.clip_from_eye, whole.eye_from_world));
    return box_intersection(
        foreground_bounds(pose, viewport, depth, grid_from_world),
        (Box){vec3_of(0, 0, -FLT_MAX), vec3_of(CASCADE_GRID, CASCADE_GRID, FLT_MAX)});
}

static float overlap(int start, int length, float low, float high)
{
    return fminf((float)(start + length), high) - fmaxf((float)start, low);
}

/* To redraw a tile takes longer than all the rest of a frame, so the last patch stays unless a new
 * one would hold much more of the need. */
static Rect place_cascade(Box need, int cells, Rect last)
{
    static const float GOOD_ENOUGH = 0.85F;
    const float step = (float)cells / CASCADE_STEPS;
    const int last_corner[2] = {last.x, last.y};
    int corner[2];
    bool stays = last.width == cells;
    for (int axis = 0; axis < 2; axis++) {
        const float low = need.low.raw[axis];
        const float high = need.high.raw[axis];
        const float wanted = (low + high - (float)cells) / 2;
        corner[axis] =
            (int)(step * roundf(fminf(fmaxf(wanted, 0), (float)(CASCADE_GRID - cells)) / step));
        stays &= overlap(last_corner[axis], cells, low, high) >=
                 GOOD_ENOUGH * overlap(corner[axis], cells, low, high);
    }
    return stays ? last : (Rect){corner[0], corner[1], cells, cells};
}

static float distance_to_scene(const Pose *pose, vec3s point)
{
    float nearest = INFINITY;
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        nearest = surface->object->is_backdrop
                      ? nearest
                      : fminf(nearest, box_distance(surface_bulk(surface), point));
    }
    return nearest;
}

static ShadowLayout sun_layout(const Casters *casters, const Viewport *viewport,
                               ShadowRequest request)
{
    const View whole = shadow_fit_parallel(casters);
    const Camera *camera = &viewport->camera;
    const float nearest =
        camera->orthographic ? 1 : distance_to_scene(casters->pose, camera_position(camera));
    const float pixel = viewport_pixel_size(viewport) * nearest;
    const float texel =
        parallel_width(whole) / (float)int_min(request.tile_size, request.largest_side);
    const bool had_cascades = request.last->shape == SHAPE_CASCADES;
    if (!request.allows_cascades || texel < (had_cascades ? 0.7F : 1) * COARSE_PIXELS * pixel) {
        return single_layout(whole, request);
    }
    ShadowLayout layout = empty_layout(SHAPE_CASCADES, 2, 2, request);
    add_tile(&layout, whole, 0, 0, WHOLE_GRID);
    Box need = casters->pose->bounds;
    for (int i = 1; i < CASCADE_TILES; i++) {
        const float above = 2 * parallel_width(whole) / (float)layout.width *
                            (float)CASCADE_CELLS[i - 1] / CASCADE_GRID;
        need = box_is_empty(need) ? need : cells_in_need(casters->pose, viewport, whole, above);
        const Rect last = had_cascades ? request.last->tiles[i].cells : (Rect){0};
        const Rect cells =
            box_is_empty(need) ? (Rect){0} : place_cascade(need, CASCADE_CELLS[i], last);
        const Rect shown = rect_is_empty(cells) ? WHOLE_GRID : cells;
        add_tile(&layout, view_crop(whole, CASCADE_GRID, CASCADE_GRID, shown, glms_vec2_zero()),
                 i % 2, i / 2, cells);
    }
    return layout;
}

ShadowLayout shadow_layout_of(const Casters *casters, const Viewport *viewport,
                              ShadowRequest request)
{
    const Box bounds = casters_bounds(casters, glms_mat4_identity());
    View view;
    if (box_is_empty(bounds)) {
        return (ShadowLayout){0};
    }
    /* A finer map would only show a cloud's squares. */
    const float useful = casters_useful_texels(casters);
    while (request.tile_size > FEWEST_TEXELS && (float)request.tile_size > 2 * useful) {
        request.tile_size /= 2;
    }
    request.allows_cascades &= isinf(useful) != 0;
    if (casters->light->type == LIGHT_DIRECTIONAL) {
        return sun_layout(casters, viewport, request);
    }
    if (shadow_fit_perspective(casters, bounds, &view)) {
        return single_layout(view, request);
    }
    return request.allows_cube ? cube_layout(casters, bounds, request) : (ShadowLayout){0};
}

bool shadow_layout_tile_meets(const ShadowLayout *layout, size_t tile, Box box)
{
    if (layout->shape == SHAPE_CUBE) {
        const Frustum frustum = frustum_of(view_without_depth(layout->tiles[tile].view));
        return frustum_meets_box(&frustum, box);
    }
    if (layout->shape == SHAPE_SINGLE) {
        return true;
    }
    const Box seen = box_transform(box, shadow_layout_choice_from_world(layout, 0));
    if (tile == CASCADE_TILES) {
        return fminf(seen.low.x, seen.low.y) < 0 || fmaxf(seen.high.x, seen.high.y) > 1;
    }
    const Rect cells = layout->tiles[tile].cells;
    const Box patch = {
        vec3_of((float)cells.x / CASCADE_GRID, (float)cells.y / CASCADE_GRID, -INFINITY),
        vec3_of((float)(cells.x + cells.width) / CASCADE_GRID,
                (float)(cells.y + cells.height) / CASCADE_GRID, INFINITY)};
    return !rect_is_empty(cells) && box_meets(seen, patch);
}

static mat4s toward_light(const ShadowLayout *layout, float bias)
{
    const ShadowTile *first = &layout->tiles[0];
    const float texel = 2 / (first->view.clip_from_eye.m00 * (float)first->texels.width);
    const bool is_parallel = first->view.clip_from_eye.m33 != 0;
    return is_parallel ? glms_translate_make(vec3_of(0, 0, bias * texel))
                       : glms_scale_make(glms_vec3_broadcast(1 - bias * texel));
}

static mat4s clip_from_world(const ShadowLayout *layout, size_t tile, float bias)
{
    const View *view = &layout->tiles[tile].view;
    return glms_mat4_mul(glms_mat4_mul(view->clip_from_eye, toward_light(layout, bias)),
                         view->eye_from_world);
}

mat4s shadow_layout_map_from_world(const ShadowLayout *layout, size_t tile, float bias)
{
    const Rect texels = layout->tiles[tile].texels;
    const float across = 1 / (float)layout->width;
    const float up = 1 / (float)layout->height;
    return glms_mat4_mul(area_from_clip((float)texels.x * across, (float)texels.y * up,
                                        (float)texels.width * across, (float)texels.height * up),
                         clip_from_world(layout, tile, bias));
}

mat4s shadow_layout_choice_from_world(const ShadowLayout *layout, float bias)
{
    if (layout->shape == SHAPE_CUBE) {
        /* Face 4 looks along -Z, so its view only moves the origin. Units are the far plane's. */
        const mat4s scale = glms_scale_make(glms_vec3_broadcast(1 / layout->cube_depths.y));
        return glms_mat4_mul(glms_mat4_mul(scale, toward_light(layout, bias)),
                             layout->tiles[4].view.eye_from_world);
    }
    if (layout->shape == SHAPE_CASCADES) {
        const float side = 1 / layout->inner_share;
        return glms_mat4_mul(area_from_clip((1 - side) / 2, (1 - side) / 2, side, side),
                             clip_from_world(layout, 0, bias));
    }
    return shadow_layout_map_from_world(layout, 0, bias);
}

mat4s shadow_layout_figures(const ShadowLayout *layout)
{
    mat4s figures = glms_mat4_zero();
    figures.col[0] =
        (vec4s){{1 / (float)layout->width, 1 / (float)layout->height, layout->inner_share, 0}};
    if (layout->shape == SHAPE_CUBE) {
        const float near_depth = layout->cube_depths.x / layout->cube_depths.y;
        figures.col[1] = (vec4s){{1 / (1 - near_depth), near_depth / (1 - near_depth), 0, 0}};
    }
    for (size_t i = 1; layout->shape == SHAPE_CASCADES && i < CASCADE_TILES; i++) {
        const Rect cells = layout->tiles[i].cells;
        const float half = (float)cells.width / 2;
        figures.col[i] = half > 0 ? (vec4s){{-(float)cells.x / half - 1, -(float)cells.y / half - 1,
                                             CASCADE_GRID / half, 0}}
                                  : (vec4s){{2, 2, 0, 0}};
    }
    return figures;
}
