#include "teaching/record/frame_scene.h"

#include "render/gpu/gl.h"
#include "teaching/record/lens.h"
#include "teaching/record/shape_looks.h"
#include "teaching/record/shape_mesh.h"
#include "teaching/record/world.h"

#include <stdlib.h>

static const vec4s CLIPPED_COLOR = {{0.62F, 0.62F, 0.62F, 0.45F}};
static const vec4s UNSHADED_COLOR = {{0.75F, 0.8F, 0.9F, 1}};

typedef struct Clipped {
    Mesh *mesh;
    size_t number;
} Clipped;

typedef struct Builder {
    const Recording *recording;
    Showing showing;
    Scene *scene;
    mat4s world_from_eye;
    const LightingRecord *lighting; /* that the scene's own lights are */
    const LightingRecord *last_rigged;
    Box bounds;             /* of all the camera's geometry, however much of it is shown */
    ARRAY(Clipped) clipped; /* it is see-through, so it comes last */
} Builder;

/* Takes over the mesh. */
static bool add_object(Builder *builder, Mesh *mesh, const Looks *looks, bool casts_shadow)
{
    Scene *scene = builder->scene;
    mesh->parts.items[0].has_colors |= looks->has_colors;
    return scene_add_mesh(scene, mesh) && ARRAY_PUSH(&mesh->materials, looks->material) &&
           ARRAY_PUSH(&scene->recorded->draws, looks->draw) &&
           scene_place_object(scene, (Object){.mesh = scene->meshes.count - 1,
                                              .casts_shadow = casts_shadow,
                                              .is_backdrop = looks->draw.is_in_window,
                                              .is_lit_as_asked = true});
}

/* In the order of the recording's, so that each has the same number. */
static bool copy_images(Builder *builder)
{
    const Recording *recording = builder->recording;
    for (size_t i = 0; i < recording->images.count; i++) {
        const Image *own = recording->images.items[i].image;
        Image *copy = image_create(own->width, own->height);
        if (!copy || !assets_adopt_image(&builder->scene->assets, copy, NULL)) {
            return false;
        }
        memcpy(copy->pixels, own->pixels, image_texel_count(own) * IMAGE_CHANNELS);
        copy->mean_alpha = 1;
    }
    return true;
}

/* Only the shadows ask for an image's coverage: all else is up to the draw's manner. */
static void add_texture(Builder *builder, const Shape *shape, Material *material)
{
    const Recording *recording = builder->recording;
    const Merging *merging = &shape->state->manner.merging;
    const Image *own = recording_image(recording, shape);
    for (size_t i = 0; i < recording->images.count; i++) {
        Image *image = builder->scene->assets.images.items[i];
        if (recording->images.items[i].image != own) {
            continue;
        }
        if (shape->state->texture.has_alpha && merging->tests_alpha) {
            image->coverage = COVERAGE_CUT_OUT;
        }
        material->maps[MAP_DIFFUSE] = map_of(image);
        for (size_t axis = 0; axis < 2; axis++) {
            const GlChoice wrap = shape->state->manner.texturing.wraps[axis];
            const Wrap other = wrap == GL_MIRRORED_REPEAT ? WRAP_MIRROR : WRAP_CLAMP;
            material->maps[MAP_DIFFUSE].wraps[axis] = wrap == GL_REPEAT ? WRAP_REPEAT : other;
        }
    }
}

static bool add_rig(Builder *builder, const Shape *shape, RecordedDraw *draw)
{
    Recorded *recorded = builder->scene->recorded;
    if (!shape_is_lit(shape) || SAME_BYTES(*shape->lighting, *builder->lighting)) {
        return true;
    }
    if (shape->lighting != builder->last_rigged &&
        !ARRAY_PUSH(&recorded->rigs, shape_light_rig(shape->lighting, builder->world_from_eye))) {
        return false;
    }
    builder->last_rigged = shape->lighting;
    draw->rig = recorded->rigs.count - 1;
    return true;
}

