#include "formats/gltf/gltf_animation.h"

#include "formats/gltf/gltf_accessor.h"

#include <stdlib.h>

enum { MOST_KEYS = 4000000 };

typedef struct Reader {
    const Gltf *gltf;
    GltfTree *tree;
    bool *carries_mesh,
        *carries_bone; /* by node: it or something below it is a rigid mesh; a skin's joint */
    ARRAY(GltfItem) samplers;
    size_t keys;
    bool leaves_some_at_rest;
} Reader;

static void find_loads(const Reader *reader)
{
    const Gltf *gltf = reader->gltf;
    for (size_t s = 0; s < gltf->lists[GLTF_SKINS].count; s++) {
        for (GltfItem each = gltf_first(gltf_member(gltf_entry(gltf, GLTF_SKINS, s), "joints"));
             each.json; each = gltf_next(each)) {
            const GltfItem bone = gltf_follow(gltf, each, GLTF_NODES);
            if (bone.json) {
                reader->carries_bone[bone.index] = true;
            }
        }
    }
    for (size_t i = reader->tree->order.count; i > 0; i--) {
        const size_t index = reader->tree->order.items[i - 1];
        const GltfNode *node = &reader->tree->nodes[index];
        const GltfItem item = gltf_entry(gltf, GLTF_NODES, index);
        reader->carries_mesh[index] |=
            node->is_shown && gltf_member(item, "mesh").json && !gltf_member(item, "skin").json;
        if (node->parent > 0) {
            reader->carries_mesh[node->parent - 1] |= reader->carries_mesh[index];
            reader->carries_bone[node->parent - 1] |= reader->carries_bone[index];
        }
    }
}

/* NULL if the channel moves nothing that we can move. What hangs on a bone stays with its skin. */
static Track *target_of(Reader *reader, GltfItem channel, TrackKind *kind, size_t *node)
{
    static const char *const PATHS[] = {"translation", "rotation", "scale", NULL};
    const GltfItem target = gltf_member(channel, "target");
    const GltfItem item = gltf_link(reader->gltf, target, "node", GLTF_NODES);
    const int path = words_find(PATHS, span_of(gltf_text(target, "path")));
    if (!item.json || path < 0 || reader->carries_bone[item.index]) {
        reader->leaves_some_at_rest = true;
        return NULL;
    }
    *kind = (TrackKind)path;
    *node = item.index;
    return reader->carries_mesh[item.index] ? &reader->tree->nodes[item.index].tracks[path] : NULL;
}

static bool take_vector(const Accessor *values, size_t index, size_t size, double *out)
{
    bool is_sane = true;
    for (size_t c = 0; c < size; c++) {
        out[c] = accessor_value(values, index, c);
        is_sane &= fabs(out[c]) <= LIMIT_COORDINATE;
    }
    return is_sane;
}

/* Keys that are out of order, or no numbers, are passed over. */
static void take_keys(const Accessor *times, const Accessor *values, size_t size, Track *track)
{
    const bool is_cubic = track->interpolation == INTERPOLATE_CUBIC;
    for (size_t i = 0; i < times->count; i++) {
        KeyFrame key = {.seconds = accessor_value(times, i, 0)};
        const double last = track->keys.count > 0 ? track->keys.items[track->keys.count - 1].seconds
                                                  : -LIMIT_COORDINATE;
        if (key.seconds >= last && key.seconds <= LIMIT_COORDINATE &&
            take_vector(values, is_cubic ? 3 * i + 1 : i, size, key.value) &&
            (!is_cubic || (take_vector(values, 3 * i, size, key.slopes[0]) &&
                           take_vector(values, 3 * i + 2, size, key.slopes[1])))) {
            track->keys.items[track->keys.count++] = key;
        }
    }
}

