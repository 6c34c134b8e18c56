#include "teaching/findings/survey.h"

#include "teaching/record/lens.h"

#include <stdlib.h>

typedef struct Surveying {
    Survey *survey;
    const Shape *shape;
} Surveying;

bool survey_takes(const Recording *recording, const Shape *shape)
{
    mat4s unused;
    return shape_is_geometry(shape) && shape->primitive == PRIMITIVE_TRIANGLES &&
           !shape->state->has_shaders && shape->state->manner.merging.writes_color[0] &&
           lens_is_of_camera(&shape->lens, &recording->main->lens, &unused);
}

void survey_visit(const Shape *shape, void (*visit)(void *context, const Fragment *fragment),
                  void *context)
{
    raster_run(&(RasterJob){shape->vertices, &shape->indices, shape->primitive,
                            shape->lens.clip_from_eye, SURVEY_SIDE, SURVEY_SIDE, 1, visit,
                            context});
}

static void take_fragment(void *context, const Fragment *fragment)
{
    const Surveying *surveying = context;
    Sample *sample = &surveying->survey->samples[fragment->y][fragment->x];
    if (raster_culls(&surveying->shape->state->manner.rasterizing, fragment->is_on_back)) {
        return;
    }
    if (!sample->nearest || fragment->depth <= sample->nearest_fragment.depth) {
        sample->nearest = surveying->shape;
        sample->nearest_fragment = *fragment;
    }
    sample->last = surveying->shape;
    sample->last_fragment = *fragment;
}

Survey *survey_of(const Recording *recording)
{
    Survey *survey = calloc(1, sizeof *survey);
    for (size_t i = 0; survey && i < recording->shapes.count; i++) {
        const Shape *shape = &recording->shapes.items[i];
        const Merging *merging = &shape->state->manner.merging;
        if (survey_takes(recording, shape) && !merging->blends && !merging->tests_alpha) {
            survey_visit(shape, take_fragment, &(Surveying){survey, shape});
        }
    }
    return survey;
}
