/* The model that stands in for a lesson's teapot, as plain triangles of about the teapot's size. */
#ifndef VITRINE_TEACHING_LESSON_OWN_MODEL_H
#define VITRINE_TEACHING_LESSON_OWN_MODEL_H

#include "scene/core/scene.h"

/* As GL_T2F_N3F_V3F has it. */
typedef struct PlainVertex {
    vec2s texcoord;
    vec3s normal, position;
} PlainVertex;

/* Its owner frees `items`. */
typedef ARRAY(PlainVertex) OwnModel;

/* All of a bare model; of a scene, what stands near its camera's target if it `is_world`.
 * False when memory runs out. */
bool own_model_from(OwnModel *model, const Scene *scene, bool is_world);

#endif
