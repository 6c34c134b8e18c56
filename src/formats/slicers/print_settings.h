/* The few of a slicer's hundreds of settings that show: its filaments' colours and its beds. */
#ifndef VITRINE_FORMATS_SLICERS_PRINT_SETTINGS_H
#define VITRINE_FORMATS_SLICERS_PRINT_SETTINGS_H

#include "base/core/bytes.h"
#include "base/core/report.h"
#include "formats/slicers/project.h"

/* Each is false with an error. */

/* The JSON of Bambu Studio and OrcaSlicer. */
bool print_settings_read_json(Bytes json, const char *path, SlicerProject *project, Report *report);

/* PrusaSlicer's lines of "; key = value". */
bool print_settings_read_lines(Bytes text, const char *path, SlicerProject *project,
                               Report *report);

/* Gives a filament, counting from 0, the colour "#RRGGBB". Any other text changes nothing. */
void print_settings_set_color(SlicerProject *project, size_t index, Span text);

/* Takes lines of "key = value" from `rest` up to the next that has one. False at the end. */
bool print_settings_next(Span *rest, Span *key, Span *value);

#endif
