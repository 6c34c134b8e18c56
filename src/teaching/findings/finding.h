/* One mistake in a program, put in words. */
#ifndef VITRINE_TEACHING_FINDINGS_FINDING_H
#define VITRINE_TEACHING_FINDINGS_FINDING_H

#include "teaching/record/recording.h"

typedef enum FindingKind {
    FINDING_SHADER_ERROR,
    FINDING_NEAR_PLANE,
    FINDING_MATRIX_STACK,
    FINDING_NOT_SWAPPED,
    FINDING_CLIPPED,
    FINDING_DEPTH_NOT_CLEARED,
    FINDING_GL_ERROR,
    FINDING_CULLED,
    FINDING_NO_LIGHT,
    FINDING_NO_DEPTH_TEST,
    FINDING_TEXTURE_INCOMPLETE,
    FINDING_TEXTURE_OFF,
    FINDING_COLOR_IGNORED,
    FINDING_NORMALS_MISSING,
    FINDING_NORMALS_SCALED,
    FINDING_BLEND_OFF,
    FINDING_KINDS
} FindingKind;

typedef struct Finding {
    FindingKind kind;
    Site site;
    size_t draw; /* that shows it, or SIZE_MAX */

    /* It goes on after "On line 12, ", and ends with what mends it and no full stop. */
    char words[720];
} Finding;

enum { MOST_FINDINGS = 12 };

/* In the order of their kinds, which has first those that hide the most. Starts zeroed. */
typedef struct Findings {
    Finding items[MOST_FINDINGS];
    size_t count;
} Findings;

/* Does nothing if there is one of that kind at that site already, or no room. */
void findings_add(Findings *findings, FindingKind kind, Site site, const char *format, ...)
    PRINTF_LIKE(4, 5);
void findings_add_at(Findings *findings, FindingKind kind, const Shape *shape, const char *format,
                     ...) PRINTF_LIKE(4, 5);

bool findings_have(const Findings *findings, FindingKind kind);

/* As --json has it, such as "no-light". */
const char *finding_id(FindingKind kind);

/* The number of the lesson that explains it. */
int finding_lesson(FindingKind kind);

#endif