/* A ball round a light shows where that is, and a sky is not meant to keep the sun out. */
static bool casts_shadow(const Builder *builder, const Shape *shape, const Looks *looks)
{
    const LightingRecord *lighting = builder->lighting;
    bool casts = shape->primitive == PRIMITIVE_TRIANGLES && shape_is_lit(shape) &&
                 !looks->material.unlit && shape->state->manner.merging.writes_color[0];
    for (size_t i = 0; casts && i < MOST_LIGHTS; i++) {
        const vec4s place = lighting->lights[i].position;
        casts = !light_set_has(lighting->enabled, i) || place.w == 0 ||
                glms_vec3_distance(glms_vec3_divs(glms_vec3(place), place.w),
                                   box_center(shape->bounds)) > 0.1F * box_radius(shape->bounds);
    }
    return casts;
}

/* Fog and the tricks of the depth buffer go with the program's camera. */
static void adapt_to_outside(Manner *manner)
{
    Merging *merging = &manner->merging;
    manner->fog = (Fog){0};
    merging->depth_range[0] = 0;
    merging->depth_range[1] = 1;
    if (merging->depth_function != GL_LESS && merging->depth_function != GL_ALWAYS) {
        merging->depth_function = GL_LEQUAL;
    }
}

static bool add_kept(Builder *builder, const Shape *shape, Mesh *mesh, bool is_of_camera)
{
    Looks looks = shape_looks(shape);
    const bool has_no_looks = shape_is_geometry(shape) && shape->state->has_shaders &&
                              !shape_is_lit(shape) && !shape_is_textured(shape) &&
                              !looks.has_colors;
    if (builder->showing.is_from_outside) {
        adapt_to_outside(&looks.draw.manner);
    }
    add_texture(builder, shape, &looks.material);
    if (!add_rig(builder, shape, &looks.draw) ||
        (has_no_looks && !shape_mesh_paint_facets(mesh, UNSHADED_COLOR))) {
        mesh_release(mesh);
        return false;
    }
    return add_object(builder, mesh, &looks, is_of_camera && casts_shadow(builder, shape, &looks));
}

/* The program's own clip planes cut for good. Those of its frustum do so only from outside. */
static Cutting cutting_for(const Builder *builder, const Shape *shape, vec4s *planes)
{
    const Frustum frustum = lens_frustum(&shape->lens);
    const size_t own = shape_is_geometry(shape) ? shape->state->clip_plane_count : 0;
    memcpy(planes, shape->state->clip_planes, own * sizeof *planes);
    memcpy(planes + own, frustum.planes, sizeof frustum.planes);
    return (Cutting){planes,
                     own + (builder->showing.is_from_outside ? COUNT_OF(frustum.planes) : 0), own};
}

static bool add_shape(Builder *builder, const Shape *shape)
{
    const Showing *showing = &builder->showing;
    const Lens *camera = &builder->scene->recorded->lens;
    mat4s camera_from_own;
    const bool is_of_camera =
        shape_is_geometry(shape) && lens_is_of_camera(&shape->lens, camera, &camera_from_own);
    mat4s placing = shape_is_geometry(shape) ? builder->world_from_eye : glms_mat4_identity();
    if (is_of_camera) {
        const mat4s world_from_own = glms_mat4_mul(placing, camera_from_own);
        builder->bounds = box_union(builder->bounds, box_transform(shape->bounds, world_from_own));
        placing = showing->is_from_outside ? world_from_own : placing;
    }
    if ((showing->is_from_outside && !is_of_camera) ||
        (showing->stops_at_chosen && shape->number > showing->chosen)) {
        return true;
    }

    vec4s planes[MOST_CLIP_PLANES + 6];
    Mesh *kept = NULL;
    Mesh *lost = NULL;
    if (!shape_mesh_cut(shape, cutting_for(builder, shape, planes), &kept, &lost)) {
        return false;
    }
    /* A lens that shows a mirror image changes which side is the front. */
    const mat4s *lens = &camera->clip_from_eye;
    const bool is_mirrored =
        (lens->m00 * lens->m11 < lens->m01 * lens->m10) != transform_mirrors(placing);
    bool has_memory = true;
    if (lost) {
        shape_mesh_place(lost, placing, false);
        has_memory = ARRAY_PUSH(&builder->clipped, (Clipped){lost, shape->number});
        mesh_release(has_memory ? NULL : lost);
    }
    if (kept) {
        shape_mesh_place(kept, placing, showing->is_from_outside && is_mirrored);
        has_memory &= add_kept(builder, shape, kept, is_of_camera);
    }
    return has_memory;
}

