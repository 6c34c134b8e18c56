/* The body of a PLY file, one record at a time, whether it is text or binary. */
#ifndef VITRINE_FORMATS_PLY_PLY_RECORDS_H
#define VITRINE_FORMATS_PLY_PLY_RECORDS_H

#include "formats/ply/ply_header.h"

typedef ARRAY(double) PlyList;

typedef enum PlyResult { PLY_READ, PLY_BROKEN, PLY_ENDED, PLY_NO_MEMORY } PlyResult;

typedef struct PlyRecords {
    const PlyHeader *header;
    Lines lines; /* its `at` serves for binary data too */
    Span words;

    /* The last record, by role. */
    double values[PLY_INDICES];
    PlyList indices, texcoords;
} PlyRecords;

/* Where the records start in the file. If the header leaves a doubt, it is where binary records
 * would end with the file. */
size_t ply_records_start(const PlyHeader *header, Bytes file);

/* The text of a text file must have been decoded. */
PlyRecords ply_records_of(const PlyHeader *header, Bytes body);

/* A broken record is a line that does not hold what it should; reading can go on after it. */
PlyResult ply_records_next(PlyRecords *records, const PlyElement *element);

void ply_records_release(PlyRecords *records);

#endif
