#include "teaching/page/lesson_input.h"

#include "base/core/number.h"
#include "viewer/desktop/input.h"

#include <string.h>

void lesson_select(Classroom *classroom, const Knob *knob)
{
    classroom->selected = knob;
    classroom->typed[0] = '\0';
}

void lesson_turn(Classroom *classroom, const Knob *knob, int steps, Settings *settings)
{
    if (knob) {
        lesson_select(classroom, knob);
        knob_turn(&classroom->lesson, knob, steps);
        classroom_note_change(classroom, knob, settings);
    }
}

void lesson_select_next(Classroom *classroom, int direction)
{
    const Listing *calls = &classroom->calls;
    const Knob *order[MOST_KNOBS] = {NULL};
    size_t count = 0;
    size_t at = 0;
    /* Those in the calls as they come, and then the rest. */
    for (size_t i = 0; i < calls->spots.count + classroom->lesson.knob_count; i++) {
        const Knob *knob = i < calls->spots.count
                               ? calls->spots.items[i].knob
                               : &classroom->lesson.knobs[i - calls->spots.count];
        size_t same = 0;
        while (same < count && order[same] != knob) {
            same++;
        }
        order[same] = knob;
        count += same == count;
        at = knob == classroom->selected ? same : at;
    }
    if (count > 0) {
        lesson_select(classroom, order[(at + count + (size_t)direction) % count]);
    }
}

const Knob *lesson_knob_at(const Classroom *classroom, vec2s point)
{
    for (size_t i = 0; classroom && i < classroom->place_count; i++) {
        if (area_contains(area_inset(classroom->places[i].area, -1), point)) {
            return classroom->places[i].knob;
        }
    }
    return NULL;
}

bool lesson_is_on_name(const Classroom *classroom, vec2s point)
{
    /* The names are drawn first, and below the code. */
    return classroom->place_count > 0 && point.y >= classroom->places[0].area.y - 1;
}

static void write_value(Classroom *classroom, const Knob *knob, double value, Settings *settings)
{
    knob_write(&classroom->lesson, knob, value);
    classroom_note_change(classroom, knob, settings);
}

bool lesson_type(Classroom *classroom, uint32_t key, Settings *settings)
{
    const Knob *knob = classroom->selected;
    char *typed = classroom->typed;
    const size_t length = strlen(typed);
    if (!knob || knob->words.count > 0) {
        return false;
    }
    const bool is_sign = key == '-' && length == 0 && knob->least < 0;
    const bool is_point = (key == '.' || key == ',') && knob->decimals > 0 && !strchr(typed, '.');
    if (length > 0 && (key == KEY_ENTER || key == KEY_ESCAPE || key == KEY_BACKSPACE)) {
        typed[key == KEY_BACKSPACE ? length - 1 : 0] = '\0';
    } else if (!is_sign && !is_point && (key < '0' || key > '9')) {
        return false;
    } else if (length + 1 < sizeof classroom->typed) {
        typed[length] = (char)(is_point ? '.' : key);
        typed[length + 1] = '\0';
    }
    double value = 0;
    if (number_parse(span_of(typed), &value)) {
        write_value(classroom, knob, value, settings);
    }
    return true;
}

int lesson_handle_at(const Classroom *classroom, vec2s point, float reach)
{
    for (size_t i = 0; classroom && i < classroom->runner.notes.mark_count; i++) {
        const Mark *mark = &classroom->runner.notes.marks[i];
        if (mark->is_handle && glms_vec2_distance(mark->at, point) <= reach) {
            return (int)i;
        }
    }
    return -1;
}

/* A dragged value goes by its own steps, so that the code stays short. */
static void add_to_value(Classroom *classroom, const Knob *knob, double change, Settings *settings)
{
    if (knob && isfinite(change)) {
        write_value(classroom, knob,
                    round((knob_value(&classroom->lesson, knob) + change) / knob->step) *
                        knob->step,
                    settings);
    }
}

void lesson_drag_handle(Classroom *classroom, int handle, vec2s to, Settings *settings)
{
    if ((size_t)handle >= classroom->runner.notes.mark_count) {
        return;
    }
    Mark *mark = &classroom->runner.notes.marks[handle];
    const vec2s way = glms_vec2_sub(to, mark->at);
    const float area = glms_vec2_cross(mark->along[0], mark->along[1]);
    const float changes[2] = {glms_vec2_cross(way, mark->along[1]) / area,
                              glms_vec2_cross(mark->along[0], way) / area};
    Span names = span_of(mark->text);
    for (size_t axis = 0; axis < 2; axis++) {
        const Knob *knob = knob_named(&classroom->lesson, span_take_word(&names));
        const double before = knob ? knob_value(&classroom->lesson, knob) : 0;
        add_to_value(classroom, knob, changes[axis], settings);
        /* The pointer may move again before the next picture. */
        mark->at = glms_vec2_muladds(
            mark->along[axis], knob ? (float)(knob_value(&classroom->lesson, knob) - before) : 0,
            mark->at);
    }
}

bool lesson_move_light(Classroom *classroom, mat4s move, Settings *settings)
{
    if (!classroom || !classroom->lesson.light[0]) {
        return false;
    }
    const Knob *const *knobs = classroom->lesson.light;
    vec3s place;
    for (size_t axis = 0; axis < 3; axis++) {
        place.raw[axis] = (float)knob_value(&classroom->lesson, knobs[axis]);
    }
    place = transform_point(move, place);
    for (size_t axis = 0; axis < 3; axis++) {
        write_value(classroom, knobs[axis], round(place.raw[axis] * 100.0) / 100, settings);
    }
    return true;
}

void lesson_advance_exercise(Classroom *classroom, Settings *settings)
{
    const Lesson *lesson = &classroom->lesson;
    if (lesson->exercise_count > 0) {
        classroom->shows_answer =
            !classroom->shows_answer && *lesson->exercises[classroom->exercise].answer;
        classroom->exercise =
            (classroom->exercise + !classroom->shows_answer) % lesson->exercise_count;
        for (size_t i = 0; i < lesson->knob_count && !classroom->shows_answer; i++) {
            write_value(classroom, &lesson->knobs[i], classroom->opening_values[i], settings);
        }
    }
}
