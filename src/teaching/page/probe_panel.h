/* A probe's reading, on the picture or on the terminal. */
#ifndef VITRINE_TEACHING_PAGE_PROBE_PANEL_H
#define VITRINE_TEACHING_PAGE_PROBE_PANEL_H

#include "teaching/page/probe.h"
#include "viewer/ui/canvas.h"

/* The vectors in their place on the picture, and the numbers as large as fits at the top of `room`.
 */
void probe_panel_draw(const Canvas *canvas, const Reading *reading, Area picture, Area room);

void probe_panel_print(const Reading *reading, bool json, FILE *stream);

#endif
