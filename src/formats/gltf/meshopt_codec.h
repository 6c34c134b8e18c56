/* EXT_meshopt_compression, by meshoptimizer. The library is optional, and is loaded when it is
 * first needed. */
#ifndef VITRINE_FORMATS_GLTF_MESHOPT_CODEC_H
#define VITRINE_FORMATS_GLTF_MESHOPT_CODEC_H

#include "base/core/span.h"

typedef struct MeshoptStream {
    Span packed;
    const char *mode, *filter; /* as glTF spells them */
    size_t count, stride;
} MeshoptStream;

bool meshopt_codec_is_present(void);

/* `into` has room for `count` times `stride` bytes. */
bool meshopt_unpack(const MeshoptStream *stream, char *into, const char **why);

#endif
