/* In the helper: Assimp reads files through these, so that it finds them as our own readers do, in
 * a zip too. */
#ifndef VITRINE_FORMATS_ASSIMP_HELPER_FILES_H
#define VITRINE_FORMATS_ASSIMP_HELPER_FILES_H

#include "formats/assimp/assimp_library.h"
#include "formats/assimp/helper_mending.h"
#include "model/assets/assets.h"

typedef struct HelperFiles {
    struct aiFileIO functions;
    Assets *assets;
    const char *model_path;
    Mending mending;
} HelperFiles;

/* They last as long as the helper does. */
HelperFiles helper_files_of(Assets *assets, const char *model_path, Report *report);

#endif
