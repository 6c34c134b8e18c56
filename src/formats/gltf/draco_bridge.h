/* Draco's decoder, whose interface is C++, for C. */
#ifndef VITRINE_FORMATS_GLTF_DRACO_BRIDGE_H
#define VITRINE_FORMATS_GLTF_DRACO_BRIDGE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Each attribute is handed over as four floats a vertex. */
enum { DRACO_COMPONENTS = 4 };

typedef struct DracoSink {
    void (*take_indices)(void *context, const uint32_t *indices, size_t count, uint32_t attributes);
    void (*take_attribute)(void *context, uint32_t id, const float *values, size_t count);
    void *context;
} DracoSink;

/* 0 if the data is damaged. */
int draco_bridge_decode(const char *data, size_t size, const DracoSink *sink);

#ifdef __cplusplus
}
#endif

#endif
