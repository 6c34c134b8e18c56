#include "formats/ply/ply_records.h"

#include "base/binary.h"
#include "base/limits.h"
#include "base/number.h"

#include <math.h>
#include <stdlib.h>

PlyRecords ply_records_of(const PlyHeader *header, Bytes body)
{
    PlyRecords records = {.header = header, .lines = lines_of(body)};
    records.lines.passed = header->line_count;
    return records;
}

static PlyResult take_value(PlyRecords *records, PlyType type, double *value)
{
    if (records->header->format == PLY_TEXT) {
        return number_take_list(&records->words, value, 1) == 1 ? PLY_READ : PLY_BROKEN;
    }
    const char *at = records->lines.at;
    if ((size_t)(records->lines.end - at) < type.size) {
        return PLY_ENDED;
    }
    records->lines.at += type.size;
    const bool big_endian = records->header->format == PLY_BIG_ENDIAN;
    if (type.is_real) {
        *value = binary_real(at, type.size, big_endian);
        return PLY_READ;
    }
    const uint64_t bits = binary_unsigned(at, type.size, big_endian);
    const uint64_t sign = type.is_signed && type.size > 0 ? UINT64_C(1) << (8 * type.size - 1) : 0;
    *value = bits & sign ? -(double)((~bits & (sign - 1)) + 1) : (double)bits;
    return PLY_READ;
}

static PlyResult take_list(PlyRecords *records, const PlyProperty *property)
{
    PlyList *list = property->role == PLY_INDICES     ? &records->indices
                    : property->role == PLY_TEXCOORDS ? &records->texcoords
                                                      : NULL;
    double length = 0;
    PlyResult result = take_value(records, property->length_type, &length);
    if (result == PLY_READ && !(length >= 0 && length <= LIMIT_CORNERS)) {
        /* In binary data there is no telling where the next record starts. */
        return records->header->format == PLY_TEXT ? PLY_BROKEN : PLY_ENDED;
    }
    for (size_t i = 0; result == PLY_READ && i < (size_t)length; i++) {
        double value = 0;
        result = take_value(records, property->type, &value);
        if (list && !ARRAY_PUSH(list, value)) {
            return PLY_NO_MEMORY;
        }
    }
    return result;
}

static bool start_line(PlyRecords *records)
{
    while (lines_next(&records->lines, &records->words)) {
        records->words = span_trim(span_before(records->words, '#'));
        if (!span_is_empty(records->words) && !span_starts_with(records->words, "comment")) {
            return true;
        }
    }
    return false;
}

PlyResult ply_records_next(PlyRecords *records, const PlyElement *element)
{
    if (records->header->format == PLY_TEXT && !start_line(records)) {
        return PLY_ENDED;
    }
    records->indices.count = records->texcoords.count = 0;
    memset(records->values, 0, sizeof records->values);
    PlyResult result = PLY_READ;
    for (size_t i = 0; result == PLY_READ && i < element->property_count; i++) {
        const PlyProperty *property =
            &records->header->properties.items[element->first_property + i];
        double ignored = 0;
        result = property->length_type.size > 0
                     ? take_list(records, property)
                     : take_value(records, property->type,
                                  property->role < PLY_INDICES ? &records->values[property->role]
                                                               : &ignored);
    }
    return result;
}

void ply_records_release(PlyRecords *records)
{
    free(records->indices.items);
    free(records->texcoords.items);
}
