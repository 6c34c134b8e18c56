/* Key-frame animation of the rigid pieces of one model. */
#ifndef VITRINE_MODEL_MESH_LINKAGE_H
#define VITRINE_MODEL_MESH_LINKAGE_H

#include "base/core/affine.h"
#include "base/core/array.h"

typedef enum TrackKind { TRACK_OFFSET, TRACK_TURN, TRACK_SCALE, TRACK_KINDS } TrackKind;
typedef enum Interpolation {
    INTERPOLATE_LINEAR,
    INTERPOLATE_STEP,
    INTERPOLATE_CUBIC
} Interpolation;

typedef struct KeyFrame {
    double seconds;
    double value[4];     /* a turn is a quaternion */
    double slopes[2][4]; /* of a cubic: arriving and leaving, a second */
} KeyFrame;

typedef struct Track {
    ARRAY(KeyFrame) keys; /* in order of time; with none, it stays at rest */
    Interpolation interpolation;
    double rest[4];
} Track;

typedef struct Joint {
    size_t parent;           /* the number of an earlier joint, counting from 1; or 0 */
    Affine parent_from_base; /* what stands still between that one and this */
    Track tracks[TRACK_KINDS];
    Affine joint_from_file; /* at rest, where the model's vertices are */
} Joint;

/* Starts zeroed. */
typedef struct Linkage {
    ARRAY(Joint) joints;
    double seconds; /* after which it starts again */
} Linkage;

/* For each joint, the transform in the file's coordinates from its rest to where it is then. */
void linkage_pose(const Linkage *linkage, double seconds, Affine *motions);

void linkage_release(Linkage *linkage);

#endif
