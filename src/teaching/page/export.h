/* Writes a lesson as a program of its own: main.c, the shaders and a Makefile. */
#ifndef VITRINE_TEACHING_PAGE_EXPORT_H
#define VITRINE_TEACHING_PAGE_EXPORT_H

#include "teaching/page/classroom.h"

/* With the values and the camera as they are. It makes the folder if need be, and writes nothing if
 * any of those files is there already. This needs no context. */
bool export_lesson(const Classroom *classroom, const Scene *scene, const Camera *camera,
                   bool is_shaded, const char *folder, Report *report);

#endif
