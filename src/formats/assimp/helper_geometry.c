#include "formats/assimp/helper_geometry.h"

#include "base/core/path.h"
#include "formats/assimp/helper_hiding.h"
#include "formats/assimp/helper_materials.h"

#include <stdlib.h>

typedef struct Visit {
    const struct aiNode *node;
    Affine file_from_node;
    bool parent_is_hidden;
} Visit;

typedef struct Reader {
    const HelperSource *source;
    const struct aiScene *scene;
    Draft *draft;
    bool *is_painted; /* by mesh */
    bool *has_colors; /* by material: one of its meshes has, so all get them */
    bool shows_hidden;
    ARRAY(Visit) visits;
} Reader;

static Affine affine_of(const struct aiMatrix4x4 *m)
{
    return (Affine){{{{m->a1, m->b1, m->c1}}, {{m->a2, m->b2, m->c2}}, {{m->a3, m->b3, m->c3}}},
                    {{m->a4, m->b4, m->c4}}};
}

static Precise3 vector_of(struct aiVector3D v)
{
    return (Precise3){{v.x, v.y, v.z}};
}

/* The file's axis that a root's transform turns to +Y. */
static UpAxis axis_turned_up(Affine root)
{
    for (int axis = 0; axis < 3; axis++) {
        const double rise = root.axes[axis].raw[1];
        if (fabs(rise) > 0.999 * precise_length(root.axes[axis])) {
            return (UpAxis)((rise > 0 ? UP_X : UP_MINUS_X) + axis);
        }
    }
    return UP_Y;
}

/* Assimp turns some formats to have Y up, and scales some to metres, by way of the root's
 * transform. This returns what is left of that without those. */
static Affine undo_conversion(const struct aiScene *scene, Draft *draft)
{
    static const char *const TURNED[] = {".3ds", ".ase", ".dxf", ".ifc", ".md3", ".md5mesh", NULL};
    static const char *const LEFT_WITH_Z_UP[] = {".amf", ".smd", ".cob", NULL};
    static const Affine Y_TO_Z = {.axes = {{{1, 0, 0}}, {{0, 0, 1}}, {{0, -1, 0}}}};
    const Span extension = span_of(path_extension(draft->path));
    const Affine root = affine_of(&scene->mRootNode->mTransformation);
    const int stated = (int)metadata_number(scene->mMetaData, "UpAxis", -1);
    if (stated >= 0 && stated < 3) {
        const bool is_negative = metadata_number(scene->mMetaData, "UpAxisSign", 1) < 0;
        draft->up = (UpChoice){(UpAxis)((is_negative ? UP_MINUS_X : UP_X) + stated), UP_BY_COMMENT};
        return affine_identity();
    }
    if (span_is(extension, ".dae")) {
        draft->up = (UpChoice){axis_turned_up(root), UP_BY_COMMENT};
        return affine_identity();
    }
    if (words_find(TURNED, extension) >= 0) {
        draft->up = (UpChoice){UP_Z, span_is(extension, ".dxf") ? UP_BY_FORMAT : UP_BY_STANDARD};
        return affine_multiply(Y_TO_Z, root);
    }
    draft->up = words_find(LEFT_WITH_Z_UP, extension) >= 0 ? (UpChoice){UP_Z, UP_BY_STANDARD}
                                                           : (UpChoice){UP_AUTO, UP_BY_FORMAT};
    return root;
}

/* Exporters fill the list with white or black where nothing has been painted. */
static bool is_painted(const struct aiMesh *mesh)
{
    const struct aiColor4D *colors = mesh->mColors[0];
    for (unsigned i = 0; colors && i < mesh->mNumVertices; i++) {
        const struct aiColor4D color = colors[i];
        if (color.r != colors->r || color.g != colors->r || color.b != colors->r ||
            (color.r != 0 && color.r != 1)) {
            return true;
        }
    }
    return false;
}

static bool add_vertices(const Reader *reader, unsigned number, const struct aiVector3D *texcoords,
                         Affine transform)
{
    Draft *draft = reader->draft;
    const struct aiMesh *mesh = reader->scene->mMeshes[number];
    const Affine for_normals = affine_for_normals(transform);
    const bool has_own_colors = reader->is_painted[number];
    const vec3s plain =
        helper_material_of(reader->source, reader->scene->mMaterials[mesh->mMaterialIndex]).diffuse;
    bool going = true;
    for (unsigned i = 0; going && i < mesh->mNumVertices; i++) {
        const struct aiColor4D *own = has_own_colors ? &mesh->mColors[0][i] : NULL;
        going =
            draft_add_position(draft, affine_point(&transform, vector_of(mesh->mVertices[i]))) &&
            (!mesh->mNormals ||
             draft_add_normal(draft,
                              affine_direction(&for_normals, vector_of(mesh->mNormals[i])))) &&
            (!texcoords || draft_add_texcoord(draft, texcoords[i].x, texcoords[i].y)) &&
            (!reader->has_colors[mesh->mMaterialIndex] ||
             draft_set_color(draft, draft->positions.count - 1,
                             own ? vec3_of((float)own->r, (float)own->g, (float)own->b) : plain));
    }
    return going;
}

