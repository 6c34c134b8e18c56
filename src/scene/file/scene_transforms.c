#include "scene/file/scene_transforms.h"

/* 0 if the element is not timed. */
static double read_period(SceneReader *reader, XmlElement *element)
{
    const double period = attribute_precise(reader, element, "time", 0);
    if (attribute_text(element, "time") && fabs(period) < 1 / LIMIT_COORDINATE) {
        reader_reject(reader, element, "time", "a number of seconds other than 0");
        return 0;
    }
    reader->scene->is_animated |= period != 0;
    return period;
}

void scene_read_translate(SceneReader *reader, XmlElement *element)
{
    Step step = {.kind = STEP_TRANSLATE, .period_seconds = read_period(reader, element)};
    if (step.period_seconds == 0 && !element->first_child) {
        step.vector = attribute_axes(reader, element, "", 0);
        reader_add_step(reader, step);
        return;
    }
    step.kind = STEP_PATH;
    step.aligns = attribute_flag(reader, element, "align", false);
    step.start = attribute_number(reader, element, "start", 0, 1, 0);
    step.index = reader->scene->path_points.count;
    step.count = xml_child_count(element);
    attributes_finish(reader, element);
    attribute_require(reader, element, "time");
    if (step.count < 2) {
        report_error(reader->report, (Place){reader->path, element->line},
                     "a timed <translate> needs at least two <point> elements in it");
    }
    reader_add_step(reader, step);
}

void scene_read_path_point(SceneReader *reader, XmlElement *element)
{
    const Precise3 point = attribute_axes(reader, element, "", 0);
    if (!ARRAY_PUSH(&reader->scene->path_points, point)) {
        reader_out_of_memory(reader);
    }
}

static void add_turn(SceneReader *reader, XmlElement *element, Step step)
{
    step.degrees = attribute_number(reader, element, "angle", -INFINITY, INFINITY, 0);
    step.vector = attribute_axes(reader, element, "axis", 0);
    attributes_finish(reader, element);
    if (vec3_is_zero(vec3_direction(step.vector)) &&
        (step.degrees != 0 || step.period_seconds != 0)) {
        report_error(reader->report, (Place){reader->path, element->line},
                     "<%s> needs an axis: axisX, axisY and axisZ are all 0", element->name);
    }
    reader_add_step(reader, step);
}

void scene_read_rotate(SceneReader *reader, XmlElement *element)
{
    add_turn(reader, element,
             (Step){.kind = STEP_ROTATE, .period_seconds = read_period(reader, element)});
}

void scene_read_scale(SceneReader *reader, XmlElement *element)
{
    /* A scale of 0 has no inverse, from which GL would get its normals; a sliver looks the same. */
    static const double SLIVER = 1e-5;
    Precise3 factors = attribute_axes(reader, element, "", 1);
    const double largest = precise_largest(factors);
    for (int axis = 0; axis < 3; axis++) {
        factors.raw[axis] = factors.raw[axis] == 0 ? SLIVER * largest : factors.raw[axis];
    }
    reader_add_step(reader, (Step){.kind = STEP_SCALE, .vector = factors});
}

void scene_read_hinge(SceneReader *reader, XmlElement *element)
{
    const Precise3 pivot = attribute_axes(reader, element, "pivot", 0);
    const bool is_open = attribute_flag(reader, element, "open", false);
    reader_add_step(reader, (Step){.kind = STEP_TRANSLATE, .vector = pivot});
    add_turn(reader, element, (Step){.kind = STEP_HINGE, .start = is_open ? 1.0F : 0.0F});
    reader_add_step(reader, (Step){.kind = STEP_TRANSLATE, .vector = precise_scale(pivot, -1)});
    attribute_require(reader, element, "angle");
    reader->scene->has_hinges = true;
}
