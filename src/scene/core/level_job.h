/* Gives a scene's large meshes their levels of detail. A mesh for which there is no memory, or no
 * simplifier, does without. */
#ifndef VITRINE_SCENE_CORE_LEVEL_JOB_H
#define VITRINE_SCENE_CORE_LEVEL_JOB_H

#include "scene/core/scene.h"

typedef struct LevelJob LevelJob;

/* At once, for the meshes that are too large to show at all until they have a level for previews.
 */
void scene_add_rough_levels(Scene *scene);

/* Starts on the others, on other threads. Until it has been finished or cancelled, the scene's
 * meshes and objects must not change. NULL if there is nothing to do. A job that nobody waits for
 * leaves a core free. */
LevelJob *level_job_start(const Scene *scene, bool is_waited_for);

bool level_job_is_done(const LevelJob *job);

/* Both free the job, which may be NULL. The first waits for it, and hands its levels over. */
void level_job_finish(LevelJob *job, Scene *scene);
void level_job_cancel(LevelJob *job);

#endif
