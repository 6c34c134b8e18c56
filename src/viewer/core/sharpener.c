#include "viewer/core/sharpener.h"

#include "base/system/memory.h"
#include "base/system/thread.h"
#include "model/assets/images.h"
#include "scene/core/atlases.h"
#include "scene/core/texel_need.h"
#include "viewer/core/photo_budget.h"

#include <stdlib.h>

enum { MOST_AT_ONCE = 16 };

typedef struct Photo {
    Image *image;
    int finest; /* that is worth decoding, or that has not failed; in halvings */
    bool is_broken;
} Photo;

typedef struct Task {
    size_t photo;
    int halvings;
    Image *copy;
    char why[192];
} Task;

struct Sharpener {
    Scene *scene;
    Renderer *renderer;
    double budget;
    Photo *photos;
    PhotoShare *shares;
    size_t count;
    float *needs; /* by Image.id */

    Task tasks[MOST_AT_ONCE];
    size_t task_count;
    Thread *thread;
    atomic_bool cancelled, is_done;
};

static Rect size_at(const Original *original, int halvings)
{
    return (Rect){0, 0, image_reduced_side(original->width, halvings),
                  image_reduced_side(original->height, halvings)};
}

/* Picking needs a rough idea of its colours and holes. */
static void keep_little(Image *image)
{
    image_reduce(image,
                 photo_halvings_to(&(Original){.width = image->width, .height = image->height},
                                   PHOTO_KEPT_SIDE));
}

static void add_photo(Sharpener *sharpener, Image *image)
{
    const Plan *plan = &sharpener->renderer->plan;
    const Original *original = image->original;
    const Rect on_card = sharpener->renderer->textures.sizes[image->id];
    const double held_bytes = textures_bytes_for(image, on_card, plan);
    Photo photo = {.image = image};
    PhotoShare *share = &sharpener->shares[sharpener->count];
    for (int halvings = 0; halvings < PHOTO_SIZES; halvings++) {
        share->bytes[halvings] = textures_bytes_for(image, size_at(original, halvings), plan);
        photo.finest = share->bytes[halvings] == share->bytes[0] ? halvings : photo.finest;
        share->held =
            halvings == 0 || share->bytes[halvings] >= held_bytes ? halvings : share->held;
    }
    sharpener->budget += held_bytes;
    sharpener->photos[sharpener->count++] = photo;
    keep_little(image);
}

Sharpener *sharpener_create(Scene *scene, Renderer *renderer)
{
    /* Drivers keep a copy in main memory, and a software renderer has no other. */
    static const double MOST_BYTES = 1024.0 * MEBIBYTE;
    const Assets *assets = &scene->assets;
    size_t count = 0;
    for (size_t i = 0; i < assets->images.count; i++) {
        count += assets->images.items[i]->original != NULL;
    }
    Sharpener *sharpener = count > 0 ? calloc(1, sizeof *sharpener) : NULL;
    if (!sharpener) {
        return NULL;
    }
    sharpener->scene = scene;
    sharpener->renderer = renderer;
    sharpener->photos = array_allocate(count, sizeof(Photo));
    sharpener->shares = array_allocate(count, sizeof(PhotoShare));
    sharpener->needs = array_allocate(assets->images.count, sizeof(float));
    if (!sharpener->photos || !sharpener->shares || !sharpener->needs) {
        sharpener_release(sharpener);
        return NULL;
    }
    sharpener->budget = textures_budget(&renderer->plan) - renderer->textures.bytes;
    for (size_t i = 0; i < assets->images.count; i++) {
        if (assets->images.items[i]->original) {
            add_photo(sharpener, assets->images.items[i]);
        }
    }
    sharpener->budget = fmin(sharpener->budget, fmin(memory_size() / 4, MOST_BYTES));
    return sharpener;
}

/* The smallest copy that has a texel for each pixel. One out of view may still tint a shadow. */
static int halvings_for(const Photo *photo, float pixels)
{
    const Original *original = photo->image->original;
    int halvings = int_max(photo_halvings_to(original, PHOTO_KEPT_SIDE), photo->finest);
    while (halvings > photo->finest &&
           (float)image_reduced_side(int_min(original->width, original->height), halvings) <
               pixels) {
        halvings--;
    }
    return halvings;
}

static void decode(void *context, size_t number)
{
    Sharpener *sharpener = context;
    Task *task = &sharpener->tasks[number];
    const Image *image = sharpener->photos[task->photo].image;
    const char *why = "";
    task->copy = assets_decode_photo(image, task->halvings, &sharpener->cancelled, &why);
    snprintf(task->why, sizeof task->why, "%s", why);
    if (task->copy && !sharpener->cancelled) {
        scene_pad_copy(sharpener->scene, image, task->copy);
    }
}

static void decode_all(void *context)
{
    Sharpener *sharpener = context;
    thread_share(decode, sharpener, sharpener->task_count);
    sharpener->is_done = true;
}

/* Those that shrink make room, so they come first; and then those that are farthest from their due.
 * Returns the count if none has to change. */
