/* Lesson files: XML, as docs/writing-lessons.md describes it. */
#ifndef VITRINE_TEACHING_LESSON_LESSON_FILE_H
#define VITRINE_TEACHING_LESSON_LESSON_FILE_H

#include "scene/core/scene.h"
#include "teaching/lesson/lesson.h"

/* Takes over the XML that the scene has kept of the file at `path`, and reads the rest of it.
 * False, with an error that gives the line. The lesson must be released in any case, and must not
 * move. */
bool lesson_read(Lesson *lesson, Scene *scene, const char *path, Report *report);
void lesson_release(Lesson *lesson);

#endif
