/* The bytes that a glTF file holds or names. */
#ifndef VITRINE_FORMATS_GLTF_GLTF_BUFFERS_H
#define VITRINE_FORMATS_GLTF_GLTF_BUFFERS_H

#include "formats/gltf/gltf_document.h"

bool gltf_is_data_uri(const char *uri);

/* For the caller to free. */
bool gltf_decode_data_uri(const char *uri, Bytes *bytes, const char **why);

/* The file that a URI names, with its %20 and the like decoded. Nothing is ever fetched from a
 * network. */
bool gltf_find_file(const Gltf *gltf, const char *uri, Path *found);

/* A buffer view's bytes, which last as long as the document. False with an error. */
bool gltf_view(const Gltf *gltf, GltfItem view, Span *bytes);

#endif
