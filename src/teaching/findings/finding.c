#include "teaching/findings/finding.h"

#include <stdarg.h>

static const struct {
    const char *id;
    int lesson;
} KINDS[FINDING_KINDS] = {
    [FINDING_SHADER_ERROR] = {"shader-error", 4},
    [FINDING_NEAR_PLANE] = {"near-plane", 2},
    [FINDING_MATRIX_STACK] = {"matrix-stack", 1},
    [FINDING_NOT_SWAPPED] = {"not-swapped", 9},
    [FINDING_CLIPPED] = {"clipped", 2},
    [FINDING_DEPTH_NOT_CLEARED] = {"depth-not-cleared", 12},
    [FINDING_GL_ERROR] = {"gl-error", 9},
    [FINDING_CULLED] = {"culled", 13},
    [FINDING_NO_LIGHT] = {"no-light", 3},
    [FINDING_NO_DEPTH_TEST] = {"no-depth-test", 12},
    [FINDING_TEXTURE_INCOMPLETE] = {"texture-incomplete", 5},
    [FINDING_TEXTURE_OFF] = {"texture-off", 5},
    [FINDING_COLOR_IGNORED] = {"color-ignored", 3},
    [FINDING_NORMALS_MISSING] = {"normals-missing", 13},
    [FINDING_NORMALS_SCALED] = {"normals-scaled", 13},
    [FINDING_BLEND_OFF] = {"blend-off", 7},
};

PRINTF_LIKE(3, 0)
static void insert(Findings *findings, Finding finding, const char *format, va_list arguments)
{
    size_t place = 0;
    for (; place < findings->count && findings->items[place].kind <= finding.kind; place++) {
        if (findings->items[place].kind == finding.kind &&
            findings->items[place].site == finding.site) {
            return;
        }
    }
    if (findings->count < MOST_FINDINGS) {
        Finding *items = findings->items;
        vsnprintf(finding.words, sizeof finding.words, format, arguments);
        memmove(items + place + 1, items + place, (findings->count++ - place) * sizeof *items);
        items[place] = finding;
    }
}

void findings_add(Findings *findings, FindingKind kind, Site site, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    insert(findings, (Finding){kind, site, .draw = SIZE_MAX}, format, arguments);
    va_end(arguments);
}

void findings_add_at(Findings *findings, FindingKind kind, const Shape *shape, const char *format,
                     ...)
{
    va_list arguments;
    va_start(arguments, format);
    insert(findings, (Finding){kind, shape->draw->site, .draw = shape->number}, format, arguments);
    va_end(arguments);
}

bool findings_have(const Findings *findings, FindingKind kind)
{
    size_t i = 0;
    while (i < findings->count && findings->items[i].kind != kind) {
        i++;
    }
    return i < findings->count;
}

const char *finding_id(FindingKind kind)
{
    return KINDS[kind].id;
}

int finding_lesson(FindingKind kind)
{
    return KINDS[kind].lesson;
}
