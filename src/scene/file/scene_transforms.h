/* The elements of a scene file that move what follows them, at once or with time. */
#ifndef VITRINE_SCENE_FILE_SCENE_TRANSFORMS_H
#define VITRINE_SCENE_FILE_SCENE_TRANSFORMS_H

#include "scene/file/scene_reader.h"

void scene_read_translate(SceneReader *reader, XmlElement *element);
void scene_read_path_point(SceneReader *reader, XmlElement *element);
void scene_read_rotate(SceneReader *reader, XmlElement *element);
void scene_read_scale(SceneReader *reader, XmlElement *element);
void scene_read_hinge(SceneReader *reader, XmlElement *element);

#endif
