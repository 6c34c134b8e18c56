/* Where a section plane lies in the world. */
#ifndef VITRINE_SCENE_CORE_SECTION_H
#define VITRINE_SCENE_CORE_SECTION_H

#include "scene/core/pose.h"
#include "scene/core/settings.h"

/* One of the file's axes, as the scene has turned it. */
vec3s section_axis(const Scene *scene, int axis);

/* The part of the plane that lies within `bounds`, as a box with no thickness. */
Box section_outline(Section section, const Scene *scene, Box bounds);

/* It faces what is kept. */
vec4s section_plane(Section section, const Scene *scene, Box bounds);

#endif
