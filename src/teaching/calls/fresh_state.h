/* Between these two, OpenGL is as a new program finds it, whatever the viewer has drawn before. */
#ifndef VITRINE_TEACHING_CALLS_FRESH_STATE_H
#define VITRINE_TEACHING_CALLS_FRESH_STATE_H

void fresh_state_begin(int gl_version);

/* Whatever has been pushed on the matrix stacks is popped. */
void fresh_state_end(int gl_version);

#endif
