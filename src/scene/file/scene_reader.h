/* What the parts of the scene file reader share: its state, and typed access to attributes.
 * A getter that meets a mistake reports it and returns its fallback, so callers read on and look
 * at the report once an element. */
#ifndef VITRINE_SCENE_FILE_SCENE_READER_H
#define VITRINE_SCENE_FILE_SCENE_READER_H

#include "scene/core/scene.h"
#include "scene/xml/xml.h"

/* Past this many of its own sizes from the origin, a scene is moved there to keep its digits. */
enum { FAR_AWAY = 64 };

typedef struct Color {
    vec3s rgb;
    float alpha; /* negative if it was not given */
    bool cycles; /* "rgb" */
} Color;

typedef struct SceneReader {
    Scene *scene;
    const char *path;
    Report *report;

    ARRAY(Color) colors;
    NameTable color_of_name;
    NameTable mesh_of_source;
    size_t surface_count;
    size_t group_depth;
    unsigned rules_used; /* a bit for each kind of element */
    bool has_camera;
} SceneReader;

/* Where an attribute stands, or the element if it has no such attribute. */
Place reader_place(const SceneReader *reader, const XmlElement *element, const char *attribute);

/* Reports that the attribute's value is not `expected`, such as "a number". */
void reader_reject(SceneReader *reader, XmlElement *element, const char *name,
                   const char *expected);

bool reader_out_of_memory(SceneReader *reader);
void reader_add_step(SceneReader *reader, Step step);

/* NULL if it is absent. */
const char *attribute_text(XmlElement *element, const char *name);

void attribute_require(SceneReader *reader, XmlElement *element, const char *name);

double attribute_precise(SceneReader *reader, XmlElement *element, const char *name,
                         double fallback);
float attribute_number(SceneReader *reader, XmlElement *element, const char *name, float least,
                       float most, float fallback);
float attribute_positive(SceneReader *reader, XmlElement *element, const char *name,
                         float fallback);

/* One attribute of three numbers, as in position="3 4 7". */
Precise3 attribute_vector(SceneReader *reader, XmlElement *element, const char *name,
                          Precise3 fallback);

/* Three attributes, as in posX, posY and posZ; or x, y and z if `prefix` is empty. */
Precise3 attribute_axes(SceneReader *reader, XmlElement *element, const char *prefix,
                        double fallback);

/* The index of the value among `words`, which ends in NULL. */
int attribute_choice(SceneReader *reader, XmlElement *element, const char *name,
                     const char *const *words, int fallback);
bool attribute_flag(SceneReader *reader, XmlElement *element, const char *name, bool fallback);

/* False, with `color` untouched, if it is absent or wrong. */
bool attribute_color(SceneReader *reader, XmlElement *element, const char *name, Color *color);
vec3s attribute_rgb(SceneReader *reader, XmlElement *element, const char *name, vec3s fallback);

/* Reports the first attribute that no getter asked for. */
void attributes_finish(SceneReader *reader, const XmlElement *element);

#endif
