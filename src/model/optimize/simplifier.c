#include "model/optimize/simplifier.h"

#ifdef MESHOPT_LIBRARY
#include <meshoptimizer.h>
#endif

#if defined(MESHOPT_LIBRARY) && MESHOPTIMIZER_VERSION >= 180

#include "base/core/array.h"
#include "base/system/library.h"

#include <stdlib.h>

/* Version 0.25 put a list of locked vertices among the arguments. */
#if MESHOPTIMIZER_VERSION >= 250
#define LOCKS(argument) argument,
#else
#define LOCKS(argument)
#endif

typedef struct Meshopt {
    size_t (*simplify)(unsigned *, const unsigned *, size_t, const float *, size_t, size_t, size_t,
                       float, unsigned, float *);
    size_t (*sloppy)(unsigned *, const unsigned *, size_t, const float *, size_t, size_t,
                     LOCKS(const unsigned char *) size_t, float, float *);
    float (*scale)(const float *, size_t, size_t);
} Meshopt;

static bool bind(Meshopt *meshopt)
{
    const LibraryFunction functions[] = {LIBRARY_FUNCTION(meshopt->simplify, meshopt_simplify),
                                         LIBRARY_FUNCTION(meshopt->sloppy, meshopt_simplifySloppy),
                                         LIBRARY_FUNCTION(meshopt->scale, meshopt_simplifyScale)};
    return library_bind(MESHOPT_LIBRARY, functions, COUNT_OF(functions));
}

/* The library ends the program if it runs out, so this asks beforehand for more than it takes. */
static bool has_room(size_t bytes)
{
    void *volatile trial = malloc(bytes + 1);
    const bool has_it = trial != NULL;
    free(trial);
    return has_it;
}

bool simplifier_is_present(void)
{
    Meshopt meshopt;
    return bind(&meshopt);
}

bool simplify_finely(Simplification *job)
{
    Meshopt meshopt;
    if (!bind(&meshopt) || !has_room(256 * job->vertex_count + 64 * job->index_count)) {
        return false;
    }
    const float scale =
        meshopt.scale(job->positions->raw, job->vertex_count, job->stride) + FLT_MIN;
    job->kept_count = meshopt.simplify(
        job->kept, job->indices, job->index_count, job->positions->raw, job->vertex_count,
        job->stride, job->wanted_count, fminf(job->most_error / scale, 1),
        job->keeps_border ? meshopt_SimplifyLockBorder : 0, &job->error);
    job->error *= scale;
    return true;
}

bool simplify_roughly(Simplification *job)
{
    Meshopt meshopt;
    if (!bind(&meshopt) || !has_room(48 * job->vertex_count + 64 * job->wanted_count)) {
        return false;
    }
    job->kept_count =
        meshopt.sloppy(job->kept, job->indices, job->index_count, job->positions->raw,
                       job->vertex_count, job->stride, LOCKS(NULL) job->wanted_count, 1, NULL);
    job->error = INFINITY;
    return true;
}

#else

bool simplifier_is_present(void)
{
    return false;
}

bool simplify_finely(Simplification *job)
{
    (void)job;
    return false;
}

bool simplify_roughly(Simplification *job)
{
    return simplify_finely(job);
}

#endif
