#include "teaching/classroom.h"

#include "base/number.h"

#include <string.h>

static void *field_of(Classroom *classroom, const Knob *knob)
{
    Scene *scene = classroom->viewer->scene;
    void *const owners[] = {
        [OF_SETTINGS] = &classroom->viewer->settings,
        [OF_FOG] = &classroom->viewer->fog,
        [OF_LESSON] = &classroom->values,
        [OF_LIGHT] = &scene->lights[0],
        [OF_LIGHT_STEP] = lesson_scene_step(scene, STEP_LIGHT, 0),
        [OF_MATERIAL] = scene->objects.count > 0 ? scene->objects.items[0].materials : NULL,
        [OF_TRANSLATE] = lesson_scene_step(scene, STEP_TRANSLATE, 0),
        [OF_ROTATE] = lesson_scene_step(scene, STEP_ROTATE, 0),
        [OF_SCALE] = lesson_scene_step(scene, STEP_SCALE, 0),
    };
    return owners[knob->owner] ? (char *)owners[knob->owner] + knob->offset : NULL;
}

float classroom_read(const Classroom *classroom, const Knob *knob)
{
    const void *field = classroom->fields[knob - classroom->lesson->knobs];
    switch (knob->storage) {
    case AS_FLOAT:
    case AS_GREY:
        return *(const float *)field;
    case AS_DOUBLE:
        return (float)*(const double *)field;
    case AS_BOOL:
        return *(const bool *)field;
    default:
        return (float)*(const int *)field;
    }
}

static float largest_of(const Knob *knob)
{
    size_t count = 0;
    while (knob->choices && knob->choices[count]) {
        count++;
    }
    return knob->choices ? (float)count - 1 : knob->most;
}

static void write_knob(Classroom *classroom, const Knob *knob, float value)
{
    void *field = field_of(classroom, knob);
    value = glm_clamp(value, knob->least, largest_of(knob));
    switch (knob->storage) {
    case AS_FLOAT:
        *(float *)field = value;
        break;
    case AS_GREY:
        *(vec3s *)field = glms_vec3_broadcast(value);
        break;
    case AS_DOUBLE:
        *(double *)field = value;
        break;
    case AS_BOOL:
        *(bool *)field = value > 0;
        break;
    default:
        *(int *)field =
            (int)(knob->storage == AS_POWER ? exp2f(roundf(log2f(value))) : roundf(value));
    }
}

/* False if the scene lacks something that a knob belongs to. */
static bool find_fields(Classroom *classroom)
{
    bool all = true;
    for (size_t i = 0; classroom->lesson->knobs[i].name; i++) {
        classroom->fields[i] = field_of(classroom, &classroom->lesson->knobs[i]);
        all &= classroom->fields[i] != NULL;
    }
    return all;
}

const Knob *lesson_knob(const Lesson *lesson, Span name)
{
    for (const Knob *knob = lesson->knobs; knob->name; knob++) {
        if (span_is(name, knob->name)) {
            return knob;
        }
    }
    return NULL;
}

/* True if a mesh was replaced. That moves the materials, so the knobs' fields are found again. */
static bool apply_to_scene(Classroom *classroom, Report *report)
{
    const bool replaced = lesson_scene_apply(classroom->lesson, &classroom->values,
                                             &classroom->edits, classroom->viewer->scene, report);
    find_fields(classroom);
    return replaced;
}

void classroom_apply(Classroom *classroom, Report *report)
{
    const bool has_new_meshes = apply_to_scene(classroom, report);
    if (!classroom->viewer->renderer->plan.has_vertex_buffers &&
        classroom->viewer->settings.submission == SUBMIT_BUFFERS) {
        classroom->viewer->settings.submission = SUBMIT_LISTS;
    }
    viewer_pose_afresh(classroom->viewer, report);
    if (has_new_meshes) {
        classroom->times = (SubmissionTimes){0};
        renderer_load(classroom->viewer->renderer, classroom->viewer->scene, report);
    }
}

void classroom_turn(Classroom *classroom, const Knob *knob, int steps)
{
    const float now = classroom_read(classroom, knob);
    const float count = largest_of(knob) + 1;
    float value = (roundf(now / knob->step) + (float)steps) * knob->step + 0.0F;
    value = knob->choices ? value - count * floorf(value / count) : value;
    write_knob(classroom, knob, knob->storage == AS_POWER ? ldexpf(now, steps) : value);
    classroom->selected = knob;
    classroom_apply(classroom, classroom->viewer->report);
}

