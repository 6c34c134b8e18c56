/* The materials that a 3MF's properties and a slicer's filaments become, each made once. */
#ifndef VITRINE_FORMATS_THREEMF_PALETTE_H
#define VITRINE_FORMATS_THREEMF_PALETTE_H

#include "formats/threemf/layers.h"
#include "model/assets/assets.h"
#include "model/mesh/draft.h"

/* How one triangle is drawn. */
typedef struct Coat {
    uint32_t material;
    bool has_colors, has_texcoords;
    vec3s colors[3];
    vec2s texcoords[3];
} Coat;

/* Starts zeroed but for the first three. */
typedef struct Palette {
    Draft *draft;
    Assets *assets; /* their finder has the package */
    const SlicerProject *project;

    /* Materials of the draft, counting from 1; or 0. */
    uint32_t by_vertex, of_filament[MOST_FILAMENTS + 1], of_role[ROLE_COUNT];
    NameTable material_of_blend;
    size_t baked_texels;
} Palette;

/* These are false with an error. */

/* Filament 0 is the first. */
bool palette_coat_filament(Palette *palette, uint32_t filament, Coat *coat);

/* Tinted glass. */
bool palette_coat_role(Palette *palette, Role role, Coat *coat);

/* For one layer, or for several that are colours alone. */
bool palette_coat_layers(Palette *palette, const ThreeMfPart *part, const Layers *layers,
                         Coat *coat);

/* For the caller to fill in further; NULL with an error. `color` is 0xRRGGBBAA. */
Material *palette_add(const Palette *palette, const char *name, uint32_t color);

/* The texture of a group of coordinates. Its image is NULL, with a warning, if there is none. */
Map palette_map(const Palette *palette, const ThreeMfPart *part, const ThreeMfResource *group,
                ImageUse use);

const char *role_name(Role role);

void palette_release(Palette *palette);

#endif
