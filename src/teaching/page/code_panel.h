/* A lesson's code: its calls with their live values, and the shaders that it runs. Each is shown
 * whole, in the largest font that fits. */
#ifndef VITRINE_TEACHING_PAGE_CODE_PANEL_H
#define VITRINE_TEACHING_PAGE_CODE_PANEL_H

#include "teaching/page/classroom.h"
#include "teaching/page/theme.h"

/* Under the calls go the values' names, and what the chosen one means. It notes where they all
 * went. */
void code_panel_draw_calls(const Canvas *canvas, const Theme *theme, Area area,
                           Classroom *classroom);

/* No more than the area has. */
float code_panel_shaders_height(const Canvas *canvas, Area area, const ShaderPair *pair);
void code_panel_draw_shaders(const Canvas *canvas, const Theme *theme, Area area,
                             const ShaderPair *pair);

#endif
