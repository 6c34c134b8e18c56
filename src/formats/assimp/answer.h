/* A request to Assimp's helper is a model's path, a NUL, and the path of the zip that it is in, if
 * any. The answer is, one block each: an AnswerHeader; the draft's six lists; the groups' names,
 * the embedded images, and the files that were read; for each material an AnswerMaterial, its
 * name, and the name of each map's image; and each Warning. */
#ifndef VITRINE_FORMATS_ASSIMP_ANSWER_H
#define VITRINE_FORMATS_ASSIMP_ANSWER_H

#include "formats/common/errand.h"

typedef struct AnswerHeader {
    UpChoice up;
    bool is_animated;
    size_t groups, images, files, materials, warnings;
} AnswerHeader;

typedef struct AnswerMaterial {
    Material material;          /* its pointers mean nothing */
    size_t embedded[MAP_KINDS]; /* the number of each map's image, counting from 1; or 0 */
} AnswerMaterial;

#endif
