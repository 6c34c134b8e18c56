/* The <model> element of a scene file. */
#ifndef VITRINE_SCENE_FILE_SCENE_MODEL_H
#define VITRINE_SCENE_FILE_SCENE_MODEL_H

#include "scene/file/scene_reader.h"

/* Places the model, loading its mesh unless the scene has it already. */
void scene_read_model(SceneReader *reader, XmlElement *element);

#endif
