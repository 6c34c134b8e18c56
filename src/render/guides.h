/* Lines drawn into the scene to explain it: lights, bounding boxes, normals and the focus. */
#ifndef VITRINE_RENDER_GUIDES_H
#define VITRINE_RENDER_GUIDES_H

#include "render/painter.h"

/* Those that the settings, or the lights themselves, ask for. */
void guides_draw(const Frame *frame);

/* Between glBegin(GL_LINES) and glEnd. */
void guides_line(vec3s from, vec3s to);
void guides_box(Box box);

/* The length that fills the picture's height at `place`, by which a guide keeps its size. */
float guides_picture_height_at(const Frame *frame, vec3s place);

#endif
