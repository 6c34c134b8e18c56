/* In the helper: what Assimp has imported, and the habits of the program that wrote it. */
#ifndef VITRINE_FORMATS_ASSIMP_HELPER_SOURCE_H
#define VITRINE_FORMATS_ASSIMP_HELPER_SOURCE_H

#include "formats/assimp/assimp_library.h"

#include <stdbool.h>

typedef struct HelperSource {
    const Assimp *assimp;
    const struct aiScene *scene;
    bool has_linear_colors;    /* its materials' are shares of light, not sRGB */
    bool inverts_transparency; /* COLLADA's 0 stands for opaque */
    bool inherits_hiding;      /* a hidden node hides its children */
} HelperSource;

HelperSource helper_source_of(const Assimp *assimp, const struct aiScene *scene, const char *path,
                              bool states_opaque_mode);

/* A number or a flag of a scene's or a node's. `metadata` may be NULL. */
double metadata_number(const struct aiMetadata *metadata, const char *key, double absent);

#endif
