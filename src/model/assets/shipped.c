#include "model/assets/shipped.h"

#include "base/core/array.h"
#include "base/core/text.h"
#include "base/system/file.h"
#include "base/system/system.h"

/* Below each of the program's parent folders: an installation, or a checkout. */
static const char *const ROOTS[] = {"share/vitrine", ""};

const char *const WORLDS[] = {"tea", "house", "street", "room", "solar", NULL};

enum { MOST_LEVELS_UP = 3 };

static bool use_root(Shipped *shipped, Span folder, const char *below)
{
    Path probe;
    shipped->found = path_join(&shipped->root, folder, span_of(below)) &&
                     path_join(&probe, span_of(shipped->root.text), span_of("shaders_glsl120")) &&
                     file_stamp(probe.text).kind == FILE_FOLDER;
    return shipped->found;
}

Shipped shipped_locate(const char *invoked_as)
{
    Shipped shipped = {0};
    Path chosen;
    if (system_variable("VITRINE_DATA", &chosen)) {
        use_root(&shipped, span_of(chosen.text), "");
        return shipped;
    }
    Path program;
    const bool known = system_program_path(invoked_as, &program);
    for (int level = 0; known && level < MOST_LEVELS_UP; level++) {
        const Span folder = path_folder(program.text);
        if (span_is_empty(folder)) {
            break;
        }
        for (size_t i = 0; i < COUNT_OF(ROOTS); i++) {
            if (use_root(&shipped, folder, ROOTS[i])) {
                return shipped;
            }
        }
        program.text[span_length(folder) - 1] = '\0';
    }
    return shipped;
}

bool shipped_path(const Shipped *shipped, const char *name, Path *path, Report *report)
{
    return (shipped->found && path_join(path, span_of(shipped->root.text), span_of(name))) ||
           report_error(report, NOWHERE,
                        "cannot find Vitrine's own files; set VITRINE_DATA to the folder that "
                        "holds shaders_glsl120");
}

bool shipped_read_text(const Shipped *shipped, const char *name, Path *path, Bytes *text,
                       Report *report)
{
    const char *why = "out of memory";
    return shipped_path(shipped, name, path, report) &&
           ((file_read(path->text, MEBIBYTE, text, &why) && text_decode(text)) ||
            report_error(report, (Place){path->text, 0}, "cannot read: %s", why));
}

bool shipped_world(const Shipped *shipped, int index, Path *path, Report *report)
{
    char name[64];
    snprintf(name, sizeof name, "models/%s.xml", WORLDS[index]);
    return shipped_path(shipped, name, path, report);
}

bool shipped_lesson(const Shipped *shipped, int number, Path *path, Report *report)
{
    char name[64];
    snprintf(name, sizeof name, "models/lessons/%d.xml", number);
    return shipped_path(shipped, name, path, report);
}

bool shipped_shaders(const Shipped *shipped, Path *folder, Report *report)
{
    return shipped_path(shipped, "shaders_glsl120", folder, report);
}
