#include "scene/file/scene_model.h"

#include "formats/obj/map_statement.h"
#include "formats/opening/model_file.h"
#include "model/assets/images.h"
#include "model/shapes/shape_command.h"

#include <stdlib.h>

static const char *const MAP_ATTRIBUTES[MAP_KINDS] = {
    [MAP_DIFFUSE] = "texture",      [MAP_OPACITY] = "opacityMap",
    [MAP_AMBIENT] = "ambientMap",   [MAP_SPECULAR] = "specularMap",
    [MAP_EMISSION] = "emissionMap", [MAP_REFLECTION] = "reflectionMap",
    [MAP_BUMP] = "bumpMap",
};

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
    return map_with_image(
        statement.map,
        assets_find_image(&reader->scene->assets, statement.file, statement.recipe,
                          reader_place(reader, element, MAP_ATTRIBUTES[kind]), reader->report));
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
    for (Term term = 0; term < TERM_COUNT; term++) {
        /* A map with no colour to multiply it shows as it is. */
        const bool map_alone =
            overrides->maps[TERMS[term].map].image &&
            (material->is_stand_in || vec3_is_zero(*material_color(material, term)));
        if (overrides->has_color[term] || map_alone) {
            *material_color(material, term) =
                overrides->has_color[term] ? overrides->colors[term].rgb : glms_vec3_one();
            material->ambient = term == TERM_DIFFUSE ? material->diffuse : material->ambient;
        }
    }
    for (MapKind kind = 0; kind < MAP_KINDS; kind++) {
        if (overrides->maps[kind].image) {
            material->maps[kind] = overrides->maps[kind];
        }
    }
    if (overrides->maps[MAP_DIFFUSE].image) {
        material->undarkened = NULL;
    }
    material->has_vertex_alpha &= overrides->opacity < 0;
    material->shininess = overrides->shininess >= 0 ? overrides->shininess : material->shininess;
    material->opacity = overrides->opacity >= 0 ? overrides->opacity : material->opacity;
}

static bool keep_mesh(SceneReader *reader, Mesh *mesh, Span key, size_t *index)
{
    *index = reader->scene->meshes.count;
    return mesh && ((scene_add_mesh(reader->scene, mesh) &&
                     name_table_add(&reader->mesh_of_source, key, *index)) ||
                    reader_out_of_memory(reader));
}

static bool mesh_from_file(SceneReader *reader, const char *name, Place place, size_t *index)
{
    Assets *assets = &reader->scene->assets;
    Path found;
    if (!finder_find(&assets->finder, reader->path, span_of(name), &found)) {
        return report_error(reader->report, place, "cannot find the model '%.160s'", name);
    }
    const FileKey key = file_key(found.text);
    if (name_table_find(&reader->mesh_of_source, span_of(key.text), index)) {
        return true;
    }
    Mesh *mesh = model_file_load(found.text, 0, assets, reader->report);
    if (!mesh) {
        report_add_context(reader->report, place);
    }
    return keep_mesh(reader, mesh, span_of(key.text), index);
}

static bool mesh_from_command(SceneReader *reader, const char *text, Place place, size_t *index)
{
    ShapeCommand command;
    return shape_command_parse(text, &command, place, reader->report) &&
           (name_table_find(&reader->mesh_of_source, span_of(text), index) ||
            keep_mesh(reader,
                      shape_command_run(&command, &reader->scene->assets, place, reader->report),
                      span_of(text), index));
}

static bool find_mesh(SceneReader *reader, XmlElement *element, size_t *index)
{
    const char *file = attribute_text(element, "file");
    const char *command = attribute_text(element, "command");
    attributes_finish(reader, element);
    if (report_failed(reader->report) || !file == !command) {
        return report_error(reader->report, (Place){reader->path, element->line},
                            "<model> needs file=\"...\" or command=\"...\", and not both");
    }
    return file ? mesh_from_file(reader, file, reader_place(reader, element, "file"), index)
                : mesh_from_command(reader, command, reader_place(reader, element, "command"),
                                    index);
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
    for (Term term = 0; term < TERM_COUNT; term++) {
        const bool follows_diffuse = term == TERM_AMBIENT && !overrides.has_color[term];
        object.cycles[term] = overrides.colors[follows_diffuse ? TERM_DIFFUSE : term].cycles;
        reader->scene->is_animated |= object.cycles[term];
    }
    if (!find_mesh(reader, element, &object.mesh)) {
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
