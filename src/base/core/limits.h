/* What Vitrine refuses to read. docs/formats.md lists the same figures for users. */
#ifndef VITRINE_BASE_CORE_LIMITS_H
#define VITRINE_BASE_CORE_LIMITS_H

#include <stdint.h>

#define MEBIBYTE (UINT64_C(1) << 20)
#define LIMIT_MODEL_BYTES (4096 * MEBIBYTE)
#define LIMIT_IMAGE_BYTES (1024 * MEBIBYTE)
#define LIMIT_TEXT_BYTES (256 * MEBIBYTE) /* material libraries, scenes, shaders */

/* A zip may unpack to LIMIT_MODEL_BYTES. Beyond this, it must not be packed more tightly than any
 * model could be. */
#define LIMIT_FREELY_PACKED_BYTES (256 * MEBIBYTE)

enum {
    LIMIT_PACKING_RATIO = 100,
    LIMIT_ARCHIVE_FILES = 100000,
    LIMIT_VERTICES = 200000000,
    LIMIT_FACES = 200000000,
    LIMIT_CORNERS = 600000000,       /* also normals and texture coordinates */
    LIMIT_GENERATED_CELLS = 8000000, /* in one primitive */
    LIMIT_MATERIALS = 1000000,
    LIMIT_SHININESS = 100000,
    LIMIT_BRIGHTNESS = 1000, /* of a colour in a scene, where 1 is white */
    LIMIT_IMAGE_SIDE = 32768,
    LIMIT_IMAGE_PIXELS = 16384 * 16384,
    LIMIT_PATH_BYTES = 4096,
    LIMIT_SCENE_DEPTH = 1000,
    LIMIT_SCENE_SURFACES = 2000000, /* each material of each placed model counts once */
    LIMIT_PICTURE_SIDE = 16384,
    LIMIT_LESSON_TEXT_BYTES = 65536, /* in one element */
};

/* Larger numbers are damage: their squares would not fit in a float. */
#define LIMIT_COORDINATE 1e18

#endif
