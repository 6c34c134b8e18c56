/* The header of a PLY file, which says what its records hold. */
#ifndef VITRINE_FORMATS_PLY_PLY_HEADER_H
#define VITRINE_FORMATS_PLY_PLY_HEADER_H

#include "base/core/array.h"
#include "base/core/report.h"
#include "base/core/text.h"

typedef enum PlyFormat { PLY_TEXT, PLY_LITTLE_ENDIAN, PLY_BIG_ENDIAN } PlyFormat;

typedef struct PlyType {
    size_t size; /* 0 for none */
    bool is_signed, is_real;
} PlyType;

/* What a property means to us. The last two are lists. */
typedef enum PlyRole {
    PLY_X,
    PLY_Y,
    PLY_Z,
    PLY_NORMAL_X,
    PLY_NORMAL_Y,
    PLY_NORMAL_Z,
    PLY_RED,
    PLY_GREEN,
    PLY_BLUE,
    PLY_S,
    PLY_T,
    PLY_EDGE_START,
    PLY_EDGE_END,
    PLY_TEXTURE_NUMBER,
    PLY_SPLAT_RED,
    PLY_SPLAT_GREEN,
    PLY_SPLAT_BLUE,
    PLY_SPLAT_OPACITY,
    PLY_INDICES,
    PLY_TEXCOORDS,
    PLY_IGNORED
} PlyRole;

typedef enum PlyKind { PLY_VERTICES, PLY_FACES, PLY_STRIPS, PLY_EDGES, PLY_OTHER } PlyKind;

typedef struct PlyProperty {
    PlyRole role;
    PlyType type;
    PlyType length_type; /* of a list */
} PlyProperty;

typedef struct PlyElement {
    PlyKind kind;
    size_t count;
    size_t first_property, property_count;
    PlyType types[PLY_IGNORED]; /* by role */
} PlyElement;

typedef struct PlyTexture {
    Span name;
    size_t line;
} PlyTexture;

/* Starts zeroed. Its spans point into the file. */
typedef struct PlyHeader {
    PlyFormat format;
    ARRAY(PlyElement) elements;
    ARRAY(PlyProperty) properties;
    ARRAY(PlyTexture) textures;
    ARRAY(Span) comments;
    size_t size, line_count;
    /* After a last line that ends in a return and a line feed, the feed may instead be the first
     * byte of binary data. This is the size if the header's other lines mislead about that. */
    size_t other_size;
} PlyHeader;

/* False with an error. The header must be released either way. */
bool ply_header_read(Bytes file, const char *path, PlyHeader *header, Report *report);
void ply_header_release(PlyHeader *header);

static inline bool ply_element_has(const PlyElement *element, PlyRole role)
{
    return element->types[role].size > 0;
}

#endif
