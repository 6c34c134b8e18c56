/* Lesson files: XML, as docs/writing-lessons.md describes it. */
#ifndef VITRINE_TEACHING_LESSON_LESSON_FILE_H
#define VITRINE_TEACHING_LESSON_LESSON_FILE_H

#include "teaching/lesson/lesson.h"

/* False, with an error that gives the line. It must be released in any case, and must not move. */
bool lesson_read(Lesson *lesson, const char *path, Report *report);
void lesson_release(Lesson *lesson);

#endif
