#include "formats/gltf/draco_bridge.h"

#include <draco/compression/decode.h>

#include <vector>

int draco_bridge_decode(const char *data, size_t size, const DracoSink *sink)
{
    draco::DecoderBuffer buffer;
    buffer.Init(data, size);
    const auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok()) {
        return 0;
    }
    const draco::Mesh &mesh = *decoded.value();
    std::vector<uint32_t> indices;
    for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face) {
        for (const draco::PointIndex &corner : mesh.face(face)) {
            indices.push_back(corner.value());
        }
    }
    sink->take_indices(sink->context, indices.data(), indices.size(),
                       static_cast<uint32_t>(mesh.num_attributes()));

    std::vector<float> values(size_t{mesh.num_points()} * DRACO_COMPONENTS);
    for (int32_t i = 0; i < mesh.num_attributes(); i++) {
        const draco::PointAttribute &attribute = *mesh.attribute(i);
        for (draco::PointIndex point(0); point < mesh.num_points(); ++point) {
            attribute.ConvertValue<float>(attribute.mapped_index(point), DRACO_COMPONENTS,
                                          &values[size_t{point.value()} * DRACO_COMPONENTS]);
        }
        sink->take_attribute(sink->context, attribute.unique_id(), values.data(), values.size());
    }
    return 1;
}
