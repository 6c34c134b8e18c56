#include "formats/ply/ply_records.h"

#include "base/core/limits.h"
#include "base/core/number.h"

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
    *value = ply_binary_value(at, type, records->header->format == PLY_BIG_ENDIAN);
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

static bool skip_binary(PlyRecords *records, double bytes)
{
    const bool is_there = bytes >= 0 && bytes <= (double)(records->lines.end - records->lines.at);
    records->lines.at += is_there ? (size_t)bytes : 0;
    return is_there;
}

/* Only the lengths of lists are read, and an element that has none is passed in one step. */
static bool skip_element(PlyRecords *records, const PlyElement *element)
{
    const PlyProperty *properties = records->header->properties.items;
    const size_t end = element->first_property + element->property_count;
    bool has_lists = false;
    for (size_t p = element->first_property; p < end; p++) {
        has_lists |= properties[p].length_type.size > 0;
    }
    for (size_t i = 0; i < (has_lists ? element->count : 1); i++) {
        for (size_t p = element->first_property; p < end; p++) {
            double count = has_lists ? 1 : (double)element->count;
            if ((properties[p].length_type.size > 0 &&
                 take_value(records, properties[p].length_type, &count) != PLY_READ) ||
                !skip_binary(records, count * (double)properties[p].type.size)) {
                return false;
            }
        }
    }
    return true;
}

static bool ends_with_file(const PlyHeader *header, Bytes file, size_t start)
{
    PlyRecords records = ply_records_of(header, (Bytes){file.data + start, file.size - start});
    bool going = true;
    for (size_t i = 0; going && i < header->elements.count; i++) {
        going = skip_element(&records, &header->elements.items[i]);
    }
    return going && records.lines.at == records.lines.end;
}

size_t ply_records_start(const PlyHeader *header, Bytes file)
{
    const bool is_other = header->format != PLY_TEXT && header->other_size != header->size &&
                          !ends_with_file(header, file, header->size) &&
                          ends_with_file(header, file, header->other_size);
    return is_other ? header->other_size : header->size;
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
