/* The model formats, and telling which one a file is in. */
#ifndef VITRINE_FORMATS_OPENING_FORMAT_H
#define VITRINE_FORMATS_OPENING_FORMAT_H

#include "model/assets/assets.h"
#include "model/mesh/draft.h"

typedef enum FormatReading { READ_AS_OBJ, READ_WHOLE, READ_AS_ZIP, READ_BY_ASSIMP } FormatReading;

/* Those that the code has to tell from the rest. */
typedef enum FormatId {
    FORMAT_OTHER,
    FORMAT_GLB,
    FORMAT_3MF,
    FORMAT_OBJ,
    FORMAT_FBX,
    FORMAT_PLY,
    FORMAT_STL,
    FORMAT_IFC,
    FORMAT_ZIP
} FormatId;

typedef struct Format {
    const char *extension, *name;
    FormatId id;
    FormatReading reading;
    bool (*read_whole)(Bytes *file, Draft *draft, Assets *assets);
} Format;

/* NULL past the last. */
const Format *format_at(size_t index);

/* By the end of the name, in any letter case; or NULL. Where a zip has several models, an earlier
 * format in the table is preferred, and so one at a lower address. */
const Format *format_by_name(const char *path);

/* FORMAT_OTHER too if the name is not known. */
FormatId format_id_by_name(const char *path);

/* What is in the file counts for more than its name. NULL with an error. */
const Format *format_choose(const InputFile *file, const char *path, Report *report);

#endif
