#include "model/mesh/linkage.h"

#include <stdlib.h>

/* Along the shorter arc, at an even pace. */
static void turn_between(const double *from, const double *to, double share, double *out)
{
    double cosine = 0;
    for (size_t i = 0; i < 4; i++) {
        cosine += from[i] * to[i];
    }
    const double angle = acos(fmin(fabs(cosine), 1));
    const bool is_tiny = angle < 1e-4;
    const double of_first = is_tiny ? 1 - share : sin((1 - share) * angle);
    const double of_second = copysign(is_tiny ? share : sin(share * angle), cosine);
    for (size_t i = 0; i < 4; i++) {
        out[i] = of_first * from[i] + of_second * to[i];
    }
}

static void interpolate(const Track *track, TrackKind kind, const KeyFrame *key, double seconds,
                        double *out)
{
    const KeyFrame *next = key + 1;
    const double span = next->seconds - key->seconds;
    const double t = (seconds - key->seconds) / span;
    if (track->interpolation == INTERPOLATE_LINEAR && kind == TRACK_TURN) {
        turn_between(key->value, next->value, t, out);
        return;
    }
    const bool is_cubic = track->interpolation == INTERPOLATE_CUBIC;
    for (size_t i = 0; i < 4; i++) {
        const double bend =
            span * t * (1 - t) * ((1 - t) * key->slopes[1][i] - t * next->slopes[0][i]);
        out[i] = key->value[i] +
                 (next->value[i] - key->value[i]) * (is_cubic ? t * t * (3 - 2 * t) : t) +
                 (is_cubic ? bend : 0);
    }
}

static void sample(const Track *track, TrackKind kind, double seconds, double out[4])
{
    const KeyFrame *keys = track->keys.items;
    size_t low = 0;
    for (size_t high = track->keys.count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(keys[middle].seconds <= seconds ? &low : &high) = middle;
    }
    if (low + 1 < track->keys.count && seconds > keys[low].seconds &&
        track->interpolation != INTERPOLATE_STEP) {
        interpolate(track, kind, &keys[low], seconds, out);
    } else {
        memcpy(out, track->keys.count > 0 ? keys[low].value : track->rest, sizeof track->rest);
    }
}

static Affine base_from_joint(const Joint *joint, double seconds)
{
    /* Things are hidden by a scale of 0, but lighting and culling need an inverse. */
    static const double LEAST_SCALE = 1e-5;
    double values[TRACK_KINDS][4];
    for (TrackKind kind = 0; kind < TRACK_KINDS; kind++) {
        sample(&joint->tracks[kind], kind, seconds, values[kind]);
    }
    for (size_t i = 0; i < 3; i++) {
        const double least = LEAST_SCALE * fabs(joint->tracks[TRACK_SCALE].rest[i]);
        values[TRACK_SCALE][i] =
            fabs(values[TRACK_SCALE][i]) < least ? least : values[TRACK_SCALE][i];
    }
    return affine_from_parts(values[TRACK_OFFSET], values[TRACK_TURN], values[TRACK_SCALE]);
}

void linkage_pose(const Linkage *linkage, double seconds, Affine *motions)
{
    /* Its last moment shows its end, rather than its start again. */
    if (linkage->seconds > 0 && (seconds < 0 || seconds > linkage->seconds)) {
        seconds -= linkage->seconds * floor(seconds / linkage->seconds);
    }
    for (size_t j = 0; j < linkage->joints.count; j++) {
        const Joint *joint = &linkage->joints.items[j];
        motions[j] = affine_multiply(joint->parent_from_base, base_from_joint(joint, seconds));
        if (joint->parent > 0) {
            motions[j] = affine_multiply(motions[joint->parent - 1], motions[j]);
        }
    }
    for (size_t j = 0; j < linkage->joints.count; j++) {
        motions[j] = affine_multiply(motions[j], linkage->joints.items[j].joint_from_file);
    }
}

void linkage_release(Linkage *linkage)
{
    for (size_t j = 0; j < linkage->joints.count; j++) {
        for (TrackKind kind = 0; kind < TRACK_KINDS; kind++) {
            free(linkage->joints.items[j].tracks[kind].keys.items);
        }
    }
    free(linkage->joints.items);
    *linkage = (Linkage){0};
}
