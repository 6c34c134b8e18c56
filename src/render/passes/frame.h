/* One frame. The window and the PNG writer both draw through here. */
#ifndef VITRINE_RENDER_PASSES_FRAME_H
#define VITRINE_RENDER_PASSES_FRAME_H

#include "render/passes/renderer.h"
#include "scene/core/settings.h"
#include "scene/core/viewport.h"

/* False, with an error, if memory runs out or GL reports one. */
bool frame_draw(Renderer *renderer, const Pose *pose, const Settings *settings,
                const Viewport *viewport, Report *report);

/* The matrices of the whole picture. */
View frame_view(const Renderer *renderer, const Pose *pose, const Viewport *viewport);

#endif
