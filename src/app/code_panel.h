/* A lesson's two listings: the fixed-function calls with their live numbers, and the GLSL. */
#ifndef VITRINE_APP_CODE_PANEL_H
#define VITRINE_APP_CODE_PANEL_H

#include "app/viewer.h"

/* Each in the largest font that fits. The first also notes where its knobs went. */
void code_panel_draw_calls(const Canvas *canvas, Area area, Viewer *viewer);
void code_panel_draw_shader(const Canvas *canvas, Area area, const Viewer *viewer);

#endif
