#include "teaching/record/recording.h"

#include "teaching/record/assembly.h"
#include "teaching/record/lens.h"
#include "teaching/record/vertex_stage.h"

#include <stdlib.h>

enum { LARGEST_SIDE = 1 << 15 };

static const void *table_of(const FrameRecord *frame, RecordTable table)
{
    return (const char *)frame + record_table_offset(frame, table);
}

static bool is_within(uint32_t first, uint32_t count, uint32_t total)
{
    return first <= total && count <= total - first;
}

static bool is_sound_state(const StateRecord *state)
{
    const TextureRecord *texture = &state->texture;
    return state->clip_plane_count <= MOST_CLIP_PLANES &&
           (unsigned)texture->status <= TEXTURE_READY &&
           (unsigned)state->manner.fog.kind <= FOG_LINEAR &&
           (unsigned)texture->width <= LARGEST_SIDE && (unsigned)texture->height <= LARGEST_SIDE &&
           (texture->width == 0 || texture->height > 0) &&
           texture->offset +
                   (uint64_t)texture->width * (uint64_t)texture->height * IMAGE_CHANNELS <=
               TEXEL_BYTES;
}

/* The draws share out the runs and the vertices, in their order. */
static bool is_sound(const FrameRecord *frame)
{
    const uint32_t *counts = frame->counts;
    const DrawRecord *draws = table_of(frame, TABLE_OF_DRAWS);
    const StateRecord *states = table_of(frame, TABLE_OF_STATES);
    const RunRecord *runs = table_of(frame, TABLE_OF_RUNS);
    uint64_t run_count = 0;
    uint64_t vertex_count = 0;
    bool sound = (unsigned)frame->window.width <= LARGEST_SIDE &&
                 (unsigned)frame->window.height <= LARGEST_SIDE;
    for (const DrawRecord *draw = draws; draw < draws + counts[TABLE_OF_DRAWS]; draw++) {
        sound &= (unsigned)draw->kind <= DRAW_OF_CLEARING &&
                 draw->state < counts[TABLE_OF_STATES] &&
                 draw->lighting < counts[TABLE_OF_LIGHTINGS] && draw->first_run == run_count &&
                 draw->first_vertex == vertex_count &&
                 memchr(draw->call.text, '\0', sizeof draw->call.text);
        run_count += draw->run_count;
        vertex_count += draw->vertex_count;
    }
    for (const RunRecord *run = runs; run < runs + counts[TABLE_OF_RUNS]; run++) {
        sound &= run->first_index == NO_INDICES
                     ? is_within(run->first, run->count, counts[TABLE_OF_VERTICES])
                     : is_within(run->first_index, run->count, counts[TABLE_OF_INDICES]);
    }
    for (size_t i = 0; i < counts[TABLE_OF_STATES]; i++) {
        sound &= is_sound_state(&states[i]);
    }
    return sound && run_count <= counts[TABLE_OF_RUNS] && vertex_count <= counts[TABLE_OF_VERTICES];
}

static void measure(Shape *shape)
{
    shape->bounds = box_empty();
    for (size_t i = 0; i < shape->indices.count; i++) {
        const Vertex *corner = shape_corner(shape, i);
        shape->bounds = box_with_point(shape->bounds, corner->position);
        shape->has_many_colors |=
            memcmp(corner->color, shape_corner(shape, 0)->color, sizeof corner->color) != 0;
    }
}

