/* In the helper: Assimp's materials and embedded images, as answer.h has them. */
#ifndef VITRINE_FORMATS_ASSIMP_HELPER_MATERIALS_H
#define VITRINE_FORMATS_ASSIMP_HELPER_MATERIALS_H

#include "formats/assimp/answer.h"
#include "formats/assimp/helper_source.h"

/* Its colours and figures, with no maps. */
Material helper_material_of(const HelperSource *source, const struct aiMaterial *material);

/* Which set of texture coordinates its first map takes. */
unsigned helper_texcoord_set(const Assimp *assimp, const struct aiMaterial *material);

void helper_send_image(FILE *stream, const struct aiTexture *texture);
void helper_send_material(FILE *stream, const HelperSource *source, unsigned index);

#endif
