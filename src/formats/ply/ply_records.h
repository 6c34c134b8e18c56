/* The body of a PLY file, one record at a time, whether it is text or binary. */
#ifndef VITRINE_FORMATS_PLY_PLY_RECORDS_H
#define VITRINE_FORMATS_PLY_PLY_RECORDS_H

#include "base/core/binary.h"
#include "base/core/geometry.h"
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

static inline double ply_binary_value(const char *at, PlyType type, bool big_endian)
{
    if (type.size == sizeof(float) && !big_endian) {
        return type.is_real     ? binary_little_float(at)
               : type.is_signed ? (double)(int32_t)binary_little_32(at)
                                : (double)binary_little_32(at);
    }
    if (type.size == 1) {
        return type.is_signed ? (double)(signed char)*at : (double)(unsigned char)*at;
    }
    if (type.is_real) {
        return binary_real(at, type.size, big_endian);
    }
    const uint64_t bits = binary_unsigned(at, type.size, big_endian);
    const uint64_t sign = type.is_signed && type.size > 0 ? UINT64_C(1) << (8 * type.size - 1) : 0;
    return bits & sign ? -(double)((~bits & (sign - 1)) + 1) : (double)bits;
}

/* A byte is a byte. Wider types may run to anything, which draft_rescale_colors settles. */
static inline vec3s ply_color(const PlyElement *element, Precise3 values)
{
    const bool is_byte = element->types[PLY_RED].size == 1;
    vec3s color;
    for (int c = 0; c < 3; c++) {
        const double written = values.raw[c];
        const double value =
            is_byte ? (written < 0 ? written + UINT8_MAX + 1 : written) / UINT8_MAX : written;
        color.raw[c] = (float)(value > UINT16_MAX ? UINT16_MAX : value > 0 ? value : 0);
    }
    return color;
}

#endif
