#include "teaching/page/lab_probe.h"

#include "teaching/record/raster.h"

typedef struct Pixel {
    const Viewer *viewer;
    Viewport viewport; /* whose tile is the pixel */
    float slack;       /* by which lines and points count as wider */
    float depth;
    PixelFormula formula;

    /* Of the surface that is being followed. */
    const Surface *surface;
    const RecordedDraw *draw;
    View view;
    RasterJob job;

    /* Of the last to have left a mark. */
    size_t number, light_count;
    View marked_view;
} Pixel;

static bool passes(GlChoice function, float value, float reference)
{
    /* The three low bits of these names stand for less, equal and greater. */
    static const float ROUNDING = 1e-6F;
    const unsigned unequal = value < reference ? 1 : 4;
    return function & (fabsf(value - reference) <= ROUNDING ? 2 : unequal);
}

static vec3s factor_of(GlChoice factor, vec4s source, vec3s destination)
{
    switch (factor) {
    case GL_SRC_COLOR:
        return glms_vec3(source);
    case GL_ONE_MINUS_SRC_COLOR:
        return glms_vec3_sub(glms_vec3_one(), glms_vec3(source));
    case GL_DST_COLOR:
        return destination;
    case GL_ONE_MINUS_DST_COLOR:
        return glms_vec3_sub(glms_vec3_one(), destination);
    case GL_SRC_ALPHA:
        return glms_vec3_broadcast(source.w);
    case GL_ONE_MINUS_SRC_ALPHA:
        return glms_vec3_broadcast(1 - source.w);
    default:
        return glms_vec3_broadcast(factor == GL_ONE || factor == GL_DST_ALPHA ? 1 : 0);
    }
}

static Vertex vertex_at(const Pixel *pixel, size_t first_index, vec3s weights)
{
    const size_t count = primitive_corners(pixel->surface->part->primitive);
    Vertex corners[3];
    for (size_t i = 0; i < count; i++) {
        corners[i] = *mesh_corner(pixel->surface->mesh, first_index + i);
        corners[i].normal = glms_vec3_normalize(corners[i].normal);
    }
    Vertex vertex = vertex_blend(corners, weights.raw, count);
    if (pixel->draw->manner.rasterizing.is_flat) {
        memcpy(vertex.color, corners[count - 1].color, sizeof vertex.color);
    }
    return vertex;
}

/* The next pixel is 2 away, since the job's grid is this one alone. */
static Footprint footprint_at(const Pixel *pixel, const Fragment *fragment, vec2s texcoord)
{
    const Texturing *texturing = &pixel->draw->manner.texturing;
    const Image *image = pixel->surface->material->maps[MAP_DIFFUSE].image;
    Footprint footprint = {.at = texcoord};
    if (!image) {
        return footprint;
    }
    const vec2s size = {{(float)image->width, (float)image->height}};
    vec2s steps[2] = {{{0, 0}}, {{0, 0}}};
    for (size_t i = 0; i < 2 && pixel->job.primitive == PRIMITIVE_TRIANGLES; i++) {
        const vec3s beside = raster_weights_at(&pixel->job, fragment->first_index,
                                               (vec2s){{i == 0 ? 2 : 0, i == 0 ? 0 : 2}});
        steps[i] =
            glms_vec2_sub(vertex_at(pixel, fragment->first_index, beside).texcoord, texcoord);
    }
    const bool shrinks = fmaxf(glms_vec2_norm(glms_vec2_mul(steps[0], size)),
                               glms_vec2_norm(glms_vec2_mul(steps[1], size))) > 1;
    const GlChoice filter = shrinks ? texturing->minify : texturing->magnify;
    if (filter == GL_NEAREST) {
        footprint.at = (vec2s){{(floorf(texcoord.x * size.x) + 0.5F) / size.x,
                                (floorf(texcoord.y * size.y) + 0.5F) / size.y}};
    } else if (filter != GL_LINEAR) {
        footprint.across = steps[0];
        footprint.up = steps[1];
    }
    return footprint;
}

static SurfaceTerms terms_of(const Pixel *pixel, const Fragment *fragment, const Pose *lit)
{
    const Viewer *viewer = pixel->viewer;
    const Manner *manner = &pixel->draw->manner;
    const Vertex vertex = vertex_at(pixel, fragment->first_index, fragment->weights);
    const Footprint footprint = footprint_at(pixel, fragment, vertex.texcoord);
    Material material = settings_material(&viewer->settings, pixel->surface->material);
    if (surface_shows_vertex_colors(pixel->surface)) {
        material.ambient = material.diffuse = glms_vec3(vertex_color(&vertex));
        material.opacity = vertex_color(&vertex).w;
    }
    const vec4s texel = map_sample(&material.maps[MAP_DIFFUSE], footprint);
    const bool turns_round = fragment->is_on_back && manner->light_model.is_two_sided;
    const FormulaRequest request = {.pose = lit,
                                    .settings = &viewer->settings,
                                    .view = pixel->view,
                                    .fog = manner->fog,
                                    .shadowed = viewer->renderer->shadowed,
                                    .traces_shadows = true};
    return pixel_formula_finish(
        &request, material, footprint,
        (SurfaceTerms){
            .position = vertex.position,
            .normal = glms_vec3_scale(glms_vec3_normalize(vertex.normal), turns_round ? -1 : 1),
            .texture = glms_vec3(texel),
            .opacity = material.opacity * texel.w});
}

