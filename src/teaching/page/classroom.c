#include "teaching/page/classroom.h"

#include "base/core/text.h"
#include "scene/loading/playlist.h"
#include "scene/loading/scene_load.h"
#include "teaching/lesson/knob_settings.h"
#include "teaching/lesson/lesson_file.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

int lesson_number_after(int number, int steps)
{
    static const int ORDER[LESSON_COUNT] = {9, 1, 2, 10, 11, 12, 13, 3, 4, 5, 6, 7, 14, 8};
    int at = 0;
    while (at + 1 < LESSON_COUNT && ORDER[at] != number) {
        at++;
    }
    return ORDER[(at + steps + LESSON_COUNT) % LESSON_COUNT];
}

/* Its files count among the lesson's, so that they are watched and never written over. */
static bool load_students_model(Classroom *classroom, Scene *lessons_scene, Report *report)
{
    const LessonOptions *options = classroom->school.options;
    const LoadOptions load = {.studio.up = options->model_up};
    NameList files = {0};
    Scene *scene = scene_create();
    bool is_loaded =
        (scene || report_out_of_memory(report, NOWHERE)) &&
        playlist_build(&options->model, 1, classroom->school.shipped, &files, report) &&
        scene_load(scene, files.items[0], &load, report) &&
        (own_model_from(&classroom->model, scene, !scene->is_studio) ||
         report_out_of_memory(report, NOWHERE));
    for (size_t i = 0; is_loaded && i < scene->assets.sources.count; i++) {
        is_loaded =
            sources_add(&lessons_scene->assets.sources, scene->assets.sources.items[i].path) ||
            report_out_of_memory(report, NOWHERE);
    }
    name_list_release(&files);
    scene_release(scene);
    return is_loaded && (classroom->model.count > 0 ||
                         report_error(report, (Place){options->model, 0},
                                      "there is nothing in it for a lesson to draw"));
}

static bool load_model(Classroom *classroom, Scene *scene, Report *report)
{
    if (scene->light_count > 0) {
        report_warning(report, (Place){classroom->lesson.path.text, 0},
                       "a lesson's lights are set by its calls, not by its scene");
    }
    const bool is_loaded = classroom->school.options->model
                               ? load_students_model(classroom, scene, report)
                               : own_model_from(&classroom->model, scene, false) ||
                                     report_out_of_memory(report, NOWHERE);
    classroom->lesson.has_own_model = classroom->model.count > 0;
    return is_loaded;
}

/* A value that is an option takes the lesson's start only if the user has left that option alone.
 */
static bool choose_values(Classroom *classroom, Settings *settings, Report *report)
{
    const LessonOptions *options = classroom->school.options;
    Lesson *lesson = &classroom->lesson;
    double starts[MOST_KNOBS];
    memcpy(starts, lesson->values, sizeof starts);
    knobs_from_settings(lesson, settings);
    for (size_t i = 0; i < lesson->knob_count; i++) {
        const Knob *knob = &lesson->knobs[i];
        if (knob->has_start && !(options->given & knob_setting_bit(knob->setting))) {
            lesson->values[i] = starts[i];
        }
    }

    bool has_passes = false;
    for (size_t i = 0; i < lesson->knob_count; i++) {
        has_passes |=
            lesson->knobs[i].setting && span_is(span_of(lesson->knobs[i].setting), "pass");
    }
    if (!has_passes && (settings->stage == STAGE_DEPTH || settings->stage == STAGE_MASK)) {
        report_warning(report, NOWHERE,
                       "this lesson draws no shadows, so it has no such pass; lesson 6 does");
    }

    const char *set = classroom->school.viewer_options->set;
    const bool is_named = options->file
                              ? strcmp(options->file, lesson->path.text) == 0
                              : options->number > 0 && options->number == classroom->number;
    const bool is_set = !is_named || !set || knobs_set(lesson, set, report);
    for (size_t i = 0; i < lesson->knob_count; i++) {
        knob_to_settings(lesson, &lesson->knobs[i], settings);
    }
    return is_set;
}

