/* Scene files: XML, as docs/scenes.md describes it. */
#ifndef VITRINE_SCENE_FILE_SCENE_FILE_H
#define VITRINE_SCENE_FILE_SCENE_FILE_H

#include "scene/core/scene.h"

/* Fills an empty scene from the decoded `text` of the file at `path`. False, with an error that
 * gives the line, at the first mistake. */
bool scene_file_read(Bytes text, const char *path, Scene *scene, Report *report);

#endif
