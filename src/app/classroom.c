#include "app/classroom.h"

#include "app/lesson_scene.h"
#include "app/viewer.h"
#include "base/number.h"

#include <string.h>

static void *field_of(Viewer *viewer, const Knob *knob)
{
    Scene *scene = viewer->scene;
    void *const owners[] = {
        [OF_SETTINGS] = &viewer->settings,
        [OF_FOG] = &viewer->fog,
        [OF_LESSON] = &viewer->classroom.values,
        [OF_LIGHT] = &scene->lights[0],
        [OF_LIGHT_STEP] = lesson_scene_step(scene, STEP_LIGHT, 0),
        [OF_MATERIAL] = scene->objects.count > 0 ? scene->objects.items[0].materials : NULL,
        [OF_TRANSLATE] = lesson_scene_step(scene, STEP_TRANSLATE, 0),
        [OF_ROTATE] = lesson_scene_step(scene, STEP_ROTATE, 0),
        [OF_SCALE] = lesson_scene_step(scene, STEP_SCALE, 0),
    };
    return owners[knob->owner] ? (char *)owners[knob->owner] + knob->offset : NULL;
}

float classroom_read(const Viewer *viewer, const Knob *knob)
{
    const void *field = viewer->classroom.fields[knob - viewer->classroom.lesson->knobs];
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

static void write_knob(Viewer *viewer, const Knob *knob, float value)
{
    void *field = field_of(viewer, knob);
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
static bool find_fields(Viewer *viewer)
{
    Classroom *classroom = &viewer->classroom;
    bool all = true;
    for (size_t i = 0; classroom->lesson->knobs[i].name; i++) {
        classroom->fields[i] = field_of(viewer, &classroom->lesson->knobs[i]);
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

void classroom_apply(Viewer *viewer, Report *report)
{
    const bool has_new_meshes = lesson_scene_apply(&viewer->classroom, viewer->scene, report);
    find_fields(viewer);
    if (!viewer->renderer->plan.has_vertex_buffers &&
        viewer->settings.submission == SUBMIT_BUFFERS) {
        viewer->settings.submission = SUBMIT_LISTS;
    }
    viewer_pose_afresh(viewer, report);
    if (has_new_meshes) {
        memset(viewer->classroom.seconds, 0, sizeof viewer->classroom.seconds);
        renderer_load(viewer->renderer, viewer->scene, report);
    }
}

void classroom_turn(Viewer *viewer, const Knob *knob, int steps)
{
    const float now = classroom_read(viewer, knob);
    const float count = largest_of(knob) + 1;
    float value = (roundf(now / knob->step) + (float)steps) * knob->step + 0.0F;
    value = knob->choices ? value - count * floorf(value / count) : value;
    write_knob(viewer, knob, knob->storage == AS_POWER ? ldexpf(now, steps) : value);
    viewer->classroom.selected = knob;
    classroom_apply(viewer, viewer->report);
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

bool classroom_set(Viewer *viewer, const char *assignments, Report *report)
{
    Span rest = span_of(assignments);
    for (Span word; !span_is_empty(word = span_take_word(&rest));) {
        const Span name = span_before(word, '=');
        const Span text = {name.end + (name.end < word.end), word.end};
        const Knob *knob = lesson_knob(viewer->classroom.lesson, name);
        double value = knob && knob->choices ? words_find(knob->choices, text) : -1;
        if (!knob || (value < 0 && !number_parse_finite_list(text, &value, 1)) ||
            value < knob->least - 1e-6 || value > largest_of(knob) + 1e-6) {
            return refuse(viewer->classroom.lesson, knob, word, report);
        }
        write_knob(viewer, knob, (float)value);
    }
    return true;
}

bool classroom_begin(Viewer *viewer, int number, const char *model, Report *report)
{
    Classroom *classroom = &viewer->classroom;
    const Lesson *lesson = &LESSONS[number - 1];
    *classroom = (Classroom){.lesson = lesson,
                             .selected = lesson->knobs,
                             .has_own_model = model != NULL,
                             .applied = {.pops = 1}};
    viewer->settings = viewer->options->settings;
    viewer->settings.cascades = false;
    const char *chosen =
        number == viewer->options->lesson && viewer->options->set ? viewer->options->set : "";
    const bool begun =
        (find_fields(viewer) ||
         report_error(report, NOWHERE,
                      "lesson %d's scene has been changed, and lacks what it needs", number)) &&
        (!model || lesson_scene_adopt(lesson, viewer->scene, model, report)) &&
        classroom_set(viewer, lesson->opening, report) && classroom_set(viewer, chosen, report);
    if (begun) {
        lesson_scene_apply(classroom, viewer->scene, report);
        find_fields(viewer);
    } else {
        classroom->lesson = NULL;
    }
    return begun;
}

bool classroom_move_light(Viewer *viewer, mat4s move)
{
    const Lesson *lesson = viewer->classroom.lesson;
    if (!lesson || lesson->extra != EXTRA_AIM) {
        return false;
    }
    Step *step = lesson_scene_step(viewer->scene, STEP_LIGHT, 0);
    step->vector = vec3_widen(transform_point(move, vec3_narrow(step->vector)));
    classroom_apply(viewer, viewer->report);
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