static bool add_clipped(Builder *builder, Clipped clipped)
{
    const Looks looks = {
        .material = {.opacity = CLIPPED_COLOR.w, .unlit = true},
        .draw = {.number = clipped.number,
                 .rig = SCENE_RIG,
                 .is_clipped = true,
                 .manner = {.rasterizing = {.line_width = 1, .point_size = 2, .stipple_repeat = 1},
                            .merging = {.tests_depth = true,
                                        .depth_function = GL_LEQUAL,
                                        .depth_range = {0, 1},
                                        .blends = true,
                                        .source_factor = GL_SRC_ALPHA,
                                        .destination_factor = GL_ONE_MINUS_SRC_ALPHA,
                                        .writes_color = {true, true, true, true}}}}};
    if (!shape_mesh_paint_facets(clipped.mesh, CLIPPED_COLOR)) {
        mesh_release(clipped.mesh);
        return false;
    }
    return add_object(builder, clipped.mesh, &looks, false);
}

/* They are those of the largest shape that is lit. */
static bool place_lights(Builder *builder)
{
    static const LightingRecord NONE = {0};
    const Recording *recording = builder->recording;
    size_t largest = 0;
    builder->lighting = &NONE;
    for (size_t i = 0; i < recording->shapes.count; i++) {
        const Shape *shape = &recording->shapes.items[i];
        if (shape_is_lit(shape) && shape->indices.count > largest) {
            largest = shape->indices.count;
            builder->lighting = shape->lighting;
        }
    }
    LightRig rig = shape_light_rig(builder->lighting, builder->world_from_eye);
    bool has_memory = true;
    builder->scene->ambient = rig.ambient;
    for (Light *light = rig.lights; light < rig.lights + rig.count; light++) {
        light->has_marker = builder->showing.is_from_outside;
        has_memory &= scene_place_light(builder->scene, *light, vec3_widen(light->position));
    }
    return has_memory;
}

static void set_stage(Builder *builder)
{
    static const vec3s NEUTRAL = {{0.4F, 0.43F, 0.5F}};
    const Recording *recording = builder->recording;
    const FrameRecord *frame = recording->frame;
    const bool is_outside = builder->showing.is_from_outside;
    const Shape *chosen =
        is_outside ? recording_shape_of(recording, builder->showing.chosen) : NULL;
    const Shape *main = chosen && shape_is_geometry(chosen) ? chosen : recording->main;
    const Rect window = {0, 0, frame->window.width, frame->window.height};
    mat4s unused;
    if (main && lens_is_of_camera(&main->lens, &recording->main->lens, &unused)) {
        main = recording->main;
    }
    *builder->scene->recorded =
        (Recorded){.width = window.width,
                   .height = window.height,
                   .cleared_depth = is_outside ? 1 : frame->cleared_depth,
                   .eye_from_world = world_eye_from_world(main),
                   .lens = main ? main->lens : (Lens){glms_mat4_identity(), window},
                   .is_seen_from_outside = is_outside};
    builder->world_from_eye = transform_invert_rigid(builder->scene->recorded->eye_from_world);
    /* What is black has to show from outside, and so has what is drawn for a white page. */
    builder->scene->background = glms_vec3_lerp(glms_vec3_clamp(glms_vec3(frame->background), 0, 1),
                                                NEUTRAL, is_outside ? 0.35F : 0);
}

Scene *frame_scene_build(const Recording *recording, Showing showing)
{
    Scene *scene = scene_create();
    Builder builder = {recording, showing, scene, .bounds = box_empty()};
    if (!scene || !(scene->recorded = calloc(1, sizeof *scene->recorded))) {
        scene_release(scene);
        return NULL;
    }
    set_stage(&builder);
    bool has_memory = copy_images(&builder) && place_lights(&builder);
    for (size_t i = 0; has_memory && i < recording->shapes.count; i++) {
        has_memory = add_shape(&builder, &recording->shapes.items[i]);
    }
    for (size_t i = 0; i < builder.clipped.count; i++) {
        has_memory &= add_clipped(&builder, builder.clipped.items[i]);
    }
    free(builder.clipped.items);
    if (!has_memory) {
        scene_release(scene);
        return NULL;
    }
    world_place_frustum(scene->recorded, builder.bounds);
    scene->camera = world_outside_camera(scene->recorded, builder.bounds);
    return scene;
}
