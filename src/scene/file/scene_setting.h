/* The elements of a scene file that set its stage: colours, camera, tour, lights, sky and fog. */
#ifndef VITRINE_SCENE_FILE_SCENE_SETTING_H
#define VITRINE_SCENE_FILE_SCENE_SETTING_H

#include "scene/file/scene_reader.h"

void scene_read_color(SceneReader *reader, XmlElement *element);
void scene_read_camera(SceneReader *reader, XmlElement *element);
void scene_read_tour(SceneReader *reader, XmlElement *element);
void scene_read_tour_stop(SceneReader *reader, XmlElement *element);
void scene_read_light(SceneReader *reader, XmlElement *element);
void scene_read_skybox(SceneReader *reader, XmlElement *element);
void scene_read_fog(SceneReader *reader, XmlElement *element);

#endif
