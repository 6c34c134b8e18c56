/* A lab's findings and draws as text, for the window and for --info alike. */
#ifndef VITRINE_TEACHING_LAB_WORDING_H
#define VITRINE_TEACHING_LAB_WORDING_H

#include "teaching/lab/lab.h"

typedef struct Words {
    char text[1024];
} Words;

/* Such as "lab3.c:40"; without a line, its function; without that, "". */
Words wording_of_place(const Lab *lab, Site site);

/* What happened, on which line, what mends it, and the lesson to read. */
Words wording_of_finding(const Lab *lab, const Finding *finding);

/* A sentence; empty if the frame has nothing that is not reproduced. */
Words wording_of_omissions(const Recording *recording);

/* The line that makes a draw, or failing that the name of its call. */
const char *wording_of_call(const Lab *lab, const DrawRecord *draw);

/* Such as "1024 triangles". */
Words wording_of_amount(const Recording *recording, size_t number);

/* The state that matters to a draw, a line for each part of it. */
Words wording_of_state(const Shape *shape);

/* Four lines. */
Words wording_of_matrix(mat4s matrix);

#endif
