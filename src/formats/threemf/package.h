/* A 3MF's model parts, each parsed when it is first needed, and the objects in them. */
#ifndef VITRINE_FORMATS_THREEMF_PACKAGE_H
#define VITRINE_FORMATS_THREEMF_PACKAGE_H

#include "formats/threemf/threemf_part.h"
#include "model/assets/archive.h"

enum { DEEPEST_COMPONENTS = 100 };

/* Starts zeroed but for the first two. */
typedef struct Package {
    const Archive *archive;
    Report *report;
    ARRAY(ThreeMfPart *) parts;
    NameTable part_of_path;
} Package;

/* An object, and the part that it is in. */
typedef struct Found {
    const ThreeMfPart *part;
    ThreeMfResource *object;
} Found;

/* The part that has the build, or NULL. */
const ArchiveEntry *package_start(const Archive *archive);

/* These are NULL or false with an error. */
const ThreeMfPart *package_part(Package *package, const ArchiveEntry *entry);
bool package_find_object(Package *package, const ThreeMfPart *from, const ThreeMfUse *use,
                         Found *found);

/* What the part's build comes to, with every copy counted. A circle of components is an error. */
bool package_count(Package *package, const ThreeMfPart *part, double *vertices, double *triangles);

void package_release(Package *package);

#endif
