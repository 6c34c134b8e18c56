/* A list of numbers or vectors in a glTF buffer, of any type and layout. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_ACCESSOR_H
#define VITRINE_FORMATS_GLTF_GLTF_ACCESSOR_H

#include "base/core/binary.h"
#include "formats/gltf/gltf_document.h"

typedef enum ComponentType {
    COMPONENT_BYTE = 5120,
    COMPONENT_UNSIGNED_BYTE,
    COMPONENT_SHORT,
    COMPONENT_UNSIGNED_SHORT,
    COMPONENT_UNSIGNED_INT = 5125,
    COMPONENT_FLOAT,
} ComponentType;

/* Zeroed, it is one that the file leaves out. */
typedef struct Accessor {
    const char *data;
    size_t count, stride, components;
    ComponentType type;
    bool is_normalized;
    char *own; /* or NULL; a copy with the sparse values put in */
} Accessor;

/* How many components an accessor's `type` has; 0 if it is not known. */
size_t accessor_components(GltfItem item);

/* One with no JSON is left zeroed. False, with an error, if it is wrong or its vectors are shorter
 * than `fewest`. */
bool accessor_open(const Gltf *gltf, GltfItem item, size_t fewest, Accessor *accessor);
void accessor_close(Accessor *accessor);

static inline double accessor_value(const Accessor *accessor, size_t index, size_t component)
{
    const char *at = accessor->data + index * accessor->stride;
    const bool scales = accessor->is_normalized;
    switch (accessor->type) {
    case COMPONENT_FLOAT:
        return binary_little_float(at + 4 * component);
    case COMPONENT_UNSIGNED_INT:
        return binary_little_32(at + 4 * component);
    case COMPONENT_UNSIGNED_SHORT:
        return (double)binary_unsigned(at + 2 * component, 2, false) / (scales ? UINT16_MAX : 1);
    case COMPONENT_SHORT: {
        const double value = (int16_t)binary_unsigned(at + 2 * component, 2, false);
        return scales ? fmax(value / INT16_MAX, -1) : value;
    }
    case COMPONENT_UNSIGNED_BYTE:
        return (double)(unsigned char)at[component] / (scales ? UINT8_MAX : 1);
    default:
        return scales ? fmax((double)(signed char)at[component] / INT8_MAX, -1)
                      : (double)(signed char)at[component];
    }
}

static inline Precise3 accessor_vector(const Accessor *accessor, size_t index)
{
    return (Precise3){{accessor_value(accessor, index, 0), accessor_value(accessor, index, 1),
                       accessor_value(accessor, index, 2)}};
}

/* DRAFT_ABSENT for what is no index. */
static inline uint32_t accessor_index(const Accessor *accessor, size_t index, size_t component)
{
    const double value = accessor_value(accessor, index, component);
    return value >= 0 && value < DRAFT_ABSENT ? (uint32_t)value : DRAFT_ABSENT;
}

#endif
