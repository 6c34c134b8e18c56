#include "render/passes/glass_pass.h"

#include "render/gpu/vertex_arrays.h"
#include "render/passes/painter.h"

/* A pane dims what is behind it once. Any further drawing of it only adds its own light. */
static void blend(const Shading *shading, int layer)
{
    const bool adds = pass_adds(shading->pass, layer);
    glEnable(GL_BLEND);
    if (adds) {
        glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    } else {
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    }

    /* Glass hides nothing, so it writes no depth. It is nudged forward for when it lies on a wall.
     */
    glDepthMask(GL_FALSE);
    glDepthFunc(adds ? GL_LEQUAL : GL_LESS);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(-0.25F, -2);
}

/* Where shadows take lit passes of their own, those would be added in the wrong order within a run
 * that covers a pixel twice. Then glass does without shadows. */
static PassList list_passes(const Frame *frame)
{
    const Renderer *renderer = frame->renderer;
    const bool shader_compares = frame->uses_shaders && !renderer->plan.keeps_shaders_short;
    PassRequest request = frame_pass_request(frame);
    request.compares_within = true;
    request.shadowed = shader_compares || renderer->glass.runs_are_flat ? request.shadowed : 0;
    return pass_list_of(&request, &renderer->plan);
}

static void draw_lines_and_points(Painter *painter, const PassList *passes)
{
    const Pose *pose = painter->frame->pose;
    for (size_t i = 0; i < pose->surfaces.count; i++) {
        const Surface *surface = &pose->surfaces.items[i];
        const bool is_drawn = surface->part->primitive != PRIMITIVE_TRIANGLES &&
                              material_is_glass(surface->material) &&
                              painter_shows(painter, surface);
        for (size_t p = 0; is_drawn && p < passes->count; p++) {
            painter_draw(painter, &passes->items[p], surface);
        }
    }
}

/* The order changes with the camera, so unlike all else these cannot be in a display list. Each run
 * gets all its passes before the next one covers it. */
static void draw_back_to_front(Painter *painter, const PassList *passes)
{
    const Frame *frame = painter->frame;
    const GlassOrder *order = &frame->renderer->glass;
    const GlassMesh *mesh = &order->mesh;
    glFrontFace(GL_CCW);
    vertex_arrays_enable(
        (VertexArrays){.vertices = mesh->vertices.items,
                       .tangents = mesh->has_tangents ? mesh->tangents.items : NULL,
                       .with_colors = true,
                       .with_texcoords = true,
                       .with_copied_texcoords = true},
        &frame->renderer->plan);
    const size_t most_runs = settings_most_glass_runs(frame->settings);
    for (size_t i = 0; i < order->runs.count && i < most_runs; i++) {
        const GlassRun *run = &order->runs.items[i];
        const Surface *surface = &frame->pose->surfaces.items[run->surface];
        for (size_t p = 0; p < passes->count && frame_sees(frame, surface); p++) {
            painter_draw_triangles(painter, &passes->items[p], surface,
                                   order->indices.items + run->first_index, run->index_count);
        }
    }
    vertex_arrays_disable();
}

bool glass_pass_sort(const Frame *frame)
{
    /* The card gets on with the passes before while the glass is sorted. */
    glFlush();
    return glass_order_update(&frame->renderer->glass, frame->pose, frame->whole_view,
                              frame->settings->glass) ||
           report_out_of_memory(frame->report, NOWHERE);
}

void glass_pass_draw(const Frame *frame)
{
    if (!glass_pass_sort(frame)) {
        return;
    }
    const PassList passes = list_passes(frame);
    Painter painter = painter_begin(frame, blend);
    draw_lines_and_points(&painter, &passes);
    if (frame->renderer->glass.runs.count > 0) {
        draw_back_to_front(&painter, &passes);
    }
    painter_end(&painter);
}
