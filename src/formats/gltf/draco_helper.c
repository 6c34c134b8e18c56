#include "formats/gltf/draco_helper.h"

#include <stdlib.h>

#ifdef HAVE_DRACO

#include "base/system/process.h"
#include "formats/common/errand.h"
#include "formats/gltf/draco_bridge.h"

static void send_indices(void *stream, const uint32_t *indices, size_t count, uint32_t attributes)
{
    parcel_put(stream, indices, count * sizeof *indices);
    parcel_put(stream, &attributes, sizeof attributes);
}

static void send_attribute(void *stream, uint32_t id, const float *values, size_t count)
{
    parcel_put(stream, &id, sizeof id);
    parcel_put(stream, values, count * sizeof *values);
}

/* It stops at the first that is damaged, which leaves the answer short. */
void draco_helper_run(void)
{
    Bytes request;
    FILE *stream = process_become_helper(&request);
    if (!stream) {
        _Exit(EXIT_FAILURE);
    }
    const DracoSink sink = {send_indices, send_attribute, stream};
    Span rest = {request.data, request.data + request.size};
    errand_allow_memory(10 * (double)request.size);
    parcel_put_text(stream, "");
    for (Span block; parcel_take(&rest, &block) &&
                     draco_bridge_decode(block.start, span_length(block), &sink);) {
    }
    _Exit(fclose(stream) == 0 ? EXIT_SUCCESS : EXIT_FAILURE);
}

#else

void draco_helper_run(void)
{
    _Exit(EXIT_FAILURE);
}

#endif
