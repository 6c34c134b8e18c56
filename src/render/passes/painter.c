#include "render/passes/painter.h"

#include "render/gpu/vertex_arrays.h"
#include "render/pipelines/fixed_pipeline.h"
#include "render/pipelines/pair_pipeline.h"
#include "render/pipelines/recorded_state.h"
#include "render/pipelines/shader_pipeline.h"

Painter painter_of(const Frame *frame)
{
    Renderer *renderer = frame->renderer;
    const LightSet lights = (1U << frame->pose->light_count) - 1;
    return (Painter){
        .frame = frame,
        .whole = {.uses_shaders = true, .is_first = true, .ambient = lights, .direct = lights},
        .shading = {.plan = &renderer->plan,
                    .textures = &renderer->textures,
                    .programs = &renderer->programs,
                    .pair = renderer->pair.program ? &renderer->pair : NULL,
                    .seconds = frame->viewport->seconds,
                    .shadows = renderer->shadows,
                    .is_crowded = renderer->is_crowded,
                    .pose = frame->pose,
                    .settings = frame->settings,
                    .view = frame->view,
                    .fog = frame->fog,
                    .report = frame->report}};
}

Painter painter_begin(const Frame *frame, Blender blend)
{
    static const GLint FOG_MODES[] = {
        [FOG_EXP2] = GL_EXP2, [FOG_EXP] = GL_EXP, [FOG_LINEAR] = GL_LINEAR};
    gl_load_matrix(GL_PROJECTION, frame->view.clip_from_eye);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_NORMALIZE);
    gl_set_enabled(GL_FOG, frame->fog.density > 0);
    glFogi(GL_FOG_MODE, FOG_MODES[frame->fog.kind]);
    glFogf(GL_FOG_START, frame->fog.start);
    glFogf(GL_FOG_END, frame->fog.kind == FOG_LINEAR ? frame->fog.end : 1);
    glFogf(GL_FOG_DENSITY, frame->fog.density);
    Painter painter = painter_of(frame);
    painter.blend = blend;
    return painter;
}

void painter_end(Painter *painter)
{
    FIXED_PIPELINE.leave(&painter->shading);
    SHADER_PIPELINE.leave(&painter->shading);
    glDisable(GL_BLEND);
    glDisable(GL_FOG);
    glDisable(GL_CLIP_PLANE0);
    glDisable(GL_STENCIL_TEST);
    glStencilMask(~0U);
    glDisable(GL_CULL_FACE);
    glDisable(GL_POLYGON_OFFSET_FILL);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LESS);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

/* Thin lines would be lost against the floor. */
bool painter_shows(const Painter *painter, const Surface *surface)
{
    const Settings *settings = painter->frame->settings;
    const bool shows_backdrop = !settings->hides_backdrop && settings->style == DRAW_SOLID;
    return frame_sees(painter->frame, surface) && !material_is_invisible(surface->material) &&
           (shows_backdrop || !surface->object->is_backdrop);
}

void painter_set_pass(Painter *painter, const Pass *pass)
{
    Shading *shading = &painter->shading;
    if (shading->pass != pass) {
        shading->pass = pass;
        shading->lights =
            lighting_load(shading->pose, pass, shading->settings, shading->view.eye_from_world);
        painter->last_in_one_layer = NULL;
    }
}

/* Fog dims every drawing of a pixel alike, but only the first adds the fog's own colour. */
static void set_fog_color(const Shading *shading, int layer)
{
    const vec4s color =
        glms_vec4(pass_adds(shading->pass, layer) ? glms_vec3_zero() : shading->fog.color, 1);
    glFogfv(GL_FOG_COLOR, color.raw);
}

/* Large enough for a cloud to read as a surface, but still as points from close by. */
static float point_size(const Frame *frame, const Surface *surface)
{
    enum { SMALLEST = 2, LARGEST_LONE = 5, LARGEST_IN_CLOUD = 12, FEWEST_UP_THE_PICTURE = 40 };
    if (surface->part->primitive != PRIMITIVE_POINTS) {
        return SMALLEST;
    }
    const Viewport *viewport = frame->viewport;
    if (surface->part->spacing == 0) {
        return roundf(glm_clamp((float)viewport->height / sqrtf((float)surface->part->index_count),
                                SMALLEST, LARGEST_LONE));
    }
    const float pixels =
        fmaxf(surface_spacing(surface) * view_pixels_per_unit(frame->whole_view, viewport->height,
                                                              viewport->camera.target),
              surface->part->clusters ? frame->detail.point_pixels : 0);
    /* Colours want detail; shading wants no holes through which the far side shows. */
    const float spacings = surface_shows_vertex_colors(surface) ? 2 : 3;
    const int largest = int_max(LARGEST_IN_CLOUD, viewport->height / FEWEST_UP_THE_PICTURE);
    return roundf(glm_clamp(spacings * pixels, SMALLEST, (float)largest));
}

static void set_rasterization(const Painter *painter, const Surface *surface)
{
    gl_set_enabled(GL_CULL_FACE, shading_culls_backs(&painter->shading, surface));
    glPolygonMode(GL_FRONT_AND_BACK, vertex_arrays_polygon_mode(painter->frame->settings->style));
    glPointSize(point_size(painter->frame, surface));
}

static float recorded_pixel_scale(const Frame *frame)
{
    const Recorded *recorded = frame->pose->scene->recorded;
    return recorded->is_seen_from_outside
               ? 1
               : recorded_scale(recorded, frame->viewport->width, frame->viewport->height);
}

