#include "model/up_axis.h"

const char *const UP_AXIS_NAMES[] = {"auto", "y", "z", NULL};

const char *up_evidence_phrase(UpEvidence evidence)
{
    static const char *const PHRASES[] = {"usual in this format", "it has a flat base",
                                          "it is in a survey's coordinates",
                                          "usual for its exporter", "as asked"};
    return PHRASES[evidence];
}

UpTurn up_axis_turn(UpAxis axis)
{
    return (UpTurn){vec3_of(1, 0, 0), axis == UP_Z ? -90.0F : 0.0F};
}

Precise3 up_axis_apply(UpAxis axis, Precise3 point)
{
    const UpTurn turn = up_axis_turn(axis);
    const mat4s matrix = transform_rotation(turn.degrees, turn.about);
    Precise3 turned = {{0}};
    for (int i = 0; i < 3; i++) {
        turned =
            precise_add(turned, precise_scale(vec3_widen(glms_vec3(matrix.col[i])), point.raw[i]));
    }
    return turned;
}
