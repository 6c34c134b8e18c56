#include "scene/core/level_job.h"

#include "base/system/thread.h"
#include "model/optimize/fine_levels.h"
#include "model/optimize/rough_level.h"
#include "model/optimize/simplifier.h"
#include "scene/core/optimizations.h"

#include <stdlib.h>

/* For the whole preview; and the least for one mesh, in all its places and in each. */
enum { PREVIEW_TRIANGLES = 40000, FEWEST_IN_ALL = 1000, FEWEST_IN_EACH = 24 };

/* In all of a mesh's places. With fewer, its levels are for previews only: each change of level
 * costs a depth pass. */
enum { FEWEST_WORTH_CHANGING = 60000 };

enum { FEWEST_FOR_ROUGH_LEVEL = 300000 };

typedef struct Order {
    size_t share; /* of a preview's triangles; 0 if the mesh needs no levels */
    bool is_for_previews_only;
    LevelList levels;
} Order;

struct LevelJob {
    const Scene *scene;
    size_t workers;
    Order *orders; /* by mesh */
    Thread *thread;
    atomic_bool cancelled, is_done;
};

static size_t triangles_in(const Mesh *mesh)
{
    return mesh_primitive_count(mesh, PRIMITIVE_TRIANGLES);
}

/* NULL if no mesh needs levels, or memory runs out. */
static Order *list_orders(const Scene *scene)
{
    double *uses = array_allocate(scene->meshes.count, sizeof *uses);
    Order *orders = uses ? array_allocate(scene->meshes.count, sizeof *orders) : NULL;
    double placed = 1;
    bool has_any = false;
    for (size_t o = 0; orders && o < scene->objects.count; o++) {
        uses[scene->objects.items[o].mesh]++;
    }
    for (size_t m = 0; orders && m < scene->meshes.count; m++) {
        placed += uses[m] * (double)triangles_in(scene->meshes.items[m]);
    }
    for (size_t m = 0; orders && m < scene->meshes.count; m++) {
        const double triangles = (double)triangles_in(scene->meshes.items[m]);
        const double fewest = fmax(FEWEST_IN_ALL / fmax(uses[m], 1), FEWEST_IN_EACH);
        const double share = fmax(PREVIEW_TRIANGLES * triangles / placed, fewest);
        const bool is_small = uses[m] * triangles < FEWEST_WORTH_CHANGING;
        if (!scene->meshes.items[m]->has_all_levels && triangles > (is_small ? 3 : 1.5) * share) {
            orders[m] = (Order){.share = (size_t)share, .is_for_previews_only = is_small};
            has_any = true;
        }
    }
    free(uses);
    if (!has_any || !simplifier_is_present()) {
        free(orders);
        return NULL;
    }
    return orders;
}

static bool add_rough_level(LevelList *levels, const Mesh *from, size_t share)
{
    const Level rough = {rough_level_create(from, share), INFINITY};
    const bool is_added = rough.mesh && ARRAY_PUSH(levels, rough);
    mesh_release(is_added ? NULL : rough.mesh);
    return is_added;
}

void scene_add_rough_levels(Scene *scene)
{
    Order *orders = list_orders(scene);
    for (size_t m = 0; orders && m < scene->meshes.count; m++) {
        Mesh *mesh = scene->meshes.items[m];
        if (orders[m].share > 0 && mesh->levels.count == 0 &&
            triangles_in(mesh) >= FEWEST_FOR_ROUGH_LEVEL &&
            add_rough_level(&mesh->levels, mesh, orders[m].share)) {
            mesh->preview_level = 1;
        }
    }
    free(orders);
}

static void add_clusters(const Scene *scene, const Mesh *whole, Mesh *level)
{
    const Freedom freedom = scene_freedom_of(scene, level);
    for (size_t p = 0; p < level->parts.count; p++) {
        MeshPart *part = &level->parts.items[p];
        if (whole->parts.items[p].clusters &&
            part->index_count / 3 >= FEWEST_CLUSTERED_TRIANGLES / 2) {
            part->clusters = clusters_create(level, part, freedom);
        }
    }
}

static void fill_order(const LevelJob *job, const Mesh *mesh, Order *order)
{
    /* A large mesh goes on below its share, for when it is far away. */
    const size_t fewest =
        order->is_for_previews_only ? order->share : size_min(order->share, FEWEST_IN_ALL);
    LevelList *levels = &order->levels;
    fine_levels_add(mesh, (LevelRequest){fewest, job->workers, &job->cancelled}, levels);
    for (size_t i = 0; i < levels->count && !job->cancelled; i++) {
        add_clusters(job->scene, mesh, levels->items[i].mesh);
        levels->items[i].error = order->is_for_previews_only ? INFINITY : levels->items[i].error;
    }
    /* Seams can keep the fine ones from getting there. */
    const Mesh *last = levels->count > 0 ? levels->items[levels->count - 1].mesh : mesh;
    if (triangles_in(last) > 2 * order->share && mesh->preview_level == 0 && !job->cancelled) {
        add_rough_level(levels, last, order->share);
    }
}

static void fill_orders(void *context)
{
    LevelJob *job = context;
    for (size_t m = 0; m < job->scene->meshes.count && !job->cancelled; m++) {
        if (job->orders[m].share > 0) {
            fill_order(job, job->scene->meshes.items[m], &job->orders[m]);
        }
    }
    job->is_done = true;
}

LevelJob *level_job_start(const Scene *scene, bool is_waited_for)
{
    Order *orders = list_orders(scene);
    LevelJob *job = orders ? calloc(1, sizeof *job) : NULL;
    if (!job) {
        free(orders);
        return NULL;
    }
    job->scene = scene;
    job->orders = orders;
    job->workers = thread_core_count() - (!is_waited_for && thread_core_count() > 1);
    job->thread = thread_start(fill_orders, job);
    return job;
}

bool level_job_is_done(const LevelJob *job)
{
    return job->is_done;
}

static void hand_over(Order *order, Mesh *mesh)
{
    const size_t first = mesh->levels.count + 1;
    if (order->levels.count > 0 &&
        ARRAY_APPEND(&mesh->levels, order->levels.items, order->levels.count)) {
        order->levels.count = 0;
    }
    size_t level = first;
    while (level < mesh->levels.count &&
           triangles_in(mesh_level(mesh, level)) > order->share + order->share / 4) {
        level++;
    }
    if (level <= mesh->levels.count &&
        (mesh->preview_level == 0 || triangles_in(mesh_level(mesh, level)) <= 2 * order->share)) {
        mesh->preview_level = level;
    }
    mesh->has_all_levels = true;
}

static void release(LevelJob *job)
{
    for (size_t m = 0; m < job->scene->meshes.count; m++) {
        levels_release(&job->orders[m].levels);
    }
    free(job->orders);
    free(job);
}

void level_job_finish(LevelJob *job, Scene *scene)
{
    if (job) {
        thread_finish(job->thread);
        for (size_t m = 0; m < scene->meshes.count; m++) {
            hand_over(&job->orders[m], scene->meshes.items[m]);
        }
        release(job);
    }
}

void level_job_cancel(LevelJob *job)
{
    if (job) {
        job->cancelled = true;
        thread_finish(job->thread);
        release(job);
    }
}
