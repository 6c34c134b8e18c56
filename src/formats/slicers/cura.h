/* Cura, which keeps an object's settings in the model itself, and each material in a file. */
#ifndef VITRINE_FORMATS_SLICERS_CURA_H
#define VITRINE_FORMATS_SLICERS_CURA_H

#include "formats/slicers/project.h"
#include "model/assets/archive.h"

typedef enum CuraSetting {
    CURA_OTHER,
    CURA_EXTRUDER,
    CURA_BLOCKER,
    CURA_MODIFIER,
    CURA_SUPPORT
} CuraSetting;

/* By the name of an object's metadata, such as "cura:extruder_nr". */
CuraSetting cura_setting_named(const char *name);
void cura_apply_setting(CuraSetting setting, Span value, Printing *printing);

/* Gives each filament the colour of its extruder's material, as far as the package tells. */
void cura_read_colors(const Archive *package, SlicerProject *project);

#endif
