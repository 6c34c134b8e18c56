/* Matches the names that a model uses to the names that its libraries define. They need not be
 * spelled alike: case, quotes, a trailing comment and the encoding may all differ. */
#ifndef VITRINE_FORMATS_OBJ_MATERIAL_NAMES_H
#define VITRINE_FORMATS_OBJ_MATERIAL_NAMES_H

#include "base/core/name_table.h"
#include "model/mesh/draft.h"

typedef enum NameMatch { MATCH_NONE, MATCH_LOOSE, MATCH_EXACT } NameMatch;

typedef struct MaterialUse {
    size_t line;     /* where the model first asks for it; 0 for the default material */
    NameMatch match; /* the best definition so far */
    size_t alike;    /* the next material with the same loose name, as index + 1, or 0 */
} MaterialUse;

/* Starts zeroed but for `draft`, whose materials are numbered like `uses`. */
typedef struct MaterialNames {
    Draft *draft;
    ARRAY(MaterialUse) uses;
    NameTable exact, loose;
} MaterialNames;

/* The index of the draft's material called `name`, which is added if it is new. An empty name is
 * the default material. False, with an error, past the limit or when memory runs out. */
bool material_names_use(MaterialNames *names, Span name, size_t line, uint32_t *material);

/* True if a definition under `name` would be the best yet for some material in use. */
bool material_names_want(const MaterialNames *names, Span name);

/* Gives `definition` to the materials that want it. Among equals the first definition wins. */
void material_names_define(MaterialNames *names, Span name, const Material *definition);

void material_names_release(MaterialNames *names);

#endif
