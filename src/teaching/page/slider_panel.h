/* A slider for each float uniform of the shaders that --program names, at the top right. */
#ifndef VITRINE_TEACHING_PAGE_SLIDER_PANEL_H
#define VITRINE_TEACHING_PAGE_SLIDER_PANEL_H

#include "render/pipelines/shader_pair.h"
#include "viewer/ui/canvas.h"

void slider_panel_draw(const Canvas *canvas, const ShaderPair *pair);

/* An index into the pair's sliders, or -1. */
int slider_panel_slider_at(const Canvas *canvas, const ShaderPair *pair, vec2s point);

void slider_panel_drag(const Canvas *canvas, ShaderPair *pair, int slider, vec2s to);

#endif