/* Says what would have been accepted: the lesson's names, or a knob's words or range. */
static bool refuse(const Lesson *lesson, const Knob *knob, Span word, Report *report)
{
    char allowed[256] = "";
    if (knob && !knob->choices) {
        snprintf(allowed, sizeof allowed, " %g to %g", knob->least, knob->most);
    }
    for (size_t i = 0; !knob || knob->choices; i++) {
        const char *next = knob ? knob->choices[i] : lesson->knobs[i].name;
        if (!next) {
            break;
        }
        const size_t used = strlen(allowed);
        snprintf(allowed + used, sizeof allowed - used, "%s %s", i > 0 ? "," : "", next);
    }
    return report_error(report, NOWHERE, "this lesson cannot be set to '%.*s': %s takes%s",
                        SPAN_SHOWN(word), knob ? knob->name : "it", allowed);
}

bool classroom_set(Classroom *classroom, const char *assignments, Report *report)
{
    Span rest = span_of(assignments);
    for (Span word; !span_is_empty(word = span_take_word(&rest));) {
        const Span name = span_before(word, '=');
        const Span text = {name.end + (name.end < word.end), word.end};
        const Knob *knob = lesson_knob(classroom->lesson, name);
        double value = knob && knob->choices ? words_find(knob->choices, text) : -1;
        if (!knob || (value < 0 && !number_parse_finite_list(text, &value, 1)) ||
            value < knob->least - 1e-6 || value > largest_of(knob) + 1e-6) {
            return refuse(classroom->lesson, knob, word, report);
        }
        write_knob(classroom, knob, (float)value);
    }
    return true;
}

bool classroom_begin(Classroom *classroom, Viewer *viewer, int number, const LessonOptions *options,
                     Report *report)
{
    const Lesson *lesson = &LESSONS[number - 1];
    const char *model = options->model;
    *classroom = (Classroom){.lesson = lesson,
                             .viewer = viewer,
                             .selected = lesson->knobs,
                             .edits = {.has_own_model = model != NULL, .applied = {.pops = 1}}};
    viewer->settings = viewer->options->settings;
    viewer->settings.cascades = false;
    viewer->settings.lighting = LIGHTING_STUDIO;
    const char *chosen = number == options->number && options->set ? options->set : "";
    const bool begun =
        (find_fields(classroom) ||
         report_error(report, NOWHERE,
                      "lesson %d's scene has been changed, and lacks what it needs", number)) &&
        (!model ||
         lesson_scene_adopt(lesson, classroom->viewer->scene, model, options->model_up, report)) &&
        classroom_set(classroom, lesson->opening, report) &&
        classroom_set(classroom, chosen, report);
    if (begun) {
        apply_to_scene(classroom, report);
    } else {
        classroom->lesson = NULL;
    }
    return begun;
}

bool classroom_move_light(Classroom *classroom, mat4s move)
{
    const Lesson *lesson = classroom->lesson;
    if (!lesson || lesson->extra != EXTRA_AIM) {
        return false;
    }
    Step *step = lesson_scene_step(classroom->viewer->scene, STEP_LIGHT, 0);
    step->vector = vec3_widen(transform_point(move, vec3_narrow(step->vector)));
    classroom_apply(classroom, classroom->viewer->report);
    return true;
}

/* In the order of the panel, and only those that are on it. */
void classroom_select_next(Classroom *classroom, int direction)
{
    const size_t count = classroom->place_count;
    size_t at = 0;
    while (at + 1 < count && classroom->places[at].knob != classroom->selected) {
        at++;
    }
    const Knob *before = classroom->selected;
    for (size_t tried = 0; tried < count && classroom->selected == before; tried++) {
        at = (at + count + (size_t)direction) % count;
        size_t first = 0;
        while (classroom->places[first].knob != classroom->places[at].knob) {
            first++;
        }
        classroom->selected = first == at ? classroom->places[at].knob : before;
    }
}

const Knob *classroom_knob_at(const Classroom *classroom, vec2s point)
{
    for (size_t i = 0; classroom->lesson && i < classroom->place_count; i++) {
        if (area_contains(area_inset(classroom->places[i].area, -2), point)) {
            return classroom->places[i].knob;
        }
    }
    return NULL;
}

View classroom_subject(const Classroom *classroom)
{
    const LessonValues *v = &classroom->values;
    return (View){glms_lookat(v->eye, v->center, vec3_of(0, 1, 0)),
                  (v->orthographic ? glms_ortho : glms_frustum)(-v->half_width, v->half_width,
                                                                -v->half_height, v->half_height,
                                                                v->near_depth, v->far_depth)};
}
