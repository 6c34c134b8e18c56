/* Words on the picture that say how it was drawn, so that an odd one explains itself. */
#ifndef VITRINE_TEACHING_PAGE_CAPTIONS_H
#define VITRINE_TEACHING_PAGE_CAPTIONS_H

#include "render/pipelines/shader_pair.h"
#include "scene/core/settings.h"
#include "viewer/ui/canvas.h"

typedef struct Caption {
    char text[96];
} Caption;

/* `pair` stands in for our own shaders if it has been built. */
Caption captions_pipeline_name(PipelineChoice pipeline, Highlight highlight,
                               const ShaderPair *pair);

/* The line between the two pipelines, with a name on each side. If there is just one, its name
 * only if it `names_one`. */
void captions_draw_pipelines(const Canvas *canvas, const Settings *settings, const ShaderPair *pair,
                             bool names_one);

/* What has been switched off, or stepped to. */
void captions_draw_omissions(const Canvas *canvas, const Settings *settings, int glass_pieces);

#endif
