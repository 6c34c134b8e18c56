#include "formats/gltf/gltf_primitive.h"

#include "base/system/thread.h"

typedef enum Mode {
    POINTS,
    LINES,
    LINE_LOOP,
    LINE_STRIP,
    TRIANGLES,
    TRIANGLE_STRIP,
    TRIANGLE_FAN,
    MODES
} Mode;

/* glTF asks for flat faces where there are no normals. Beyond this many they are too small to see
 * as such, and would only take three times the vertices. */
enum { MOST_FLAT_TRIANGLES = 100000 };

typedef struct Assembly {
    Mode mode;
    const GltfVertices *vertices;
    Accessor indices; /* zeroed if the vertices are taken in order */
    size_t index_count;
    size_t first_vertex; /* that the draft has */
    bool has_one_vertex_an_index, is_mirrored;
    Element pattern;
    Draft *draft;
    DraftCounts vertices_before, before;
} Assembly;

static uint32_t vertex_at(const Assembly *assembly, size_t place)
{
    return assembly->indices.data ? accessor_index(&assembly->indices, place, 0) : (uint32_t)place;
}

static Corner corner_at(const Assembly *assembly, size_t place)
{
    const uint32_t vertex = vertex_at(assembly, place);
    if (vertex >= assembly->vertices->positions.count) {
        return (Corner){DRAFT_ABSENT, DRAFT_ABSENT, DRAFT_ABSENT};
    }
    const size_t own = assembly->has_one_vertex_an_index ? place : vertex - assembly->first_vertex;
    const DraftCounts *before = &assembly->vertices_before;
    return (Corner){
        (uint32_t)(before->positions + own),
        assembly->vertices->texcoords.data ? (uint32_t)(before->texcoords + own) : DRAFT_ABSENT,
        assembly->vertices->normals.data ? (uint32_t)(before->normals + own) : DRAFT_ABSENT};
}

/* Primitives often share one long list of vertices, of which each uses a few. */
static bool add_vertices(Assembly *assembly)
{
    const size_t count = assembly->vertices->positions.count;
    size_t low = assembly->indices.data ? count - 1 : 0;
    size_t high = assembly->indices.data ? 0 : count - 1;
    for (size_t i = 0; i < assembly->indices.count; i++) {
        const size_t vertex = size_min(vertex_at(assembly, i), count - 1);
        low = vertex < low ? vertex : low;
        high = vertex > high ? vertex : high;
    }
    assembly->first_vertex = low;
    assembly->has_one_vertex_an_index = high - low >= assembly->index_count;
    return gltf_vertices_add(
        assembly->vertices, low, assembly->has_one_vertex_an_index ? &assembly->indices : NULL,
        assembly->has_one_vertex_an_index ? assembly->index_count : high - low + 1, assembly->draft,
        &assembly->vertices_before);
}

static void places_of_triangle(const Assembly *assembly, size_t t, size_t places[3])
{
    const bool is_list = assembly->mode == TRIANGLES;
    const bool is_turned =
        assembly->is_mirrored != (assembly->mode == TRIANGLE_STRIP && t % 2 == 1);
    const size_t start = is_list ? 3 * t : t;
    places[0] = assembly->mode == TRIANGLE_FAN ? 0 : start;
    places[1] = start + (is_turned ? 2 : 1);
    places[2] = start + (is_turned ? 1 : 2);
}

static void fill_triangles(void *context, Stretch stretch)
{
    const Assembly *assembly = context;
    for (size_t t = stretch.first; t < stretch.end; t++) {
        Element *element = &assembly->draft->elements.items[assembly->before.elements + t];
        size_t places[3];
        places_of_triangle(assembly, t, places);
        *element = assembly->pattern;
        element->first_corner = (uint32_t)(assembly->before.corners + 3 * t);
        element->corner_count = 3;
        for (size_t c = 0; c < 3; c++) {
            assembly->draft->corners.items[element->first_corner + c] =
                corner_at(assembly, places[c]);
        }
    }
}

