/* A scene as it was described. Its graph is kept as the list of steps that would draw it with
 * OpenGL's matrix stack; pose.h runs those steps. */
#ifndef VITRINE_SCENE_SCENE_H
#define VITRINE_SCENE_SCENE_H

#include "model/assets.h"
#include "model/mesh.h"
#include "scene/camera.h"
#include "scene/light.h"

typedef enum StepKind {
    STEP_PUSH,
    STEP_POP,
    STEP_TRANSLATE, /* by `vector` */
    STEP_ROTATE,    /* by `degrees` about `vector` */
    STEP_SCALE,     /* by `vector` */
    STEP_OBJECT,    /* places objects[index] */
    STEP_LIGHT,     /* places lights[index] at `vector` */
} StepKind;

typedef struct Step {
    StepKind kind;
    float degrees;
    Precise3 vector;
    size_t index;
} Step;

/* One use of a mesh. */
typedef struct Object {
    size_t mesh;
    size_t line;         /* in the scene file */
    Material *materials; /* its own copy of the mesh's, if the scene changes them; else NULL */
    bool hides_vertex_colors;
    bool casts_shadow;
    bool is_backdrop; /* the studio's floor */
} Object;

/* Owns all that it holds. */
typedef struct Scene {
    bool is_studio; /* a bare model, the first mesh, and its setting */
    vec3s background, ambient;
    Camera camera;
    Light lights[MOST_LIGHTS];
    size_t light_count;

    ARRAY(Step) steps;
    ARRAY(Object) objects;
    ARRAY(Mesh *) meshes;
    Assets assets;

    /* Where the world's origin is in the file's coordinates: 0, unless the scene is far away. */
    Precise3 origin;

    /* The studio instead puts this point of the model at the origin, and scales it. */
    Precise3 studio_center;
    double studio_scale;
} Scene;

/* Empty, with OpenGL's default ambient light. NULL when memory runs out. */
Scene *scene_create(void);
void scene_release(Scene *scene);

/* These take over the mesh, and the object's materials, even when memory runs out. */
bool scene_add_mesh(Scene *scene, Mesh *mesh);
bool scene_place_object(Scene *scene, Object object);

/* There must be room for it. */
bool scene_place_light(Scene *scene, Light light, Precise3 position);

/* The camera that sees `to` from where, in the file's coordinates, `camera` saw `from`. */
Camera scene_carry_camera(const Scene *from, const Scene *to, Camera camera);

/* A copy of the mesh's materials for Object.materials, or NULL when memory runs out. */
Material *scene_copy_materials(const Mesh *mesh);

/* The materials that an object is drawn with, numbered as in its mesh. */
const Material *scene_object_materials(const Scene *scene, const Object *object);

#endif
