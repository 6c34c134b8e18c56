/* OpenGL, by way of GLEW, and small helpers that every part of the renderer uses. */
#ifndef VITRINE_RENDER_GPU_GL_H
#define VITRINE_RENDER_GPU_GL_H

#include <GL/glew.h>

#include "base/core/geometry.h"
#include "base/core/rect.h"
#include "base/core/report.h"

void gl_set_enabled(GLenum capability, bool enabled);

/* False if that leaves nothing to draw on. */
bool gl_scissor(Rect region);

void gl_select_unit(int unit);

/* Replaces the top of one of the matrix stacks, and leaves the modelview stack selected. */
void gl_load_matrix(GLenum stack, mat4s matrix);

/* Takes any error that GL has recorded, and tells if it was that one. */
bool gl_ran_out_of_memory(void);

/* False, with an error that says what was being done, if GL has run out of memory. Any other GL
 * error is a warning: GL has skipped one call, and most of the picture is still worth having. */
bool gl_check(const char *activity, Report *report);

/* Three bytes a pixel, bottom row first. */
void gl_read_pixels(Rect region, uint8_t *pixels);

/* Cuts away what is behind the plane, or nothing if it is NULL. GL multiplies it by the modelview
 * matrix now, and keeps it in eye space. */
void gl_set_clip_plane(const vec4s *plane);

#endif
