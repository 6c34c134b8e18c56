#include "render/passes/depth_pass.h"

#include "render/gpu/owned_pixels.h"
#include "render/passes/painter.h"
#include "render/pipelines/caster_shading.h"

/* A surface that slopes away from the light changes depth within one texel, and would shade itself
 * in stripes ("acne"). Linear filtering looks at most a texel along each axis, so pushing it back
 * by the slope over two texels is enough; much more would lift shadows off their casters. */
static const float SLOPE_BIAS_TEXELS = 2;
static const float CONSTANT_BIAS_STEPS = 2;

enum { SMALLEST_MAP = 128, LARGEST_POINT = 63 };

/* The part of the back buffer that depth maps go through if there are no framebuffer objects.
 * It is looked for when it is first needed in a frame. */
typedef struct Scratch {
    bool is_known;
    Rect rect;
} Scratch;

typedef struct Casting {
    const Frame *frame;
    Casters casters;
    const ShadowTile *tile; /* that is being drawn */
} Casting;

/* In the order of drawing. What has holes is dear, and is often hidden by what has none. */
typedef enum CasterKind { CASTER_SOLID, CASTER_CUT_OUT, CASTER_GLASS } CasterKind;

static CasterKind kind_of(const Material *material)
{
    return material_is_glass(material)     ? CASTER_GLASS
           : material_is_cut_out(material) ? CASTER_CUT_OUT
                                           : CASTER_SOLID;
}

/* Polygon offset does not apply to points, so a cloud is set back as a whole. */
static void draw_points(const Casting *casting, const Surface *surface, const Sight *sight)
{
    const Frame *frame = casting->frame;
    const Light *light = casting->casters.light;
    const vec3s center = box_center(surface_bulk(surface));
    const vec3s away = light->type == LIGHT_DIRECTIONAL ? glms_vec3_negate(light->direction)
                                                        : glms_vec3_sub(center, light->position);
    const vec3s setback = glms_vec3_scale_as(away, casters_setback(surface));
    const float texels =
        CAST_POINT_SPACINGS * casters_spacing(surface) *
        view_pixels_per_unit(casting->tile->view, casting->tile->texels.height, center);
    glPointSize(glm_clamp(ceilf(texels), 2, LARGEST_POINT));
    Sight thinned = *sight;
    thinned.detail = (Detail){.least_spacing = casters_spacing(surface)};
    /* The section plane is moved with it, and so cuts the same points. */
    glPushMatrix();
    glTranslatef(setback.x, setback.y, setback.z);
    display_lists_draw(&frame->renderer->lists, surface, frame->settings, &thinned);
    glPopMatrix();
}

static void draw_kind(Painter *painter, const Casting *casting, const Sight *sight, CasterKind kind)
{
    const Frame *frame = painter->frame;
    for (size_t i = 0; i < frame->pose->surfaces.count; i++) {
        const Surface *surface = &frame->pose->surfaces.items[i];
        if (kind_of(surface->material) != kind || !casters_include(&casting->casters, surface) ||
            (frame->settings->culls && !frustum_meets_box(&sight->frustum, surface->bounds))) {
            continue;
        }
        (kind == CASTER_GLASS ? caster_prepare_tint : caster_prepare_depth)(&painter->shading,
                                                                            surface);
        gl_set_enabled(GL_CULL_FACE, culling_hides_backs(surface, sight->view, frame->settings));
        if (surface->part->primitive == PRIMITIVE_POINTS) {
            draw_points(casting, surface, sight);
        } else {
            display_lists_draw(&frame->renderer->lists, surface, frame->settings, sight);
        }
    }
}