static bool add_shapes(Recording *recording, size_t number)
{
    const FrameRecord *frame = recording->frame;
    const DrawRecord *draw = &recording->draws[number];
    const StateRecord *state = (const StateRecord *)table_of(frame, TABLE_OF_STATES) + draw->state;
    const RunRecord *runs = (const RunRecord *)table_of(frame, TABLE_OF_RUNS) + draw->first_run;
    const RunSource source = {(const VertexRecord *)table_of(frame, TABLE_OF_VERTICES) +
                                  draw->first_vertex,
                              table_of(frame, TABLE_OF_INDICES)};
    Vertex *vertices = recording->vertices + draw->first_vertex;
    const Shape empty = {.number = number,
                         .draw = draw,
                         .state = state,
                         .lighting = (const LightingRecord *)table_of(frame, TABLE_OF_LIGHTINGS) +
                                     draw->lighting,
                         .lens = vertex_stage_run(draw, state, frame->window, source.given,
                                                  vertices, &recording->omissions),
                         .vertices = vertices,
                         .vertex_count = draw->vertex_count};
    Shape shapes[PRIMITIVE_KINDS] = {empty, empty, empty};
    bool has_memory = true;
    for (size_t i = 0; i < draw->run_count; i++) {
        has_memory &= assembly_add_run(shapes, &runs[i], source);
    }
    for (Primitive primitive = 0; primitive < PRIMITIVE_KINDS; primitive++) {
        Shape *shape = &shapes[primitive];
        shape->primitive = primitive;
        measure(shape);
        if (shape->indices.count == 0 || !(has_memory &= ARRAY_PUSH(&recording->shapes, *shape))) {
            free(shape->indices.items);
        }
    }
    return has_memory;
}

const Image *recording_image(const Recording *recording, const Shape *shape)
{
    for (size_t i = 0; i < recording->images.count && shape_is_textured(shape); i++) {
        if (recording->images.items[i].offset == shape->state->texture.offset) {
            return recording->images.items[i].image;
        }
    }
    return NULL;
}

static bool copy_image(Recording *recording, const Shape *shape, const uint8_t *texels)
{
    const TextureRecord *texture = &shape->state->texture;
    if (!shape_is_textured(shape) || recording_image(recording, shape)) {
        return true;
    }
    Image *image = image_create(texture->width, texture->height);
    if (!image || !ARRAY_PUSH(&recording->images, (RecordedImage){texture->offset, image})) {
        image_release(image);
        return false;
    }
    memcpy(image->pixels, texels + texture->offset, image_texel_count(image) * IMAGE_CHANNELS);
    return true;
}

/* A perspective counts before a flat overlay, and then the larger viewport and the larger shape. */
static bool matters_more(const Shape *shape, const Shape *other)
{
    const Rect ports[] = {shape->lens.viewport, other->lens.viewport};
    const double areas[] = {(double)ports[0].width * ports[0].height,
                            (double)ports[1].width * ports[1].height};
    if (lens_is_perspective(&shape->lens) != lens_is_perspective(&other->lens)) {
        return lens_is_perspective(&shape->lens);
    }
    return areas[0] != areas[1] ? areas[0] > areas[1] : shape->indices.count > other->indices.count;
}

static bool make_shapes(Recording *recording, const uint8_t *texels)
{
    const FrameRecord *frame = recording->frame;
    recording->draws = table_of(frame, TABLE_OF_DRAWS);
    recording->draw_count = frame->counts[TABLE_OF_DRAWS];
    recording->omissions = frame->omissions;
    recording->vertices = array_allocate(frame->counts[TABLE_OF_VERTICES], sizeof(Vertex));
    bool has_memory = recording->vertices != NULL;
    for (size_t i = 0; has_memory && i < recording->draw_count; i++) {
        has_memory = add_shapes(recording, i);
    }
    for (size_t i = 0; has_memory && i < recording->shapes.count; i++) {
        const Shape *shape = &recording->shapes.items[i];
        has_memory = copy_image(recording, shape, texels);
        if (shape_is_geometry(shape) &&
            (!recording->main || matters_more(shape, recording->main))) {
            recording->main = shape;
        }
    }
    return has_memory;
}

