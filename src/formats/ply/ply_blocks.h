/* The bulk of a binary PLY file: records of one length, which all cores can read at once. Whatever
 * is laid out in another way is left to be read one record at a time. */
#ifndef VITRINE_FORMATS_PLY_PLY_BLOCKS_H
#define VITRINE_FORMATS_PLY_PLY_BLOCKS_H

#include "formats/ply/ply_records.h"
#include "model/mesh/draft.h"

/* What the draft takes from each vertex, besides its position. */
typedef struct PlyVertexParts {
    bool normals, texcoords, colors;
} PlyVertexParts;

/* Each reads as many of the element's first records as it can, which may be none, and puts their
 * number in `count`. False with an error. */
bool ply_blocks_read_vertices(PlyRecords *records, const PlyElement *element, PlyVertexParts parts,
                              Draft *draft, size_t *count);
bool ply_blocks_read_triangles(PlyRecords *records, const PlyElement *element, PlyVertexParts parts,
                               Draft *draft, size_t *count);

#endif
