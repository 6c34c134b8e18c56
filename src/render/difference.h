/* How far the two pipelines' pictures are apart. */
#ifndef VITRINE_RENDER_DIFFERENCE_H
#define VITRINE_RENDER_DIFFERENCE_H

#include "render/painter.h"

/* Has `draw` fill `region` both ways, and then puts DIFFERENCE_GAIN times the difference there. */
void difference_draw(const Frame *frame, Rect region,
                     void (*draw)(const Frame *frame, bool shaders));

#endif