Recording *recording_read(const char *slot, const uint8_t *texels, Report *report)
{
    FrameRecord head;
    memcpy(&head, slot, sizeof head);
    const uint64_t size = record_table_offset(&head, TABLE_COUNT);
    Recording *recording = calloc(1, sizeof *recording);
    FrameRecord *frame = malloc(size <= FRAME_SLOT_BYTES ? (size_t)size : sizeof head);
    if (!recording || !frame) {
        free(recording);
        free(frame);
        report_out_of_memory(report, NOWHERE);
        return NULL;
    }
    recording->frame = frame;
    *frame = head;
    if (size <= FRAME_SLOT_BYTES) {
        memcpy(frame + 1, slot + sizeof head, (size_t)size - sizeof head);
    }
    if (size > FRAME_SLOT_BYTES || !is_sound(frame)) {
        report_error(report, NOWHERE,
                     "the program has written over the record of its frame; look for an index that "
                     "is out of range");
    } else if (make_shapes(recording, texels) || report_out_of_memory(report, NOWHERE)) {
        frame->window.width = int_max(frame->window.width, 1);
        frame->window.height = int_max(frame->window.height, 1);
        return recording;
    }
    recording_release(recording);
    return NULL;
}

bool recording_is_repeated(const Recording *recording, const char *slot)
{
    const FrameRecord *own = recording->frame;
    const size_t from = offsetof(FrameRecord, window);
    return memcmp((const char *)own + from, slot + from,
                  (size_t)record_table_offset(own, TABLE_COUNT) - from) == 0;
}

/* Where that draw's shapes start, or would. */
static size_t first_shape_of(const Recording *recording, size_t number)
{
    size_t low = 0;
    for (size_t high = recording->shapes.count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (recording->shapes.items[middle].number < number) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

const Shape *recording_shape_of(const Recording *recording, size_t number)
{
    const size_t first = first_shape_of(recording, number);
    return first < recording->shapes.count && recording->shapes.items[first].number == number
               ? &recording->shapes.items[first]
               : NULL;
}

size_t recording_count(const Recording *recording, size_t number, Primitive primitive)
{
    size_t count = 0;
    for (size_t i = number == SIZE_MAX ? 0 : first_shape_of(recording, number);
         i < recording->shapes.count && recording->shapes.items[i].number <= number; i++) {
        const Shape *shape = &recording->shapes.items[i];
        count += shape->primitive == primitive && shape_is_geometry(shape)
                     ? shape_primitive_count(shape)
                     : 0;
    }
    return count;
}

const char *omission_phrase(Omission omission)
{
    static const char *const PHRASES[OMISSION_COUNT] = {
        [OMITS_SHADERS] = "its own shaders",
        [OMITS_STENCIL] = "the stencil test",
        [OMITS_ACCUMULATION] = "the accumulation buffer",
        [OMITS_PIXELS] = "glDrawPixels and glCopyPixels",
        [OMITS_FRAMEBUFFERS] = "what it draws in framebuffer objects",
        [OMITS_TEXTURE_UNITS] = "several textures at once, and combiners",
        [OMITS_TEXTURE_KINDS] = "cube, 3D and rectangle textures",
        [OMITS_PROJECTED_TEXTURES] = "projected textures, between the vertices",
        [OMITS_MIPMAPS] = "mipmaps that show something other than their image",
        [OMITS_VERTEX_EXTRAS] = "fog coordinates, secondary colours and point sizes by distance",
        [OMITS_BLENDING] = "blend equations, constant blend colours and logic operations",
        [OMITS_STIPPLE] = "stippled or smoothed polygons, and point sprites",
        [OMITS_CALLS_IN_PRIMITIVES] = "materials, lists or buffers between glBegin and glEnd",
        [OMITS_NEWER_DRAWS] = "instances, base vertices and adjacency, which came after OpenGL 2.1",
        [OMITS_OTHER_WINDOWS] = "its other windows",
        [OMITS_EXCESS] = "what there was no room to record"};
    return PHRASES[omission];
}

void recording_release(Recording *recording)
{
    if (!recording) {
        return;
    }
    for (size_t i = 0; i < recording->shapes.count; i++) {
        free(recording->shapes.items[i].indices.items);
    }
    for (size_t i = 0; i < recording->images.count; i++) {
        image_release(recording->images.items[i].image);
    }
    free(recording->shapes.items);
    free(recording->images.items);
    free(recording->vertices);
    free(recording->frame);
    free(recording);
}