Classroom *classroom_open(School school, const char *path, int number, Scene *scene,
                          Settings *settings, Report *report)
{
    Classroom *classroom = calloc(1, sizeof *classroom);
    if (!classroom) {
        report_out_of_memory(report, NOWHERE);
        return NULL;
    }
    classroom->school = school;
    classroom->number = number;
    classroom->is_stale = true;
    if (!lesson_read(&classroom->lesson, scene, path, report) ||
        !load_model(classroom, scene, report) ||
        !shipped_read_text(school.shipped, "models/lessons/toolbox.c.in", &classroom->toolbox_path,
                           &classroom->toolbox, report) ||
        !choose_values(classroom, settings, report) ||
        !classroom_update(classroom, settings, report)) {
        classroom_close(classroom);
        return NULL;
    }
    memcpy(classroom->opening_values, classroom->lesson.values, sizeof classroom->opening_values);
    classroom->selected = classroom->lesson.knob_count > 0 ? classroom->lesson.knobs : NULL;
    scene->is_animated = script_needs_named(classroom->runner.script, "draw", "seconds");
    return classroom;
}

void classroom_close(Classroom *classroom)
{
    if (classroom) {
        runner_release(&classroom->runner);
        shader_pair_release(&classroom->pair);
        listing_release(&classroom->calls);
        lesson_release(&classroom->lesson);
        free(classroom->model.items);
        free(classroom->toolbox.data);
        free(classroom);
    }
}

bool classroom_build(const Classroom *classroom, Listing *calls, Runner *runner, Report *report)
{
    const Lesson *lesson = &classroom->lesson;
    if (!listing_make(calls, lesson, span_of(lesson->calls.text),
                      (Place){lesson->path.text, lesson->calls.line}, report)) {
        runner_release(runner);
        return false;
    }
    return runner_build(runner, lesson, calls, span_of(classroom->toolbox.data),
                        classroom->toolbox_path.text, &classroom->model, report);
}

/* The name may be a value's word, such as Blinn. */
static bool choose_pair(Classroom *classroom, Report *report)
{
    const Lesson *lesson = &classroom->lesson;
    const Place place = {lesson->path.text, lesson->program.line};
    const Knob *knob =
        *lesson->program.text == '$' ? knob_named(lesson, span_of(lesson->program.text + 1)) : NULL;
    char word[KNOB_TEXT_SIZE] = "";
    if (knob) {
        knob_format(knob, knob_value(lesson, knob), word);
        *word = (char)tolower((unsigned char)*word);
    }
    Path stem;
    if (!viewer_find_program(classroom->school.viewer_options, classroom->school.shipped,
                             knob ? word : lesson->program.text, place, &stem, report)) {
        return false;
    }
    const char *vertex_path = classroom->pair.paths[0].text;
    if (classroom->pair.sources[1].data &&
        span_equals(span_of(stem.text), (Span){vertex_path, path_extension(vertex_path)})) {
        return true;
    }
    shader_pair_release(&classroom->pair);
    classroom->is_pair_tried = !shader_pair_read(&classroom->pair, stem.text, report);
    return !classroom->is_pair_tried;
}

bool classroom_update(Classroom *classroom, const Settings *settings, Report *report)
{
    if (!knobs_from_settings(&classroom->lesson, settings) && !classroom->is_stale) {
        return true;
    }
    classroom->is_stale = false;
    classroom->trouble[0] = '\0';
    return classroom_build(classroom, &classroom->calls, &classroom->runner, report) &&
           choose_pair(classroom, report);
}

void classroom_note_change(Classroom *classroom, const Knob *knob, Settings *settings)
{
    knob_to_settings(&classroom->lesson, knob, settings);
    classroom->is_stale = true;
    if (knob != classroom->lesson.timed) {
        classroom->timed_pixels = 0;
    }
}
