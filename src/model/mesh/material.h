/* How a surface takes light: the terms of OpenGL's lighting formula, and the maps that vary them.
 */
#ifndef VITRINE_MODEL_MESH_MATERIAL_H
#define VITRINE_MODEL_MESH_MATERIAL_H

#include "base/core/color.h"
#include "model/image/image_recipe.h"

typedef enum MapKind {
    MAP_DIFFUSE,
    MAP_OPACITY,
    MAP_AMBIENT,
    MAP_SPECULAR,
    MAP_EMISSION,
    MAP_REFLECTION, /* a sphere map of the surroundings, times the specular colour */
    MAP_BUMP,
    MAP_KINDS
} MapKind;

/* The four colours of a material. */
typedef enum Term { TERM_DIFFUSE, TERM_AMBIENT, TERM_SPECULAR, TERM_EMISSION, TERM_COUNT } Term;

typedef enum Wrap { WRAP_REPEAT, WRAP_CLAMP, WRAP_MIRROR } Wrap;

typedef struct Map {
    const Image *image; /* owned by the Assets; NULL if there is no such map */
    vec2s scale, offset;
    float strength; /* of a bump map */
    Wrap wraps[2];  /* across and up */

    /* An ambient map may lie on the mesh's second texture coordinates. It then darkens the diffuse
     * map, rather than stand in for it. */
    bool is_on_second_set;
} Map;

typedef struct Material {
    char *name; /* owned by the mesh; copies of the material borrow it */
    vec3s ambient, diffuse, specular, emission;
    float shininess;
    float opacity;
    bool unlit;            /* shows its diffuse colour whatever the light */
    bool is_one_sided;     /* its author means its backs not to be drawn */
    bool colors_tint_map;  /* vertex colours multiply its diffuse map, rather than give way to it */
    bool is_stand_in;      /* no file defined it */
    bool has_vertex_alpha; /* the vertices have opacities of their own, and `opacity` is their mean
                            */
    Map maps[MAP_KINDS];

    /* Metal shows its colour by mirroring, and so has less of it as a diffuse one when it is lit.
     * If that varies, the diffuse map has been darkened instead. */
    float mirrored_share;
    const Image *undarkened; /* that map as it was; or NULL */
} Material;

/* OpenGL's own matte light grey, for geometry that has no material. */
Material material_default(void);

vec3s *material_color(Material *material, Term term);

Map map_of(const Image *image);

/* Gives the map its image. If that is made of tiles, the scale and offset then allow for it. */
Map map_with_image(Map map, const Image *image);
/* True if a texel of the one lies where that of the other does. */
bool maps_lie_alike(const Map *a, const Map *b);
ImageUse map_image_use(MapKind kind);

/* The map whose alpha varies the opacity, or NULL. */
const Map *material_mask(const Material *material);

/* The colour that glass leaves in light, and in alpha the share of the light that it touches. */
vec4s material_tint(const Material *material);

/* Glass is blended, back to front. A cut-out is opaque but for its holes. */
bool material_is_glass(const Material *material);
bool material_is_cut_out(const Material *material);
bool material_is_invisible(const Material *material);

#endif
