/* A lesson's picture. Its calls draw at the bottom left of the back buffer, as they would in a
 * window of their own, and the pixels are then moved into place. All of this spoils the back
 * buffer. */
#ifndef VITRINE_TEACHING_PAGE_LESSON_PICTURE_H
#define VITRINE_TEACHING_PAGE_LESSON_PICTURE_H

#include "teaching/page/classroom.h"
#include "teaching/page/probe.h"

/* False, with an error, if the calls fail. */
bool lesson_picture_draw(Classroom *classroom, const Viewer *viewer, const Viewport *viewport);

/* Times the next of the timed value's words that has no time yet. False if there is none. */
bool lesson_picture_time_next(Classroom *classroom, const Viewer *viewer, const Viewport *viewport);

/* `point` is from the picture's top left. */
Reading lesson_picture_probe(Classroom *classroom, const Viewer *viewer, const Viewport *viewport,
                             vec2s point);

#endif
