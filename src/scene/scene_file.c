#include "scene/scene_file.h"

#include "scene/pose.h"
#include "scene/scene_model.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Past this many of its own sizes from the origin, a scene is moved there to keep its digits. */
enum { FAR_AWAY = 64 };

typedef struct Rule {
    const char *name;
    const char *parents[3];
    void (*read)(SceneReader *reader, XmlElement *element);
} Rule;

static Place place_of(const SceneReader *reader, const XmlElement *element)
{
    return (Place){reader->path, element->line};
}

static void read_nothing(SceneReader *reader, XmlElement *element)
{
    (void)reader;
    (void)element;
}

static void read_color(SceneReader *reader, XmlElement *element)
{
    const char *name = attribute_text(element, "name");
    Color color;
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

static double largest_magnitude(Precise3 v)
{
    return fmax(fabs(v.raw[0]), fmax(fabs(v.raw[1]), fabs(v.raw[2])));
}

static void read_camera(SceneReader *reader, XmlElement *element)
{
    static const char *const PROJECTIONS[] = {"perspective", "ortho", NULL};
    Scene *scene = reader->scene;
    const Precise3 position = attribute_vector(reader, element, "position", (Precise3){{0, 0, 1}});
    const Precise3 target = attribute_vector(reader, element, "target", (Precise3){{0, 0, 0}});
    const double reach = largest_magnitude(precise_subtract(position, target));
    if (largest_magnitude(target) > FAR_AWAY * reach) {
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
    if (reader->has_camera) {
        report_error(reader->report, place_of(reader, element), "a scene has only one <camera>");
    }
    reader->has_camera = true;
}

static void read_light(SceneReader *reader, XmlElement *element)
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
    attributes_finish(reader, element);
    attribute_require(reader, element, "type");

    if (light.type != LIGHT_POINT && vec3_is_zero(light.direction)) {
        report_error(reader->report, place_of(reader, element),
                     "a %s light needs a direction: dirX, dirY and dirZ are all 0",
                     TYPES[light.type]);
    } else if (reader->scene->light_count == MOST_LIGHTS) {
        report_error(reader->report, place_of(reader, element),
                     "a ninth light: a scene has at most %d", MOST_LIGHTS);
    } else if (!scene_place_light(reader->scene, light, position)) {
        reader_out_of_memory(reader);
    }
}

static void read_translate(SceneReader *reader, XmlElement *element)
{
    reader_add_step(
        reader, (Step){.kind = STEP_TRANSLATE, .vector = attribute_axes(reader, element, "", 0)});
}

static void read_rotate(SceneReader *reader, XmlElement *element)
{
    Step step = {.kind = STEP_ROTATE};
    step.degrees = attribute_number(reader, element, "angle", -INFINITY, INFINITY, 0);
    step.vector = attribute_axes(reader, element, "axis", 0);
    attributes_finish(reader, element);
    if (vec3_is_zero(vec3_direction(step.vector)) && step.degrees != 0) {
        report_error(reader->report, place_of(reader, element),
                     "<rotate> needs an axis: axisX, axisY and axisZ are all 0");
    }
    reader_add_step(reader, step);
}

static void read_scale(SceneReader *reader, XmlElement *element)
{
    /* A scale of 0 has no inverse, from which GL would get its normals; a sliver looks the same. */
    static const double SLIVER = 1e-5;
    Precise3 factors = attribute_axes(reader, element, "", 1);
    const double largest = largest_magnitude(factors);
    for (int axis = 0; axis < 3; axis++) {
        factors.raw[axis] = factors.raw[axis] == 0 ? SLIVER * largest : factors.raw[axis];
    }
    reader_add_step(reader, (Step){.kind = STEP_SCALE, .vector = factors});
}

static const Rule RULES[] = {
    {"colors", {"scene"}, read_nothing},
    {"color", {"colors"}, read_color},
    {"camera", {"scene"}, read_camera},
    {"lights", {"scene", "group"}, read_nothing},
    {"light", {"lights", "scene", "group"}, read_light},
    {"group", {"scene", "group"}, read_nothing},
    {"translate", {"group", "scene"}, read_translate},
    {"rotate", {"group", "scene"}, read_rotate},
    {"scale", {"group", "scene"}, read_scale},
    {"model", {"group", "scene"}, scene_read_model},
};

static bool is_named(const XmlElement *element, const char *name)
{
    return name && strcmp(element->name, name) == 0;
}

static const Rule *rule_for(SceneReader *reader, const XmlElement *element)
{
    for (const Rule *rule = RULES; rule < RULES + COUNT_OF(RULES); rule++) {
        if (!is_named(element, rule->name)) {
            continue;
        }
        for (size_t i = 0; i < COUNT_OF(rule->parents); i++) {
            if (is_named(element->parent, rule->parents[i])) {
                return rule;
            }
        }
        report_error(reader->report, place_of(reader, element), "<%s> belongs in <%s>, not in <%s>",
                     rule->name, rule->parents[0], element->parent->name);
        return NULL;
    }
    report_error(reader->report, place_of(reader, element), "unknown element <%.160s>",
                 element->name);
    return NULL;
}

/* NOLINTNEXTLINE(misc-no-recursion): the parser has limited the depth. */
static void read_element(SceneReader *reader, XmlElement *element)
{
    const Rule *rule = rule_for(reader, element);
    const bool is_group = is_named(element, "group");
    if (!rule) {
        return;
    }
    if (is_group && reader->group_depth++ == LIMIT_SCENE_DEPTH) {
        report_error(reader->report, place_of(reader, element),
                     "groups are nested deeper than the limit of %d", LIMIT_SCENE_DEPTH);
    }
    if (is_group) {
        reader_add_step(reader, (Step){.kind = STEP_PUSH});
    }
    rule->read(reader, element);
    attributes_finish(reader, element);
    for (XmlElement *child = element->first_child; child && !report_failed(reader->report);
         child = child->next) {
        read_element(reader, child);
    }
    if (is_group) {
        reader_add_step(reader, (Step){.kind = STEP_POP});
        reader->group_depth--;
    }
}

/* Colours come first, so that anything may use them, wherever they stand. */
static void read_root(SceneReader *reader, XmlElement *root)
{
    if (!is_named(root, "scene")) {
        report_error(reader->report, place_of(reader, root),
                     "not a scene: it starts with <%.160s>, not <scene>", root->name);
    }
    for (int colors = 1; colors >= 0; colors--) {
        for (XmlElement *child = root->first_child; child && !report_failed(reader->report);
             child = child->next) {
            if (is_named(child, "colors") == colors) {
                read_element(reader, child);
            }
        }
    }
    Scene *scene = reader->scene;
    scene->background = attribute_rgb(reader, root, "background", scene->background);
    scene->ambient = attribute_rgb(reader, root, "ambient", scene->ambient);
    attributes_finish(reader, root);
}

/* Checks where the transforms have put things, and frames them if there was no camera. */
static void survey(SceneReader *reader)
{
    Scene *scene = reader->scene;
    Pose pose = {0};
    bool posed = pose_update(&pose, scene);
    if (posed && !reader->has_camera && !box_is_empty(pose.bounds)) {
        const Precise3 center = vec3_widen(box_center(pose.bounds));
        if (largest_magnitude(center) > FAR_AWAY * box_radius(pose.bounds)) {
            scene->origin = center;
            posed = pose_update(&pose, scene);
        }
        scene->camera = camera_framing(box_center(pose.bounds), pose_radius(&pose));
    }
    if (!posed) {
        reader_out_of_memory(reader);
    }
    for (size_t i = 0; i < pose.surfaces.count; i++) {
        const Box bounds = pose.surfaces.items[i].bounds;
        if (!(glms_vec3_norm(bounds.low) + glms_vec3_norm(bounds.high) <= 8 * LIMIT_COORDINATE)) {
            report_error(reader->report, (Place){reader->path, pose.surfaces.items[i].object->line},
                         "the transforms put this model more than %g units away", LIMIT_COORDINATE);
        }
    }
    pose_release(&pose);
}

bool scene_file_read(Bytes text, const char *path, Scene *scene, Report *report)
{
    XmlElement *root = xml_parse(text, path, report);
    if (!root) {
        return false;
    }
    SceneReader reader = {.scene = scene, .path = path, .report = report};
    read_root(&reader, root);
    if (!report_failed(report)) {
        survey(&reader);
    }
    xml_release(root);
    free(reader.colors.items);
    name_table_release(&reader.color_of_name);
    name_table_release(&reader.mesh_of_source);
    return !report_failed(report);
}
