/* The texture that a draw is made with, and its image. */
#ifndef VITRINE_TEACHING_TAP_TEXTURE_STATE_H
#define VITRINE_TEACHING_TAP_TEXTURE_STATE_H

#include "teaching/tap/context.h"

/* Fills in the snapshot's texture and the texturing of its manner, and returns what it leaves out.
 * The first texture unit must be the active one. */
OmissionSet texture_state_read(Context *context);

/* After a call that has given the bound texture another image. */
void texture_state_forget_bound(Context *context);
void texture_state_forget(Context *context, GLuint name);
void texture_state_forget_all(Context *context);

/* Makes room among the shared texels, if images that are gone take up too much of it. */
void texture_state_begin_frame(Context *context);

#endif
