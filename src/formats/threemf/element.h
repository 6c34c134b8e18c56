/* How one XML element of a model part is read. */
#ifndef VITRINE_FORMATS_THREEMF_ELEMENT_H
#define VITRINE_FORMATS_THREEMF_ELEMENT_H

#include "formats/common/tag.h"
#include "formats/threemf/threemf_part.h"

typedef enum ElementRole { ELEMENT_STANDS_ALONE, ELEMENT_BEGINS, ELEMENT_BELONGS } ElementRole;

/* A table of these ends in one with no name. */
typedef struct ElementRule {
    const char *name;
    ElementRole role;
    ThreeMfKind kind; /* of the resource that it begins, or belongs to */

    /* Or NULL. False with an error, or when memory runs out. */
    bool (*read)(ThreeMfPart *part, const Tag *tag);
} ElementRule;

#endif
