#include "scene/file/scene_file.h"

#include "scene/core/pose.h"
#include "scene/file/scene_model.h"
#include "scene/file/scene_setting.h"
#include "scene/file/scene_transforms.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct Rule {
    const char *name;
    const char *parents[3];
    void (*read)(SceneReader *reader, XmlElement *element);
    bool is_single;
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

static const Rule RULES[] = {
    {"colors", {"scene"}, read_nothing, false},
    {"color", {"colors"}, scene_read_color, false},
    {"camera", {"scene"}, scene_read_camera, true},
    {"tour", {"scene"}, scene_read_tour, true},
    {"stop", {"tour"}, scene_read_tour_stop, false},
    {"skybox", {"scene"}, scene_read_skybox, true},
    {"fog", {"scene"}, scene_read_fog, true},
    {"lights", {"scene", "group"}, read_nothing, false},
    {"light", {"lights", "scene", "group"}, scene_read_light, false},
    {"group", {"scene", "group"}, read_nothing, false},
    {"translate", {"group", "scene"}, scene_read_translate, false},
    {"point", {"translate"}, scene_read_path_point, false},
    {"rotate", {"group", "scene"}, scene_read_rotate, false},
    {"scale", {"group", "scene"}, scene_read_scale, false},
    {"hinge", {"group", "scene"}, scene_read_hinge, false},
    {"model", {"group", "scene"}, scene_read_model, false},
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
    const unsigned rule_bit = 1U << (rule - RULES);
    if (rule->is_single && reader->rules_used & rule_bit) {
        report_error(reader->report, place_of(reader, element), "a scene has only one <%s>",
                     rule->name);
    }
    reader->rules_used |= rule_bit;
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

static void read_children(SceneReader *reader, const XmlElement *root, bool colors)
{
    for (XmlElement *child = root->first_child; child && !report_failed(reader->report);
         child = child->next) {
        if (is_named(child, "colors") == colors) {
            read_element(reader, child);
        }
    }
}

static void read_root(SceneReader *reader, XmlElement *root)
{
    if (!is_named(root, "scene")) {
        report_error(reader->report, place_of(reader, root),
                     "not a scene: it starts with <%.160s>, not <scene>", root->name);
    }
    /* Colours come first, so that anything may use them, wherever they stand. */
    read_children(reader, root, true);
    Scene *scene = reader->scene;
    scene->background = scene->fog.color =
        attribute_rgb(reader, root, "background", scene->background);
    scene->ambient = attribute_rgb(reader, root, "ambient", scene->ambient);
    attributes_finish(reader, root);
    read_children(reader, root, false);
}

/* Checks where the transforms have put things, and frames them if there was no camera. */
static void survey(SceneReader *reader)
{
    Scene *scene = reader->scene;
    Pose pose = {0};
    bool posed = pose_update(&pose, scene, (Moment){0});
    if (posed && !reader->has_camera && !box_is_empty(pose.bounds)) {
        const Precise3 center = vec3_widen(box_center(pose.bounds));
        if (precise_largest(center) > FAR_AWAY * box_radius(pose.bounds)) {
            scene->origin = center;
            posed = pose_update(&pose, scene, (Moment){0});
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

/* A lesson need not have one. */
static void read_lessons_scene(SceneReader *reader, const XmlElement *lesson)
{
    for (XmlElement *child = lesson->first_child; child; child = child->next) {
        if (is_named(child, "scene")) {
            read_root(reader, child);
        }
    }
    if (!reader->has_camera) {
        reader->scene->camera = camera_looking_at(vec3_of(0, 2.4F, 6), vec3_of(0, 0.8F, 0), 34);
        reader->has_camera = true;
    }
}

bool scene_file_read(Bytes text, const char *path, Scene *scene, Report *report)
{
    XmlElement *root = xml_parse(text, path, report);
    if (!root) {
        return false;
    }
    SceneReader reader = {.scene = scene, .path = path, .report = report};
    if (is_named(root, "lesson")) {
        scene->lesson = root;
        read_lessons_scene(&reader, root);
    } else {
        read_root(&reader, root);
    }
    if (!report_failed(report)) {
        survey(&reader);
    }
    if (root != scene->lesson) {
        xml_release(root);
    }
    free(reader.colors.items);
    name_table_release(&reader.color_of_name);
    name_table_release(&reader.mesh_of_source);
    return !report_failed(report);
}
