/* A scene's images on the card. */
#ifndef VITRINE_RENDER_GPU_TEXTURES_H
#define VITRINE_RENDER_GPU_TEXTURES_H

#include "model/assets/assets.h"
#include "model/mesh/material.h"
#include "render/gpu/gl.h"
#include "render/gpu/plan.h"
#include "scene/core/settings.h"

/* Starts zeroed. */
typedef struct Textures {
    const Assets *assets;
    GLuint *names; /* by Image.id */
    Rect *sizes;   /* of each on the card */
    size_t count;
    double bytes;                 /* on the card, with mipmaps */
    GLint wraps[WRAP_MIRROR + 1]; /* the nearest that the card has to each */
    GLint minify;
    GLuint white; /* one texel, for a unit that has to have some texture */
} Textures;

/* The assets must outlive the textures. */
bool textures_upload(Textures *textures, const Assets *assets, const Plan *plan, Report *report);

/* What an image's texture would take on the card if it were given pixels of that size. */
double textures_bytes_for(const Image *image, Rect size, const Plan *plan);

/* The most that all of them may take. */
double textures_budget(const Plan *plan);

/* Gives a photograph's texture the pixels of another copy. False if there is no room; it then has
 * those of the image itself. */
bool textures_replace(Textures *textures, const Image *photo, const Image *copy, const Plan *plan);

/* A copy of what the card holds, or NULL when memory runs out. */
Image *textures_read_back(const Textures *textures, const Image *image);

/* Binds the map's texture to the active unit, with its wrapping, scale and offset. */
void textures_bind(const Textures *textures, const Map *map);

/* Sets every texture's filters, if they are not those already. */
void textures_set_filters(Textures *textures, bool is_preview);

void textures_release(Textures *textures);

#endif