static bool add_triangles(Assembly *assembly)
{
    const size_t indices = assembly->index_count;
    const size_t count = assembly->mode == TRIANGLES ? indices / 3 : indices > 2 ? indices - 2 : 0;
    assembly->pattern.smoothing =
        count > MOST_FLAT_TRIANGLES ? SMOOTH_BELOW_CREASE_ANGLE : SMOOTH_NEVER;
    if (!draft_extend(
            assembly->draft,
            (DraftCounts){.corners = count <= LIMIT_FACES ? 3 * count : 0, .elements = count},
            &assembly->before)) {
        return false;
    }
    thread_share_list(fill_triangles, assembly, count);
    return true;
}

static bool add_lines_or_points(const Assembly *assembly)
{
    Draft *draft = assembly->draft;
    const size_t count = assembly->mode == LINES
                             ? assembly->index_count / 2 * 2
                             : assembly->index_count + (assembly->mode == LINE_LOOP);
    Element element = assembly->pattern;
    element.first_corner = (uint32_t)draft->corners.count;
    for (size_t i = 0; i < count; i++) {
        if (!draft_add_corner(draft, corner_at(assembly, i < assembly->index_count ? i : 0))) {
            return false;
        }
        if (i + 1 == count || (assembly->mode == LINES && i % 2 == 1)) {
            if (!draft_add_element(draft, element)) {
                return false;
            }
            element.first_corner = (uint32_t)draft->corners.count;
        }
    }
    return true;
}

/* The material's own opacity is the mean of its vertices', for shadows and for --info. It stays
 * below 1 if any is, so that the material counts as glass. */
static void take_mean_alpha(const Draft *draft, size_t first, GltfLook *look)
{
    static const double NEARLY_SOLID = 0.99;
    for (size_t i = first; i < draft->extras.count; i++) {
        look->alpha_sum += draft->extras.items[i].alpha;
        look->alpha_count++;
    }
    const double mean = look->alpha_sum / look->alpha_count;
    draft->materials.items[look->material].opacity =
        (float)(mean < 1 ? fmin(mean, NEARLY_SOLID) : 1);
}

bool gltf_add_primitive(const Gltf *gltf, GltfItem primitive, const DracoMesh *draco,
                        GltfLook *look, const GltfPlacement *placement)
{
    const size_t mode = draco ? TRIANGLES : gltf_size(gltf, primitive, "mode", TRIANGLES);
    if (mode >= MODES) {
        return gltf_error(gltf, primitive, "a primitive's 'mode' of %zu is not one of glTF's",
                          mode);
    }
    GltfVertices vertices = {.look = look, .placement = placement};
    Assembly assembly = {.mode = (Mode)mode,
                         .vertices = &vertices,
                         .is_mirrored = affine_determinant(placement->bone_count > 0
                                                               ? placement->bones[0]
                                                               : placement->file_from_mesh) < 0,
                         .pattern = {.primitive = mode >= TRIANGLES ? PRIMITIVE_TRIANGLES
                                                  : mode == POINTS  ? PRIMITIVE_POINTS
                                                                    : PRIMITIVE_LINES,
                                     .group = placement->group & GROUP_MASK,
                                     .material = look->material},
                         .draft = gltf->draft};
    bool going = gltf_vertices_open(gltf, primitive, draco, &vertices) &&
                 (draco ? draco_accessor(gltf, draco, NULL, &assembly.indices)
                        : accessor_open(gltf, gltf_link(gltf, primitive, "indices", GLTF_ACCESSORS),
                                        1, &assembly.indices));
    assembly.index_count =
        assembly.indices.data ? assembly.indices.count : vertices.positions.count;
    if (going && vertices.positions.count > 0 && assembly.index_count > 0) {
        going = add_vertices(&assembly) &&
                (mode >= TRIANGLES ? add_triangles(&assembly) : add_lines_or_points(&assembly));
        if (going && look->has_vertex_alpha) {
            take_mean_alpha(gltf->draft, assembly.vertices_before.positions, look);
        }
    }
    accessor_close(&assembly.indices);
    gltf_vertices_close(&vertices);
    return going;
}
