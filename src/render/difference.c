#include "render/difference.h"

#include <stdlib.h>

void difference_draw(const Frame *frame, Rect region,
                     void (*draw)(const Frame *frame, bool shaders))
{
    const size_t size = (size_t)region.width * (size_t)region.height * 3;
    GLubyte *pixels = array_allocate(size, 2);
    if (!pixels) {
        report_out_of_memory(frame->report, NOWHERE);
        return;
    }
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (size_t shaders = 0; shaders < 2; shaders++) {
        draw(frame, shaders);
        glReadPixels(region.x, region.y, region.width, region.height, GL_RGB, GL_UNSIGNED_BYTE,
                     pixels + shaders * size);
    }
    for (size_t i = 0; i < size; i++) {
        pixels[i] =
            (GLubyte)int_min(abs(pixels[i] - pixels[size + i]) * DIFFERENCE_GAIN, UINT8_MAX);
    }
    glDisable(GL_DEPTH_TEST);
    glWindowPos2i(region.x, region.y);
    glDrawPixels(region.width, region.height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    glEnable(GL_DEPTH_TEST);
    free(pixels);
}
