#include "scene/scene_model.h"

#include "model/map_statement.h"
#include "model/model_file.h"

#include <stdlib.h>

static const char *const MAP_ATTRIBUTES[MAP_KINDS] = {
    [MAP_DIFFUSE] = "texture",      [MAP_OPACITY] = "opacityMap",
    [MAP_AMBIENT] = "ambientMap",   [MAP_SPECULAR] = "specularMap",
    [MAP_EMISSION] = "emissionMap", [MAP_REFLECTION] = "reflectionMap",
    [MAP_BUMP] = "bumpMap",
};

typedef enum Term { TERM_DIFFUSE, TERM_AMBIENT, TERM_SPECULAR, TERM_EMISSION, TERM_COUNT } Term;

static const struct {
    const char *attribute;
    MapKind map;
} TERMS[TERM_COUNT] = {{"diffuse", MAP_DIFFUSE},
                       {"ambient", MAP_AMBIENT},
                       {"specular", MAP_SPECULAR},
                       {"emission", MAP_EMISSION}};

/* What the element says about the materials of its mesh. Negative numbers were not given. */
typedef struct Overrides {
    bool any;
    bool has_color[TERM_COUNT];
    Color colors[TERM_COUNT];
    float shininess, opacity;
    Map maps[MAP_KINDS];
} Overrides;

static Map read_map(SceneReader *reader, XmlElement *element, MapKind kind)
{
    const char *text = attribute_text(element, MAP_ATTRIBUTES[kind]);
    if (!text) {
        return map_of(NULL);
    }
    MapStatement statement = map_statement_parse(span_of(text), map_image_use(kind));
    statement.map.image =
        assets_find_image(&reader->scene->assets, statement.file, statement.recipe,
                          reader_place(reader, element, MAP_ATTRIBUTES[kind]), reader->report);
    return statement.map;
}

static Overrides read_overrides(SceneReader *reader, XmlElement *element)
{
    Overrides overrides = {0};
    for (Term term = 0; term < TERM_COUNT; term++) {
        overrides.has_color[term] =
            attribute_color(reader, element, TERMS[term].attribute, &overrides.colors[term]);
        overrides.any |= overrides.has_color[term];
    }
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        overrides.maps[kind] = read_map(reader, element, kind);
        overrides.any |= overrides.maps[kind].image != NULL;
    }
    const float alpha =
        overrides.has_color[TERM_DIFFUSE] ? overrides.colors[TERM_DIFFUSE].alpha : -1;
    overrides.opacity = attribute_number(reader, element, "opacity", 0, 1, alpha);
    overrides.shininess = attribute_number(reader, element, "shininess", 0, LIMIT_SHININESS, -1);
    overrides.any |= overrides.opacity >= 0 || overrides.shininess >= 0;
    return overrides;
}

static void apply_overrides(const Overrides *overrides, Material *material)
{
    vec3s *const colors[TERM_COUNT] = {&material->diffuse, &material->ambient, &material->specular,
                                       &material->emission};
    for (Term term = 0; term < TERM_COUNT; term++) {
        /* A map with no colour to multiply it shows as it is. */
        const bool map_alone = overrides->maps[TERMS[term].map].image &&
                               (material->is_stand_in || vec3_is_zero(*colors[term]));
        if (overrides->has_color[term] || map_alone) {
            *colors[term] =
                overrides->has_color[term] ? overrides->colors[term].rgb : glms_vec3_one();
            material->ambient = term == TERM_DIFFUSE ? material->diffuse : material->ambient;
        }
    }
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        if (overrides->maps[kind].image) {
            material->maps[kind] = overrides->maps[kind];
        }
    }
    material->shininess = overrides->shininess >= 0 ? overrides->shininess : material->shininess;
    material->opacity = overrides->opacity >= 0 ? overrides->opacity : material->opacity;
}

static bool find_mesh(SceneReader *reader, XmlElement *element, size_t *index)
{
    Scene *scene = reader->scene;
    const char *name = attribute_text(element, "file");
    Path found;
    if (!finder_find(&scene->assets.finder, reader->path, span_of(name), &found)) {
        return report_error(reader->report, reader_place(reader, element, "file"),
                            "cannot find the model '%.160s'", name);
    }
    const FileKey key = file_key(found.text);
    if (name_table_find(&reader->mesh_of_source, span_of(key.text), index)) {
        return true;
    }
    Mesh *mesh = model_file_load(found.text, &scene->assets, reader->report);
    if (!mesh) {
        report_add_context(reader->report, reader_place(reader, element, "file"));
        return false;
    }
    *index = scene->meshes.count;
    return (scene_add_mesh(scene, mesh) &&
            name_table_add(&reader->mesh_of_source, span_of(key.text), *index)) ||
           reader_out_of_memory(reader);
}

void scene_read_model(SceneReader *reader, XmlElement *element)
{
    const Overrides overrides = read_overrides(reader, element);
    Object object = {
        .line = element->line,
        .casts_shadow = attribute_flag(reader, element, "shadow", true),
        .hides_vertex_colors =
            overrides.has_color[TERM_DIFFUSE] || overrides.maps[MAP_DIFFUSE].image,
    };
    attribute_text(element, "file");
    attributes_finish(reader, element);
    attribute_require(reader, element, "file");
    if (report_failed(reader->report) || !find_mesh(reader, element, &object.mesh)) {
        return;
    }

    const Mesh *mesh = reader->scene->meshes.items[object.mesh];
    reader->surface_count += mesh->parts.count;
    if (reader->surface_count > LIMIT_SCENE_SURFACES) {
        report_error(reader->report, (Place){reader->path, element->line},
                     "more than the limit of %d models, counting each of their materials",
                     LIMIT_SCENE_SURFACES);
        return;
    }
    object.materials = overrides.any ? scene_copy_materials(mesh) : NULL;
    for (size_t i = 0; object.materials && i < mesh->materials.count; i++) {
        apply_overrides(&overrides, &object.materials[i]);
    }
    if ((overrides.any && !object.materials) || !scene_place_object(reader->scene, object)) {
        reader_out_of_memory(reader);
    }
}
