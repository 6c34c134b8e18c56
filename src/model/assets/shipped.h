/* The shaders, models and textures that come with the program. */
#ifndef VITRINE_MODEL_ASSETS_SHIPPED_H
#define VITRINE_MODEL_ASSETS_SHIPPED_H

#include "base/core/bytes.h"
#include "base/core/path.h"
#include "base/core/report.h"

typedef struct Shipped {
    bool found;
    Path root;
} Shipped;

/* They are found from the program's own place, so that an installation can be moved whole. */
Shipped shipped_locate(const char *invoked_as);

/* `name` is from the folder that holds shaders_glsl120. */
bool shipped_path(const Shipped *shipped, const char *name, Path *path, Report *report);

/* The same file's text, as UTF-8, for the caller to free. */
bool shipped_read_text(const Shipped *shipped, const char *name, Path *path, Bytes *text,
                       Report *report);

/* The names of the scenes in models/, ending in NULL. */
extern const char *const WORLDS[];

bool shipped_world(const Shipped *shipped, int index, Path *path, Report *report);

bool shipped_lesson(const Shipped *shipped, int number, Path *path, Report *report);

bool shipped_shaders(const Shipped *shipped, Path *folder, Report *report);

#endif
