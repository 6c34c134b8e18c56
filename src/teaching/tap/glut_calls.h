/* Where the program meets GLUT's main loop. */
#ifndef VITRINE_TEACHING_TAP_GLUT_CALLS_H
#define VITRINE_TEACHING_TAP_GLUT_CALLS_H

/* For whoever sees that loop come round. */
void glut_calls_rest(void);

#endif