static size_t most_urgent(const Sharpener *sharpener)
{
    size_t best = sharpener->count;
    int greatest = 0;
    for (size_t i = 0; i < sharpener->count; i++) {
        const PhotoShare *share = &sharpener->shares[i];
        const int urgency =
            share->granted > share->held ? PHOTO_SIZES : share->held - share->granted;
        if (urgency > greatest && !sharpener->photos[i].is_broken) {
            best = i;
            greatest = urgency;
        }
    }
    return best;
}

static void list_tasks(Sharpener *sharpener)
{
    double room = fmin(memory_size() / 4, 512.0 * MEBIBYTE);
    for (size_t i = 0; sharpener->task_count < size_min(thread_core_count(), MOST_AT_ONCE) &&
                       (i = most_urgent(sharpener)) < sharpener->count;) {
        PhotoShare *share = &sharpener->shares[i];
        room -= photo_decoding_bytes(sharpener->photos[i].image->original, share->granted);
        if (room < 0 && sharpener->task_count > 0) {
            return;
        }
        sharpener->tasks[sharpener->task_count++] = (Task){.photo = i, .halvings = share->granted};
        share->granted = share->held;
    }
}

void sharpener_start(Sharpener *sharpener, const Pose *pose, const Viewport *viewport)
{
    if (!sharpener || sharpener_is_busy(sharpener)) {
        return;
    }
    texel_need_find(pose, viewport, sharpener->needs);
    for (size_t i = 0; i < sharpener->count; i++) {
        const Photo *photo = &sharpener->photos[i];
        PhotoShare *share = &sharpener->shares[i];
        share->needed = photo->is_broken ? share->held
                                         : halvings_for(photo, sharpener->needs[photo->image->id]);
    }
    photo_budget_share(sharpener->shares, sharpener->count, sharpener->budget);
    list_tasks(sharpener);
    if (sharpener_is_busy(sharpener)) {
        sharpener->cancelled = sharpener->is_done = false;
        sharpener->thread = thread_start(decode_all, sharpener);
    }
}

bool sharpener_is_busy(const Sharpener *sharpener)
{
    return sharpener && sharpener->task_count > 0;
}

static void deliver(Sharpener *sharpener, const Task *task, Report *report)
{
    Renderer *renderer = sharpener->renderer;
    Photo *photo = &sharpener->photos[task->photo];
    PhotoShare *share = &sharpener->shares[task->photo];
    const bool may_shrink =
        task->halvings < photo_halvings_to(photo->image->original, PHOTO_KEPT_SIDE);
    if (!task->copy) {
        report_warning(report, NOWHERE, "cannot use the image '%s': %s", photo->image->path,
                       task->why);
        photo->is_broken = true;
        return;
    }
    task->copy->is_sharp = photo->image->is_sharp;
    if (textures_replace(&renderer->textures, photo->image, task->copy, &renderer->plan)) {
        share->held = task->halvings;
        image_swap_pixels(photo->image, task->copy);
        photo->image->original->is_blank = false;
        keep_little(photo->image);
    } else {
        report_warning(report, NOWHERE, "out of graphics memory; '%s' is reduced",
                       photo->image->path);
        share->held = PHOTO_SIZES - 1;
        photo->finest = task->halvings + may_shrink;
        photo->is_broken = !may_shrink;
    }
}

static void drop_tasks(Sharpener *sharpener)
{
    for (size_t i = 0; i < sharpener->task_count; i++) {
        image_release(sharpener->tasks[i].copy);
    }
    sharpener->task_count = 0;
    sharpener->thread = NULL;
}

bool sharpener_deliver(Sharpener *sharpener, bool waits, Report *report)
{
    if (!sharpener_is_busy(sharpener) || (!waits && !sharpener->is_done)) {
        return false;
    }
    thread_finish(sharpener->thread);
    for (size_t i = 0; i < sharpener->task_count; i++) {
        deliver(sharpener, &sharpener->tasks[i], report);
    }
    drop_tasks(sharpener);
    /* Holes and tints are in the depth maps. */
    renderer_forget_pose(sharpener->renderer);
    return true;
}

void sharpener_hold_pixels(Sharpener *sharpener, bool is_on)
{
    for (size_t i = 0; sharpener && i < sharpener->count; i++) {
        const Textures *textures = &sharpener->renderer->textures;
        Image *image = sharpener->photos[i].image;
        Image *copy = is_on && image->width != textures->sizes[image->id].width
                          ? textures_read_back(textures, image)
                          : NULL;
        if (copy) {
            image_swap_pixels(image, copy);
        } else if (!is_on) {
            keep_little(image);
        }
        image_release(copy);
    }
}

void sharpener_cancel(Sharpener *sharpener)
{
    if (sharpener_is_busy(sharpener)) {
        sharpener->cancelled = true;
        thread_finish(sharpener->thread);
        drop_tasks(sharpener);
    }
}

void sharpener_release(Sharpener *sharpener)
{
    if (sharpener) {
        sharpener_cancel(sharpener);
        free(sharpener->photos);
        free(sharpener->shares);
        free(sharpener->needs);
        free(sharpener);
    }
}
