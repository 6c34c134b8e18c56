/* How this system spells paths. A forward slash parts folders on all of them. */
#ifndef VITRINE_BASE_CORE_PATH_SYNTAX_H
#define VITRINE_BASE_CORE_PATH_SYNTAX_H

#include "base/core/span.h"

/* True if the character at `at` is the last of a folder's name in `path`, as a slash is. */
bool path_ends_folder(const char *path, const char *at);

bool path_is_absolute(Span path);

/* True if opening `path` would call on another computer than the one that `beside` is on. */
bool path_names_other_host(const char *path, const char *beside);

#endif