static void draw_casters(void *context, View view)
{
    const Casting *casting = context;
    const Sight sight = {
        .view = view, .frustum = frustum_of(view), .detail = casting->frame->detail};
    const float bias = casting->frame->settings->shadow_bias;
    Painter painter = painter_of(casting->frame);

    glEnable(GL_DEPTH_TEST);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(bias * SLOPE_BIAS_TEXELS, bias * CONSTANT_BIAS_STEPS);
    draw_kind(&painter, casting, &sight, CASTER_SOLID);
    draw_kind(&painter, casting, &sight, CASTER_CUT_OUT);
    painter_end(&painter);

    /* Each pane multiplies the light, in any order. The depth test keeps out glass that lies behind
     * the surface that this texel's light ends on. */
    if (casting->casters.include_glass) {
        glDepthMask(GL_FALSE);
        glEnable(GL_BLEND);
        glBlendFunc(GL_DST_COLOR, GL_ONE_MINUS_SRC_ALPHA);
        draw_kind(&painter, casting, &sight, CASTER_GLASS);
        painter_end(&painter);
    }
}

/* The texels that the last step of the animation has touched. */
static RectSet swept_texels(const Casters *casters, const ShadowTile *tile)
{
    const Frustum frustum = frustum_of(tile->view);
    RectSet swept = {0};
    for (size_t i = 0; i < casters->pose->surfaces.count; i++) {
        const Surface *surface = &casters->pose->surfaces.items[i];
        if (surface->changed_in == casters->pose->version && surface->object->casts_shadow &&
            frustum_meets_box(&frustum, surface->swept)) {
            rect_set_add(&swept, view_pixels_of(tile->view, tile->texels.width, tile->texels.height,
                                                surface->swept));
        }
    }
    return swept;
}

static RectSet stale_texels(const Shadow *old, const Casters *casters, const ShadowLayout *layout,
                            size_t index)
{
    const ShadowTile *tile = &layout->tiles[index];
    const ShadowTile *was = &old->layout.tiles[index];
    const unsigned long steps_behind = casters->pose->version - old->pose_version;
    if (old->pose_version == 0 || steps_behind > 1 || !rect_equal(tile->texels, was->texels) ||
        !view_equal(tile->view, was->view)) {
        return (RectSet){{{0, 0, tile->texels.width, tile->texels.height}}, 1};
    }
    return steps_behind > 0 ? swept_texels(casters, tile) : (RectSet){0};
}

/* Each light's share of what the textures leave. Previews have small maps and a picture of their
 * own, which need a part of it. */
static double bytes_for_a_map(const Frame *frame)
{
    static const double SHARE_FOR_PREVIEWS = 0.05;
    static const double SHARE_FOR_THEIR_PICTURE = 0.1;
    const double budget = frame->renderer->plan.memory_budget;
    double lights = 0;
    for (size_t i = 0; i < frame->pose->light_count; i++) {
        lights += frame->pose->lights[i].casts_shadow;
    }
    return (frame->settings->is_preview
                ? SHARE_FOR_PREVIEWS * budget
                : (1 - SHARE_FOR_PREVIEWS - SHARE_FOR_THEIR_PICTURE) * budget -
                      frame->renderer->textures.bytes) /
           lights;
}

static ShadowLayout affordable_layout(const Frame *frame, const Casters *casters,
                                      ShadowRequest request)
{
    const double bytes_a_texel = casters->include_glass ? 8 : 4;
    for (;; request.largest_side /= 2) {
        const ShadowLayout layout = shadow_layout_of(casters, frame->viewport, request);
        if (request.largest_side <= SMALLEST_MAP ||
            bytes_a_texel * layout.width * layout.height <= bytes_for_a_map(frame)) {
            return layout;
        }
    }
}

/* Where the card has no room, the plan's largest map is halved until it has. */
static ShadowLayout lay_out_and_allocate(const Frame *frame, Shadow *shadow, const Casters *casters)
{
    Plan *plan = &frame->renderer->plan;
    for (;; plan->largest_shadow_map /= 2) {
        const ShadowRequest request = {.tile_size = frame->settings->shadow_size,
                                       .largest_side = plan->largest_shadow_map,
                                       .allows_cube = plan->cube_shadows,
                                       .allows_cascades =
                                           plan->cascades && frame->settings->cascades,
                                       .last = &shadow->layout};
        const ShadowLayout layout = affordable_layout(frame, casters, request);
        DepthMap *map = &shadow->map;
        if (layout.shape == SHAPE_NONE ||
            (map->width == layout.width && map->height == layout.height &&
             (map->tint != 0) == casters->include_glass)) {
            return layout;
        }
        depth_map_release(map);
        shadow->pose_version = 0;
        if (depth_map_create(map, layout.width, layout.height, casters->include_glass, plan)) {
            return layout;
        }
        if (plan->largest_shadow_map <= SMALLEST_MAP) {
            report_warning(frame->report, NOWHERE, "out of graphics memory; shadows are off");
            plan->shadows = false;
            return (ShadowLayout){0};
        }
    }
}

