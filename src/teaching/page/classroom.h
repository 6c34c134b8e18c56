/* A lesson in progress: its values, the program that they make, and what the student has chosen. */
#ifndef VITRINE_TEACHING_PAGE_CLASSROOM_H
#define VITRINE_TEACHING_PAGE_CLASSROOM_H

#include "teaching/calls/runner.h"
#include "teaching/lesson/knob_settings.h"
#include "teaching/lesson/knobs.h"
#include "viewer/core/viewer.h"
#include "viewer/ui/canvas.h"

enum { LESSON_COUNT = 14, MOST_KNOB_PLACES = 96, MOST_TIMED_WORDS = 6 };

/* Where the panel last drew a knob. */
typedef struct KnobPlace {
    const Knob *knob;
    Area area;
} KnobPlace;

/* What the command line says of lessons. */
typedef struct LessonOptions {
    int number;        /* or 0 */
    const char *file;  /* or NULL; a teacher's own */
    const char *model; /* or NULL; a file or a world to stand in for each lesson's teapot */
    UpAxis model_up;
    GivenSettings given;
    bool has_light_theme, hides_panels;
} LessonOptions;

/* What a lesson is opened with. All of it must outlive the classroom. */
typedef struct School {
    const LessonOptions *options;
    const ViewerOptions *viewer_options;
    const Shipped *shipped;
} School;

typedef struct Classroom {
    School school;
    int number; /* among the shipped lessons, or 0 */
    Lesson lesson;
    OwnModel model;
    Path toolbox_path;
    Bytes toolbox;

    /* From the values. */
    bool is_stale;
    Listing calls;
    Runner runner;
    ShaderPair pair;
    bool is_pair_tried;
    char trouble[REPORT_TEXT_SIZE];   /* why the picture is not what the code says, or empty */
    double seconds[MOST_TIMED_WORDS]; /* of a frame with each timed word; 0 until it is timed */
    int timed_pixels;

    const Knob *selected;              /* NULL if the lesson has none */
    char typed[16];                    /* so far, for that */
    double opening_values[MOST_KNOBS]; /* from which each exercise starts */
    size_t exercise;
    bool shows_answer;
    KnobPlace places[MOST_KNOB_PLACES];
    size_t place_count;
    Area exercise_area;
} Classroom;

/* Reads the lesson whose scene that is, and changes the settings that its values are. This needs no
 * context. NULL with an error. */
Classroom *classroom_open(School school, const char *path, int number, Scene *scene,
                          Settings *settings, Report *report);
void classroom_close(Classroom *classroom);

/* Brings the values up to date with the settings, and the program with the values. */
bool classroom_update(Classroom *classroom, const Settings *settings, Report *report);

/* A program for the values as they now are. */
bool classroom_build(const Classroom *classroom, Listing *calls, Runner *runner, Report *report);

/* To be called after a knob has been written. */
void classroom_note_change(Classroom *classroom, const Knob *knob, Settings *settings);

/* The shipped lesson that is so many after that one in teaching order, round its ends. */
int lesson_number_after(int number, int steps);

#endif
