/* A lesson's two listings: the fixed-function calls with their live numbers, and the GLSL. */
#ifndef VITRINE_TEACHING_CODE_PANEL_H
#define VITRINE_TEACHING_CODE_PANEL_H

#include "teaching/classroom.h"

/* Each in the largest font that fits. The first also notes where its knobs went. */
void code_panel_draw_calls(const Canvas *canvas, Area area, Classroom *classroom);
void code_panel_draw_shader(const Canvas *canvas, Area area, const Programs *programs,
                            const char *excerpt);

#endif
