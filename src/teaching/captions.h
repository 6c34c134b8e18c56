/* Words on the picture that say how it was drawn, so that an odd one explains itself. */
#ifndef VITRINE_TEACHING_CAPTIONS_H
#define VITRINE_TEACHING_CAPTIONS_H

#include "scene/settings.h"
#include "ui/canvas.h"

const char *captions_pipeline_name(PipelineChoice pipeline, Highlight highlight);

/* The line between the two pipelines, with a name on each side. */
void captions_draw_divider(const Canvas *canvas, const Settings *settings);

/* What has been switched off, or stepped to. */
void captions_draw_omissions(const Canvas *canvas, const Settings *settings, int glass_pieces);

#endif
