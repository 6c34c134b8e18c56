/* Mistakes with the window's buffers: swapping, and depth. */
#include "teaching/findings/checks.h"

#include "render/gpu/gl.h"
#include "teaching/record/lens.h"

static void check_showing(const Recording *recording, Findings *findings)
{
    const FrameRecord *frame = recording->frame;
    if (frame->was_shown) {
        return;
    }
    findings_add(findings, FINDING_NOT_SWAPPED, frame->last_site, "%s",
                 frame->needs_swap
                     ? "the frame is finished in the back buffer, and is never shown. Call "
                       "glutSwapBuffers() at the end of the display function"
                     : "the frame is finished but never sent to the window, which has a single "
                       "buffer. Call glFlush() at the end of the display function");
}

static void check_clearing(const Recording *recording, Findings *findings)
{
    const FrameRecord *frame = recording->frame;
    for (size_t i = 0; i < recording->shapes.count && !frame->clears_depth; i++) {
        const Shape *shape = &recording->shapes.items[i];
        const Merging *merging = &shape->state->manner.merging;
        if (!shape_is_geometry(shape) || !merging->tests_depth ||
            merging->depth_function == GL_ALWAYS) {
            continue;
        }
        findings_add(
            findings, FINDING_DEPTH_NOT_CLEARED,
            frame->clears_color ? frame->clear_site : shape->draw->site, "%s",
            frame->masks_depth
                ? "glClear cannot clear the depth buffer, because writing to it is off, so "
                  "old depths hide this frame. Call glDepthMask(GL_TRUE) before it"
                : "the depth buffer is not cleared, yet it is tested, so old depths hide "
                  "this frame. Call glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)");
        return;
    }
}

static Vertex vertex_at(const Shape *shape, const Fragment *fragment)
{
    const Vertex corners[] = {*shape_corner(shape, fragment->first_index),
                              *shape_corner(shape, fragment->first_index + 1),
                              *shape_corner(shape, fragment->first_index + 2)};
    return vertex_blend(corners, fragment->weights.raw, COUNT_OF(corners));
}

/* A flat picture is in layers, which its painter puts in order. A solid has depth of its own. */
static bool has_depth(const Shape *shape)
{
    const vec4s depth_row = glms_mat4_transpose(shape->lens.clip_from_eye).col[2];
    const vec3s along = glms_vec3_abs(glms_vec3_normalize(glms_vec3(depth_row)));
    return glms_vec3_dot(along, box_size(shape->bounds)) > 1e-3F * box_radius(shape->bounds);
}

/* Flat pictures are also made of spheres and cones, unlit and seen straight on. */
static bool is_seen_as_disc(const Shape *shape)
{
    const vec3s own_z = glms_vec3(shape->draw->modelview.col[2]);
    return shape->draw->is_by_library && !shape_is_lit(shape) &&
           !lens_is_perspective(&shape->lens) && own_z.x == 0 && own_z.y == 0;
}

/* What is drawn first, flat and over the whole view, is meant to be behind all else. */
static bool is_backdrop(const Survey *survey, const Shape *shape)
{
    return shape->number == 0 && !has_depth(shape) && survey->samples[0][0].nearest == shape &&
           survey->samples[SURVEY_SIDE - 1][SURVEY_SIDE - 1].nearest == shape;
}

/* Where two unlit things of one colour overlap, their order cannot be seen. */
static bool is_in_wrong_order(const Sample *sample)
{
    if (!sample->last || sample->last_fragment.depth <= sample->nearest_fragment.depth) {
        return false;
    }
    const Vertex shown = vertex_at(sample->last, &sample->last_fragment);
    const Vertex hidden = vertex_at(sample->nearest, &sample->nearest_fragment);
    const bool looks_different =
        shape_is_lit(sample->last) || shape_is_textured(sample->last) ||
        shape_is_textured(sample->nearest) ||
        glms_vec4_distance(vertex_color(&shown), vertex_color(&hidden)) > 0.1F;
    return looks_different && glms_vec3_distance(shown.position, hidden.position) >
                                  0.02F * box_radius(sample->nearest->bounds);
}

/* A frame that tests depth anywhere is taken to switch that off on purpose. */
static void check_order(const Recording *recording, const Survey *survey, Findings *findings)
{
    enum { FEWEST_WRONG = 6, MOST_RIGHT_TO_ONE_WRONG = 100 };
    const Shape *culprit = NULL;
    bool is_solid = false;
    bool asks_for_test = false;
    for (size_t i = 0; i < recording->shapes.count; i++) {
        const Shape *shape = &recording->shapes.items[i];
        if (shape_is_geometry(shape) && shape->state->manner.merging.tests_depth) {
            return;
        }
        asks_for_test |= shape->state->asks_for_depth_test;
        is_solid |= survey_takes(recording, shape) && has_depth(shape) && !is_seen_as_disc(shape);
    }
    size_t covered = 0;
    size_t wrong = 0;
    for (size_t i = 0; i < (size_t)SURVEY_SIDE * SURVEY_SIDE; i++) {
        const Sample *sample = &survey->samples[i / SURVEY_SIDE][i % SURVEY_SIDE];
        covered += sample->last != NULL;
        if (is_in_wrong_order(sample) && !is_backdrop(survey, sample->nearest)) {
            wrong++;
            culprit = culprit && culprit < sample->last ? culprit : sample->last;
        }
    }
    if (is_solid && culprit && wrong >= FEWEST_WRONG &&
        wrong * MOST_RIGHT_TO_ONE_WRONG >= covered) {
        findings_add_at(findings, FINDING_NO_DEPTH_TEST, culprit,
                        "far surfaces are drawn over nearer ones, because %s",
                        asks_for_test ? "the window has no depth buffer to test. Add GLUT_DEPTH to "
                                        "glutInitDisplayMode"
                                      : "the depth test is off. Call glEnable(GL_DEPTH_TEST), with "
                                        "GLUT_DEPTH in glutInitDisplayMode");
    }
}

void check_buffers(const Recording *recording, const Survey *survey, Findings *findings)
{
    check_showing(recording, findings);
    check_clearing(recording, findings);
    check_order(recording, survey, findings);
}