static bool add_mesh(const Reader *reader, unsigned number, Affine transform, unsigned group)
{
    Draft *draft = reader->draft;
    const struct aiMesh *mesh = reader->scene->mMeshes[number];
    const DraftCounts before = draft_counts(draft);
    const struct aiVector3D *texcoords = mesh->mTextureCoords[helper_texcoord_set(
        reader->source->assimp, reader->scene->mMaterials[mesh->mMaterialIndex])];
    const bool is_mirrored = affine_determinant(transform) < 0;
    texcoords = texcoords ? texcoords : mesh->mTextureCoords[0];
    bool going = add_vertices(reader, number, texcoords, transform);
    for (unsigned f = 0; going && f < mesh->mNumFaces; f++) {
        const unsigned count = mesh->mFaces[f].mNumIndices;
        const Element element = {.primitive = count > 2    ? PRIMITIVE_TRIANGLES
                                              : count == 2 ? PRIMITIVE_LINES
                                                           : PRIMITIVE_POINTS,
                                 .group = group & GROUP_MASK,
                                 .first_corner = (uint32_t)draft->corners.count,
                                 .material = mesh->mMaterialIndex,
                                 .smoothing = SMOOTH_BELOW_CREASE_ANGLE};
        for (unsigned c = 0; going && c < count; c++) {
            const unsigned index = mesh->mFaces[f].mIndices[is_mirrored ? (count - c) % count : c];
            going = draft_add_corner(
                draft, (Corner){index < mesh->mNumVertices ? (uint32_t)before.positions + index
                                                           : DRAFT_ABSENT,
                                texcoords ? (uint32_t)before.texcoords + index : DRAFT_ABSENT,
                                mesh->mNormals ? (uint32_t)before.normals + index : DRAFT_ABSENT});
        }
        going = going && draft_add_element(draft, element);
    }
    return going;
}

static bool add_meshes(const Reader *reader, const struct aiNode *node, Affine transform)
{
    unsigned group = 0;
    /* Assimp's own names for a root are in angle brackets. */
    const char *name = node->mName.data[0] == '<' ? "" : node->mName.data;
    bool going = node->mNumMeshes == 0 || draft_find_group(reader->draft, span_of(name), &group);
    for (unsigned i = 0; going && i < node->mNumMeshes; i++) {
        const unsigned number = node->mMeshes[i];
        if (number < reader->scene->mNumMeshes &&
            reader->scene->mMeshes[number]->mMaterialIndex < reader->scene->mNumMaterials) {
            going = add_mesh(reader, number, transform, group);
        }
    }
    return going;
}

static bool add_node(Reader *reader, Visit visit)
{
    const struct aiNode *node = visit.node;
    const bool is_hidden =
        !reader->shows_hidden && node_is_hidden(reader->source, node, visit.parent_is_hidden);
    bool going = is_hidden || add_meshes(reader, node, visit.file_from_node);
    Siblings siblings = siblings_of(reader->source, node);
    for (unsigned i = node->mNumChildren; going && i-- > 0;) {
        const struct aiNode *child = node->mChildren[i];
        const Visit next = {
            child, affine_multiply(visit.file_from_node, affine_of(&child->mTransformation)),
            is_hidden};
        going = siblings_have_finer(&siblings, i) || ARRAY_PUSH(&reader->visits, next) ||
                draft_out_of_memory(reader->draft);
    }
    siblings_release(&siblings);
    return going;
}

static bool add_all(Reader *reader)
{
    const struct aiScene *scene = reader->scene;
    bool going =
        add_node(reader, (Visit){scene->mRootNode, undo_conversion(scene, reader->draft), false});
    while (going && reader->visits.count > 0) {
        going = add_node(reader, reader->visits.items[--reader->visits.count]);
    }
    return going;
}

/* Assimp gives DXF's lines a grey by default, and so does many a drawing. It is the floor's. */
static bool color_grey_lines(Draft *draft)
{
    static const vec3s AMBER = {{1, 0.72F, 0.36F}};
    bool going = true;
    for (const Element *line = draft->elements.items;
         going && line < draft->elements.items + draft->elements.count; line++) {
        for (size_t c = 0; going && line->primitive == PRIMITIVE_LINES && c < line->corner_count;
             c++) {
            const uint32_t position = draft->corners.items[line->first_corner + c].position;
            const vec3s color = position < draft->colors.count ? draft->colors.items[position]
                                                               : material_default().diffuse;
            const bool is_grey =
                glms_vec3_max(color) - glms_vec3_min(color) < 0.1F && color.x < 0.9F;
            going = position == DRAFT_ABSENT || !is_grey || draft_set_color(draft, position, AMBER);
        }
    }
    return going;
}

bool helper_fill_draft(const HelperSource *source, Draft *draft)
{
    const struct aiScene *scene = source->scene;
    Reader reader = {.source = source,
                     .scene = scene,
                     .draft = draft,
                     .is_painted = array_allocate(scene->mNumMeshes, sizeof(bool)),
                     .has_colors = array_allocate(scene->mNumMaterials, sizeof(bool))};
    const bool has_memory = reader.is_painted && reader.has_colors;
    bool going = has_memory;
    for (unsigned m = 0; going && m < scene->mNumMeshes; m++) {
        const struct aiMesh *mesh = scene->mMeshes[m];
        reader.is_painted[m] = is_painted(mesh);
        if (mesh->mMaterialIndex < scene->mNumMaterials) {
            reader.has_colors[mesh->mMaterialIndex] |= reader.is_painted[m];
        }
    }
    going = going && (!scene->mRootNode || add_all(&reader));
    if (going && scene->mRootNode && draft->elements.count == 0) {
        reader.shows_hidden = true;
        going = add_all(&reader);
        if (draft->elements.count > 0) {
            report_warning(draft->report, (Place){draft->path, 0},
                           "all of it is marked as hidden; shown anyway");
        }
    }
    if (going && span_is(span_of(path_extension(draft->path)), ".dxf")) {
        going = color_grey_lines(draft);
    }
    free(reader.is_painted);
    free(reader.has_colors);
    free(reader.visits.items);
    return has_memory ? going : draft_out_of_memory(draft);
}
