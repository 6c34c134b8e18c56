#include "scene/file/scene_setting.h"

#include "model/assets/images.h"

void scene_read_color(SceneReader *reader, XmlElement *element)
{
    const char *name = attribute_text(element, "name");
    Color color = {0};
    for (int c = 0; c < 3; c++) {
        color.rgb.raw[c] = attribute_number(reader, element, (const char[]){"rgb"[c], '\0'}, 0,
                                            LIMIT_BRIGHTNESS, 0);
    }
    color.alpha = attribute_number(reader, element, "a", 0, 1, -1);
    attributes_finish(reader, element);
    attribute_require(reader, element, "name");
    const Span key = span_trim(span_of(name ? name : ""));
    size_t earlier = 0;
    if (name_table_find(&reader->color_of_name, key, &earlier)) {
        reader_reject(reader, element, "name", "new: a colour above has that name");
    } else if (!name_table_add(&reader->color_of_name, key, reader->colors.count) ||
               !ARRAY_PUSH(&reader->colors, color)) {
        reader_out_of_memory(reader);
    }
}

void scene_read_camera(SceneReader *reader, XmlElement *element)
{
    static const char *const PROJECTIONS[] = {"perspective", "ortho", NULL};
    Scene *scene = reader->scene;
    const Precise3 position = attribute_vector(reader, element, "position", (Precise3){{0, 0, 1}});
    const Precise3 target = attribute_vector(reader, element, "target", (Precise3){{0, 0, 0}});
    const double reach = precise_largest(precise_subtract(position, target));
    if (precise_largest(target) > FAR_AWAY * reach) {
        scene->origin = target;
    }
    Camera *camera = &scene->camera;
    *camera = camera_looking_at(vec3_narrow(precise_subtract(position, scene->origin)),
                                vec3_narrow(precise_subtract(target, scene->origin)),
                                attribute_number(reader, element, "fov", 0.01F, 179, 45));
    camera->orthographic = attribute_choice(reader, element, "projection", PROJECTIONS, 0) == 1;
    camera->ortho_height = attribute_positive(reader, element, "height", camera->ortho_height);
    attributes_finish(reader, element);
    attribute_require(reader, element, "position");
    if (reach < 1 / LIMIT_COORDINATE) {
        reader_reject(reader, element, "position", "apart from the target");
    }
    reader->has_camera = true;
}

void scene_read_light(SceneReader *reader, XmlElement *element)
{
    static const char *const TYPES[] = {"DIRECTIONAL", "POINT", "SPOT", NULL};
    Light light = {0};
    light.type = (LightType)attribute_choice(reader, element, "type", TYPES, LIGHT_POINT);
    const Precise3 position = attribute_axes(reader, element, "pos", 0);
    light.direction = vec3_direction(attribute_axes(reader, element, "dir", 0));
    light.cutoff_degrees = attribute_number(reader, element, "cutoff", 0, 90, 45);
    light.exponent = attribute_number(reader, element, "exponent", 0, 128, 0);
    light.linear_attenuation = attribute_number(reader, element, "attenuation", 0, INFINITY, 0);
    light.quadratic_attenuation = attribute_number(reader, element, "quadratic", 0, INFINITY, 0);
    light.ambient = attribute_rgb(reader, element, "ambient", glms_vec3_zero());
    light.diffuse = attribute_rgb(reader, element, "diffuse", glms_vec3_one());
    light.specular = attribute_rgb(reader, element, "specular", glms_vec3_one());
    light.casts_shadow = attribute_flag(reader, element, "shadow", reader->scene->light_count == 0);
    light.has_marker = attribute_flag(reader, element, "marker", false);
    attributes_finish(reader, element);
    attribute_require(reader, element, "type");

    if (light.type != LIGHT_POINT && vec3_is_zero(light.direction)) {
        report_error(reader->report, reader_place(reader, element, ""),
                     "a %s light needs a direction: dirX, dirY and dirZ are all 0",
                     TYPES[light.type]);
    } else if (reader->scene->light_count == MOST_LIGHTS) {
        report_error(reader->report, reader_place(reader, element, ""),
                     "a ninth light: a scene has at most %d", MOST_LIGHTS);
    } else if (!scene_place_light(reader->scene, light, position)) {
        reader_out_of_memory(reader);
    }
}

void scene_read_tour(SceneReader *reader, XmlElement *element)
{
    static const float SECONDS_A_STOP = 5;
    const size_t stops = xml_child_count(element);
    reader->scene->tour.seconds =
        attribute_positive(reader, element, "time", SECONDS_A_STOP * (float)stops);
    if (stops < 2) {
        report_error(reader->report, (Place){reader->path, element->line},
                     "a <tour> needs at least two <stop> elements in it");
    }
}

void scene_read_tour_stop(SceneReader *reader, XmlElement *element)
{
    Tour *tour = &reader->scene->tour;
    const Precise3 position = attribute_vector(reader, element, "position", (Precise3){{0, 0, 1}});
    const Precise3 target = attribute_vector(reader, element, "target", (Precise3){{0}});
    attributes_finish(reader, element);
    attribute_require(reader, element, "position");
    if (precise_equal(position, target)) {
        reader_reject(reader, element, "position", "apart from the target");
    }
    if (!ARRAY_PUSH(&tour->positions, position) || !ARRAY_PUSH(&tour->targets, target)) {
        reader_out_of_memory(reader);
    }
}

void scene_read_skybox(SceneReader *reader, XmlElement *element)
{
    const char *name = attribute_text(element, "texture");
    /* The box is centred on the eye and drawn behind all else, so any width looks the same. */
    attribute_positive(reader, element, "width", 1);
    attributes_finish(reader, element);
    attribute_require(reader, element, "texture");
    if (name) {
        reader->scene->sky = assets_find_image(
            &reader->scene->assets, span_of(name), image_recipe_plain(IMAGE_AS_COLOR),
            reader_place(reader, element, "texture"), reader->report);
    }
}

void scene_read_fog(SceneReader *reader, XmlElement *element)
{
    Fog *fog = &reader->scene->fog;
    fog->density = attribute_number(reader, element, "density", 0, INFINITY, 0);
    fog->color = attribute_rgb(reader, element, "color", fog->color);
    attributes_finish(reader, element);
    attribute_require(reader, element, "density");
}