/* False if so little of the window shows that the map would take thousands of pieces. */
static bool find_scratch(const Renderer *renderer, Scratch *scratch)
{
    enum { FEWEST_PIXELS = 32 * 32 };
    if (!scratch->is_known) {
        const int width = renderer->buffer_width;
        const int height = renderer->buffer_height;
        *scratch = (Scratch){true, renderer->may_be_covered ? owned_pixels_find(width, height)
                                                            : (Rect){0, 0, width, height}};
    }
    return scratch->rect.width * scratch->rect.height >= FEWEST_PIXELS;
}

/* False if it had to be left unfinished. */
static bool update_tile(Casting *casting, const Shadow *shadow, const ShadowLayout *layout,
                        size_t index, Scratch *scratch)
{
    const Renderer *renderer = casting->frame->renderer;
    const ShadowTile *tile = &layout->tiles[index];
    casting->tile = tile;
    const RectSet stale = stale_texels(shadow, &casting->casters, layout, index);
    for (int i = 0; i < stale.count && !rect_is_empty(tile->texels); i++) {
        if (!shadow->map.framebuffer && !find_scratch(renderer, scratch)) {
            return false;
        }
        depth_map_fill(&shadow->map, &(DepthJob){.view = tile->view,
                                                 .tile = tile->texels,
                                                 .stale = stale.items[i],
                                                 .scratch = scratch->rect,
                                                 .draw = draw_casters,
                                                 .context = casting});
        if (renderer->lists.pacing.interruption.has_happened) {
            return false;
        }
    }
    return true;
}

/* False if nothing shades that light. */
static bool update_map(const Frame *frame, size_t light, Scratch *scratch)
{
    Shadow *shadow = &frame->renderer->shadows[light];
    Casting casting = {.frame = frame,
                       .casters = {frame->pose, &frame->pose->lights[light],
                                   frame->renderer->plan.tinted_shadows}};
    shadow->nearest_glass = casters_nearest_glass(&casting.casters);
    casting.casters.include_glass = isfinite(shadow->nearest_glass);
    const ShadowLayout layout = lay_out_and_allocate(frame, shadow, &casting.casters);
    const uint64_t detail = detail_of_casters(&frame->detail, frame->pose);
    if (shadow->bias != frame->settings->shadow_bias || shadow->detail != detail) {
        shadow->pose_version = 0;
    }
    for (size_t i = 0; i < layout.tile_count; i++) {
        if (!update_tile(&casting, shadow, &layout, i, scratch)) {
            shadow->pose_version = 0;
            return false;
        }
    }

    shadow->layout = layout;
    shadow->pose_version = frame->pose->version;
    shadow->bias = frame->settings->shadow_bias;
    shadow->detail = detail;
    return layout.shape != SHAPE_NONE;
}

void depth_pass_draw(const Frame *frame)
{
    Renderer *renderer = frame->renderer;
    const bool is_wanted = frame->settings->shadows != SHADOWS_OFF &&
                           frame->settings->style == DRAW_SOLID && renderer->plan.shadows;
    Scratch scratch = {0};
    glDisable(GL_SCISSOR_TEST);
    renderer->shadowed = 0;
    for (size_t i = 0; is_wanted && i < frame->pose->light_count; i++) {
        if (frame->pose->lights[i].casts_shadow && update_map(frame, i, &scratch)) {
            renderer->shadowed |= 1U << i;
        }
    }
}
