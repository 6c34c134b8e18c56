/* What stands round the picture of a program's frame: its draws and their state on the right, and
 * its findings below. */
#ifndef VITRINE_TEACHING_PAGE_LAB_PANEL_H
#define VITRINE_TEACHING_PAGE_LAB_PANEL_H

#include "teaching/lab/lab.h"

typedef struct LabLayout {
    Area picture, notes, list, details;
} LabLayout;

LabLayout lab_panel_layout(const Canvas *canvas, const Lab *lab);

/* Without the draws, their side is left blank for the probe's table. */
void lab_panel_draw(const Canvas *canvas, Lab *lab, bool with_draws);

/* NULL if none is written at that point. */
const Finding *lab_panel_finding_at(const Canvas *canvas, const Lab *lab, vec2s point);

#endif