static void merge(Pixel *pixel, const SurfaceTerms *terms)
{
    const Merging *merging = &pixel->draw->manner.merging;
    const vec4s source = glms_vec4(terms->color, terms->opacity);
    const vec3s before = pixel->formula.color;
    vec3s after = terms->color;
    if (merging->blends) {
        after = glms_vec3_add(
            glms_vec3_mul(after, factor_of(merging->source_factor, source, before)),
            glms_vec3_mul(before, factor_of(merging->destination_factor, source, before)));
    }
    for (size_t i = 0; i < 3; i++) {
        pixel->formula.color.raw[i] =
            merging->writes_color[i] ? glm_clamp_zo(after.raw[i]) : before.raw[i];
    }
    pixel->formula.layers = merging->blends ? pixel->formula.layers + 1 : 1;
    pixel->formula.nearest = *terms;
    pixel->formula.nearest.opacity = merging->blends ? terms->opacity : 1;
}

static void take_fragment(void *context, const Fragment *fragment)
{
    static const float OFFSET_STEP = 1e-5F;
    Pixel *pixel = context;
    const Rasterizing *rasterizing = &pixel->draw->manner.rasterizing;
    const Merging *merging = &pixel->draw->manner.merging;
    const bool is_face = pixel->job.primitive == PRIMITIVE_TRIANGLES;
    const float offset =
        is_face && rasterizing->offsets_polygons
            ? OFFSET_STEP * (rasterizing->offset_factor + rasterizing->offset_units)
            : 0;
    const float depth =
        glm_lerp(merging->depth_range[0], merging->depth_range[1], fragment->depth) + offset;
    if ((is_face && raster_culls(rasterizing, fragment->is_on_back)) ||
        (merging->tests_depth && !passes(merging->depth_function, depth, pixel->depth))) {
        return;
    }
    const Pose lit =
        pose_lit_as_recorded(&pixel->viewer->pose, pixel->draw, &pixel->viewer->settings);
    const SurfaceTerms terms = terms_of(pixel, fragment, &lit);
    if (merging->tests_alpha &&
        !passes(merging->alpha_function, terms.opacity, merging->alpha_reference)) {
        return;
    }
    pixel->depth = merging->tests_depth && merging->writes_depth ? depth : pixel->depth;
    if (merging->writes_color[0] || merging->writes_color[1] || merging->writes_color[2]) {
        merge(pixel, &terms);
        pixel->number = pixel->draw->number;
        pixel->light_count = surface_is_unlit(pixel->surface) ? 0 : lit.light_count;
        pixel->marked_view = pixel->view;
    }
}

static void follow_surface(Pixel *pixel, const Surface *surface, View outside)
{
    const Recorded *recorded = pixel->viewer->scene->recorded;
    const int width = pixel->viewport.width;
    const int height = pixel->viewport.height;
    const RecordedDraw *draw = pose_recorded_draw(&pixel->viewer->pose, surface);
    if (rect_is_empty(rect_intersection(pixel->viewport.tile,
                                        recorded_reach(recorded, draw, width, height)))) {
        return;
    }
    const Rasterizing *rasterizing = &draw->manner.rasterizing;
    const bool is_outside = recorded->is_seen_from_outside;
    const float thickness = surface->part->primitive == PRIMITIVE_LINES ? rasterizing->line_width
                                                                        : rasterizing->point_size;
    pixel->surface = surface;
    pixel->draw = draw;
    pixel->view = is_outside ? outside : view_as_recorded(recorded, draw, width, height);
    const View one = view_crop(pixel->view, width, height, pixel->viewport.tile, glms_vec2_zero());
    pixel->job = (RasterJob){
        .vertices = surface->mesh->vertices.items,
        .indices = &surface->mesh->indices,
        .primitive = surface->part->primitive,
        .clip_from_vertices = glms_mat4_mul(one.clip_from_eye, one.eye_from_world),
        .width = 1,
        .height = 1,
        .thickness =
            pixel->slack +
            fmaxf(thickness * (is_outside ? 1 : recorded_scale(recorded, width, height)), 1),
        .visit = take_fragment,
        .context = pixel};
    raster_run(&pixel->job);
}

static Pixel follow(const Viewer *viewer, Rect area, vec2s point, float slack)
{
    const View whole = viewer_view(viewer, area.width, area.height);
    Pixel pixel = {.viewer = viewer,
                   .viewport = probe_viewport(viewer, area, point),
                   .slack = slack,
                   .depth = viewer->scene->recorded->cleared_depth,
                   .formula.color = viewer->scene->background,
                   .number = NO_DRAW,
                   .marked_view = whole};
    for (size_t i = 0; i < viewer->pose.surfaces.count; i++) {
        follow_surface(&pixel, &viewer->pose.surfaces.items[i], whole);
    }
    return pixel;
}

Reading lab_probe_read(const Lab *lab, const Viewer *viewer, Rect area, vec2s point)
{
    Reading reading = probe_read_drawn(viewer, area, point);
    const Pixel pixel = follow(viewer, area, point, 0);
    reading.formula = pixel.formula;
    reading.view = pixel.marked_view;
    reading.light_count = pixel.light_count;
    if (pixel.number < lab_draw_count(lab)) {
        reading.draw = pixel.number + 1;
        reading.line = lab_line(lab, lab->recording->draws[pixel.number].site)->line;
    }
    return reading;
}

size_t lab_probe_pick(const Viewer *viewer, Rect area, vec2s point)
{
    static const float SLACK_PIXELS = 6;
    return viewer->scene->recorded ? follow(viewer, area, point, SLACK_PIXELS).number : NO_DRAW;
}
