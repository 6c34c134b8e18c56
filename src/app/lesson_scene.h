/* The changes to a lesson's scene that take more than one number. No GL here. */
#ifndef VITRINE_APP_LESSON_SCENE_H
#define VITRINE_APP_LESSON_SCENE_H

#include "app/classroom.h"

/* The step of that kind that has `skipped` others before it, or NULL. */
Step *lesson_scene_step(Scene *scene, StepKind kind, size_t skipped);

/* Puts a model file in the place of the lesson's own, at its size and with its material. */
bool lesson_scene_adopt(const Lesson *lesson, Scene *scene, const char *path, Report *report);

/* True if a mesh was replaced. */
bool lesson_scene_apply(Classroom *classroom, Scene *scene, Report *report);

#endif