static bool read_track(Reader *reader, GltfItem sampler, TrackKind kind, Track *track)
{
    static const char *const METHODS[] = {"LINEAR", "STEP", "CUBICSPLINE", NULL};
    const Gltf *gltf = reader->gltf;
    const size_t size = kind == TRACK_TURN ? 4 : 3;
    Accessor times = {0};
    Accessor values = {0};
    track->interpolation = (Interpolation)int_max(
        words_find(METHODS, span_of(gltf_text(sampler, "interpolation"))), 0);
    const bool is_read =
        accessor_open(gltf, gltf_link(gltf, sampler, "input", GLTF_ACCESSORS), 1, &times) &&
        accessor_open(gltf, gltf_link(gltf, sampler, "output", GLTF_ACCESSORS), size, &values) &&
        (values.count / (track->interpolation == INTERPOLATE_CUBIC ? 3 : 1) >= times.count ||
         gltf_error(gltf, sampler, "a sampler has fewer values than times")) &&
        ((reader->keys += times.count) <= MOST_KEYS ||
         gltf_error(gltf, sampler, "more than the limit of %d keys", MOST_KEYS)) &&
        (ARRAY_RESERVE(&track->keys, times.count) || draft_out_of_memory(gltf->draft));
    if (is_read) {
        take_keys(&times, &values, size, track);
    }
    accessor_close(&times);
    accessor_close(&values);
    return is_read;
}

static bool moves_what_moves_already(Reader *reader, GltfItem animation)
{
    bool does = false;
    for (GltfItem channel = gltf_first(gltf_member(animation, "channels")); channel.json;
         channel = gltf_next(channel)) {
        TrackKind kind = TRACK_OFFSET;
        size_t node = 0;
        const Track *track = target_of(reader, channel, &kind, &node);
        does |= track && track->keys.count > 0;
    }
    return does;
}

static bool read_animation(Reader *reader, GltfItem animation)
{
    const Gltf *gltf = reader->gltf;
    reader->samplers.count = 0;
    for (GltfItem each = gltf_first(gltf_member(animation, "samplers")); each.json;
         each = gltf_next(each)) {
        if (!ARRAY_PUSH(&reader->samplers, each)) {
            return draft_out_of_memory(gltf->draft);
        }
    }
    for (GltfItem channel = gltf_first(gltf_member(animation, "channels")); channel.json;
         channel = gltf_next(channel)) {
        TrackKind kind = TRACK_OFFSET;
        size_t node = 0;
        Track *track = target_of(reader, channel, &kind, &node);
        const size_t sampler = gltf_size(gltf, channel, "sampler", SIZE_MAX);
        if (!track || track->keys.count > 0) {
            continue;
        }
        if (sampler >= reader->samplers.count) {
            return gltf_error(gltf, animation, "a channel's 'sampler' is not one of its %zu",
                              reader->samplers.count);
        }
        if (!read_track(reader, reader->samplers.items[sampler], kind, track)) {
            return false;
        }
        if (track->keys.count > 0) {
            Linkage *linkage = &gltf->draft->linkage;
            reader->tree->nodes[node].is_animated = true;
            linkage->seconds =
                fmax(linkage->seconds, track->keys.items[track->keys.count - 1].seconds);
        }
    }
    return gltf_is_sound(gltf);
}

bool gltf_read_animations(const Gltf *gltf, GltfTree *tree)
{
    Reader reader = {.gltf = gltf,
                     .tree = tree,
                     .carries_mesh = array_allocate(tree->count, sizeof(bool)),
                     .carries_bone = array_allocate(tree->count, sizeof(bool))};
    bool going = reader.carries_mesh && reader.carries_bone;
    if (going) {
        find_loads(&reader);
    } else {
        draft_out_of_memory(gltf->draft);
    }
    for (size_t i = 0; going && i < gltf->lists[GLTF_ANIMATIONS].count; i++) {
        const GltfItem animation = gltf_entry(gltf, GLTF_ANIMATIONS, i);
        going = moves_what_moves_already(&reader, animation) || read_animation(&reader, animation);
    }
    if (going && reader.leaves_some_at_rest) {
        report_warning(gltf->draft->report, (Place){gltf->draft->path, 0},
                       "skinned and morph animation is not played; that stays at rest");
    }
    free(reader.carries_mesh);
    free(reader.carries_bone);
    free(reader.samplers.items);
    return going && gltf_is_sound(gltf);
}
