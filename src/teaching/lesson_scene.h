/* The changes to a lesson's scene that take more than one number. No GL here. */
#ifndef VITRINE_TEACHING_LESSON_SCENE_H
#define VITRINE_TEACHING_LESSON_SCENE_H

#include "teaching/lesson.h"

/* What has been done to the scene so far. */
typedef struct LessonEdits {
    LessonValues applied; /* what it has been made to match */
    bool has_own_model;
    size_t push, pop; /* the steps that lesson 1 leaves out */
} LessonEdits;

/* The step of that kind that has `skipped` others before it, or NULL. */
Step *lesson_scene_step(Scene *scene, StepKind kind, size_t skipped);

/* Puts a model file in the place of the lesson's own, at its size and with its material. */
bool lesson_scene_adopt(const Lesson *lesson, Scene *scene, const char *path, UpAxis up,
                        Report *report);

/* True if a mesh was replaced. */
bool lesson_scene_apply(const Lesson *lesson, LessonValues *values, LessonEdits *edits,
                        Scene *scene, Report *report);

#endif
