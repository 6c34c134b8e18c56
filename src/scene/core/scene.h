/* A scene as it was described. Its graph is kept as the list of steps that would draw it with
 * OpenGL's matrix stack; pose.h runs those steps. */
#ifndef VITRINE_SCENE_CORE_SCENE_H
#define VITRINE_SCENE_CORE_SCENE_H

#include "model/assets/assets.h"
#include "model/mesh/mesh.h"
#include "scene/core/animation.h"
#include "scene/core/camera.h"
#include "scene/core/light.h"
#include "scene/core/recorded.h"
#include "scene/xml/xml.h"

typedef enum StepKind {
    STEP_NOTHING,
    STEP_PUSH,
    STEP_POP,
    STEP_TRANSLATE, /* by `vector` */
    STEP_ROTATE,    /* by `degrees` about `vector`, and a full turn in each period */
    STEP_SCALE,     /* by `vector` */
    STEP_PATH,   /* once a period round `count` path_points from `index`, from `start` of the way */
    STEP_HINGE,  /* by up to `degrees` about `vector`; `start` is 1 if it rests open */
    STEP_OBJECT, /* places objects[index] */
    STEP_LIGHT,  /* places lights[index] at `vector` */
} StepKind;

typedef struct Step {
    StepKind kind;
    float degrees;
    Precise3 vector;
    size_t index, count;
    double period_seconds; /* 0 if it does not change with time */
    float start;
    bool aligns; /* a path turns +X along itself */
} Step;

/* A closed curve through the camera's positions, and one through its targets. */
typedef struct Tour {
    ARRAY(Precise3) positions, targets;
    double seconds; /* 0 if the scene has no tour */
} Tour;

/* One use of a mesh. */
typedef struct Object {
    size_t mesh;
    size_t line;             /* in the scene file */
    Material *materials;     /* its own copy of the mesh's, if the scene changes them; else NULL */
    bool cycles[TERM_COUNT]; /* which of their colours go round the hues */
    bool hides_vertex_colors;
    bool casts_shadow;
    bool leaves_out_strays; /* of shadows, and of the fit of the near and far planes */
    bool is_backdrop;       /* the studio's floor, or a program's text */
    bool is_lit_as_asked;   /* by a program, even if it is coloured lines or points */
    bool is_aid; /* a slicer's modifiers and the like, which start hidden and are never measured */
} Object;

/* Owns all that it holds. */
typedef struct Scene {
    bool is_studio;     /* a bare model, the first mesh, and its setting */
    XmlElement *lesson; /* or NULL; all of its file if that is a lesson, for a classroom to take */
    Recorded *recorded; /* or NULL; for a frame of somebody's program */
    vec3s background, ambient;
    const Image *sky;          /* or NULL */
    const Image *cloud_shades; /* the sphere map for points that have unsigned normals, or NULL */
    Fog fog;
    Camera camera;
    Tour tour;
    Light lights[MOST_LIGHTS];
    size_t light_count;

    ARRAY(Step) steps;
    ARRAY(Precise3) path_points;
    bool is_animated, has_hinges;
    ARRAY(Object) objects;
    ARRAY(Mesh *) meshes;
    Assets assets;

    /* Where the world's origin is in the file's coordinates: 0, unless the scene is far away. */
    Precise3 origin;

    /* The studio instead puts this point of the model at the origin, and scales it. */
    Precise3 studio_center;
    double studio_scale;
    UpChoice up;
    vec3s studio_size;  /* of the model's bulk, scaled, along the file's axes */
    float floor_gap;    /* below the model */
    float floor_height; /* at which the floors' meshes were made */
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

/* The camera at a moment of the tour, with the lens of `camera`. With no tour, it goes round. */
Camera scene_tour_camera(const Scene *scene, Camera camera, double seconds);
double scene_tour_seconds(const Scene *scene);

/* A copy of the mesh's materials for Object.materials, or NULL when memory runs out. */
Material *scene_copy_materials(const Mesh *mesh);

/* The materials that an object is drawn with, numbered as in its mesh. */
const Material *scene_object_materials(const Scene *scene, const Object *object);

#endif