static bool is_for_pair(const Painter *painter, const Surface *surface)
{
    return painter->shading.pair && !surface->object->is_backdrop;
}

/* Shaders that know nothing of passes draw all in the first. NULL for the passes after it. */
static const Pass *pass_for(const Painter *painter, const Pass *pass, const Surface *surface)
{
    if (pass->uses_shaders &&
        (is_for_pair(painter, surface) || painter->shading.programs->ignore_passes)) {
        return pass->is_first ? &painter->whole : NULL;
    }
    return pass;
}

static const Pipeline *pipeline_for(const Painter *painter, const Surface *surface)
{
    if (painter->shading.pass->uses_shaders && is_for_pair(painter, surface)) {
        return &PAIR_PIPELINE;
    }
    return painter->shading.pass->uses_shaders && !surface_is_unlit(surface) ? &SHADER_PIPELINE
                                                                             : &FIXED_PIPELINE;
}

/* False when the surface has no such layer in this pass. */
static bool prepare(Painter *painter, const Surface *whole, int layer)
{
    Shading *shading = &painter->shading;
    Material material = settings_material(shading->settings, whole->material);
    if (whole->part->has_unsigned_normals) {
        material.maps[MAP_REFLECTION] = map_of(shading->pose->scene->cloud_shades);
    }
    Object object = *whole->object;
    if (shading->settings->style == DRAW_WIREFRAME && whole->part->primitive != PRIMITIVE_POINTS) {
        material = settings_wire_material(whole->material, painter->frame->viewport->background);
        object.hides_vertex_colors = true;
    }
    Surface surface = *whole;
    surface.material = &material;
    surface.object = &object;

    const Pipeline *chosen = pipeline_for(painter, &surface);
    (chosen == &FIXED_PIPELINE ? &SHADER_PIPELINE : &FIXED_PIPELINE)->leave(shading);
    const bool is_drawn_once = shading->pass == &painter->whole && chosen != &FIXED_PIPELINE;
    if ((is_drawn_once && layer > 0) || !chosen->prepare(shading, &surface, layer)) {
        painter->last_in_one_layer = layer == 1 ? whole : NULL;
        return false;
    }
    painter->blend(shading, layer);
    set_fog_color(shading, layer);
    set_rasterization(painter, &surface);
    if (shading->recorded) {
        recorded_state_apply(shading, &surface, layer, recorded_pixel_scale(painter->frame));
    }
    return true;
}

/* True if GL is set up for all of this surface already: it is like the last, which had one layer.
 */
static bool is_ready_for(const Painter *painter, const Surface *surface)
{
    const Shading *shading = &painter->shading;
    const Surface *last = painter->last_in_one_layer;
    bool is_alike = last && last->part == surface->part && last->material == surface->material &&
                    last->object->hides_vertex_colors == surface->object->hides_vertex_colors &&
                    shading_culls_backs(shading, last) == shading_culls_backs(shading, surface) &&
                    shading_shows_backs(shading, last) == shading_shows_backs(shading, surface);
    for (size_t slot = 0; is_alike && slot < shading->lights.shadowed_count; slot++) {
        is_alike =
            shading_is_tinted(shading, slot, last) == shading_is_tinted(shading, slot, surface);
    }
    return is_alike;
}

/* A pass for one tile of a depth map has nothing to add to what is outside that tile. */
static bool is_in_tile(const Frame *frame, const Pass *pass, const Surface *surface)
{
    if (!pass->is_for_one_tile) {
        return true;
    }
    const ShadowLayout *layout = &frame->renderer->shadows[light_set_first(pass->shadowed)].layout;
    return shadow_layout_tile_meets(layout, pass->tile, surface->bounds);
}

static Sight sight_of(const Frame *frame, const Pass *pass)
{
    const bool adds_one_light = !pass->is_first && !pass->shows_mask && !pass->ambient &&
                                pass->direct && pass->direct == 1U << light_set_first(pass->direct);
    return (Sight){.view = frame->view,
                   .frustum = frame->frustum,
                   .detail = frame->detail,
                   .lays_depth = pass->is_first,
                   .only_light =
                       adds_one_light ? &frame->pose->lights[light_set_first(pass->direct)] : NULL};
}

void painter_draw(Painter *painter, const Pass *pass, const Surface *surface)
{
    const Frame *frame = painter->frame;
    pass = pass_for(painter, pass, surface);
    if (!pass || !is_in_tile(frame, pass, surface)) {
        return;
    }
    Sight sight = sight_of(frame, pass);
    painter_set_pass(painter, pass);
    if (is_ready_for(painter, surface)) {
        display_lists_draw(&frame->renderer->lists, surface, frame->settings, &sight);
        return;
    }
    for (int layer = 0; prepare(painter, surface, layer); layer++) {
        sight.lays_depth &= layer == 0;
        display_lists_draw(&frame->renderer->lists, surface, frame->settings, &sight);
    }
}

void painter_draw_triangles(Painter *painter, const Pass *pass, const Surface *surface,
                            const uint32_t *indices, size_t count)
{
    pass = pass_for(painter, pass, surface);
    if (!pass || !is_in_tile(painter->frame, pass, surface)) {
        return;
    }
    painter_set_pass(painter, pass);
    gl_set_clip_plane(surface->section);
    for (int layer = 0; prepare(painter, surface, layer); layer++) {
        vertex_arrays_draw(GL_TRIANGLES, indices, count, painter->frame->settings->style,
                           painter->shading.plan);
    }
}
