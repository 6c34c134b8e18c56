#include "model/mesh/up_axis.h"

const char *const UP_AXIS_NAMES[] = {"auto", "x", "y", "z", "-x", "-y", "-z", NULL};

UpAxis up_axis_next(UpAxis axis)
{
    static const UpAxis NEXT[] = {
        [UP_AUTO] = UP_Y,    [UP_Y] = UP_MINUS_Y, [UP_MINUS_Y] = UP_Z, [UP_Z] = UP_MINUS_Z,
        [UP_MINUS_Z] = UP_X, [UP_X] = UP_MINUS_X, [UP_MINUS_X] = UP_Y};
    return NEXT[axis];
}

const char *up_evidence_phrase(UpEvidence evidence)
{
    static const char *const PHRASES[] = {"usual in this format",
                                          "it has a flat base",
                                          "it is in a survey's coordinates",
                                          "usual for its exporter",
                                          "fixed in this format",
                                          "the file says so",
                                          "as asked"};
    return PHRASES[evidence];
}

UpTurn up_axis_turn(UpAxis axis)
{
    static const float DEGREES[] = {
        [UP_X] = 90, [UP_Z] = -90, [UP_MINUS_X] = -90, [UP_MINUS_Y] = 180, [UP_MINUS_Z] = 90};
    return (UpTurn){axis == UP_X || axis == UP_MINUS_X ? vec3_of(0, 0, 1) : vec3_of(1, 0, 0),
                    DEGREES[axis]};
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
