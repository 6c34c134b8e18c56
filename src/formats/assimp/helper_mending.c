#include "formats/assimp/helper_mending.h"

#include "base/core/name_table.h"
#include "base/core/path.h"
#include "formats/assimp/helper_dxf.h"

typedef struct Patient {
    char *start, *end;
    const char *path;
    Mending *mending;

    /* Places are asked for in order, so lines are counted only once. */
    const char *counted_until;
    size_t line;
} Patient;

/* The end of the file if there is none. The file may be binary. */
static char *find(const Patient *patient, char *from, Span wanted)
{
    for (char *at = from; (at = memchr(at, *wanted.start, (size_t)(patient->end - at))); at++) {
        if ((size_t)(patient->end - at) >= span_length(wanted) &&
            memcmp(at, wanted.start, span_length(wanted)) == 0) {
            return at;
        }
    }
    return patient->end;
}

static char *find_text(const Patient *patient, char *from, const char *wanted)
{
    return find(patient, from, span_of(wanted));
}

static Place place_of(Patient *patient, const char *at)
{
    for (; patient->counted_until < at; patient->counted_until++) {
        patient->line += *patient->counted_until == '\n';
    }
    return (Place){patient->path, patient->line};
}

static void blank_out(char *start, const char *end)
{
    for (char *at = start; at < end; at++) {
        *at = *at == '\n' ? '\n' : ' ';
    }
}

/* Assimp drops a property whose type it does not know. These have their own name for a type, so
 * each gets a shorter one that Assimp knows. In a binary file a string is 'S', four bytes of
 * length, and its text. */
static void retype_property(const Patient *patient, const char *name, const char *type)
{
    enum { BINARY_GAP = 5 };
    const size_t length = strlen(name);
    for (char *at = patient->start; (at = find_text(patient, at, name)) < patient->end;) {
        at += length;
        const bool is_binary = *at == 'S';
        char *second = at + (is_binary ? size_min(BINARY_GAP, (size_t)(patient->end - at))
                                       : strspn(at, "\", \t"));
        if (second > at && strncmp(second, name, length) == 0 &&
            second[length] == (is_binary ? 'S' : '"')) {
            memset(second, is_binary ? '\0' : ' ', length + !is_binary);
            memcpy(second, type, strlen(type));
            second[strlen(type)] = is_binary ? '\0' : '"';
        }
    }
}

/* As text it is: Model: 12, "Model::name", "LodGroup". In binary the name comes before "Model". */
static void mark_lod_groups(const Patient *patient)
{
    static const char BINARY[] = "\0\1ModelS\10\0\0\0LodGroup";
    const Span binary = {BINARY, BINARY + sizeof BINARY - 1};
    for (char *at = patient->start; (at = find(patient, at, binary)) < patient->end; at++) {
        char *name = at;
        while (name > patient->start && name[-1] != '\0') {
            name--;
        }
        if (name < at) {
            *name = LOD_GROUP_MARK;
        }
    }
    for (char *at = patient->start; (at = find_text(patient, at, "\"Model::")) < patient->end;) {
        at += strlen("\"Model::");
        const char *after = at + strcspn(at, "\"\n");
        if (after > at && strncmp(after + strspn(after, "\", \t"), "LodGroup\"", 9) == 0) {
            *at = LOD_GROUP_MARK;
        }
    }
}

static void mend_fbx(Patient *patient)
{
    retype_property(patient, "Visibility Inheritance", "bool");
    retype_property(patient, "Visibility", "Number");
    mark_lod_groups(patient);
}

/* Just past its '>', or at the end of the file. */
static char *end_of_tag(const Patient *patient, char *tag)
{
    char *close = find_text(patient, tag, ">");
    return close + (close < patient->end);
}

/* The next tag that starts like that, such as "<image"; or the end of the file. */
static char *find_tag(const Patient *patient, char *from, const char *opening)
{
    char *at = find_text(patient, from, opening);
    while (at < patient->end && !is_blank(at[strlen(opening)]) &&
           !strchr("/>", at[strlen(opening)])) {
        at = find_text(patient, at + 1, opening);
    }
    return at;
}

/* The end of an <image> that has nothing in it but tags; or NULL. */
static char *end_of_empty_image(const Patient *patient, char *image)
{
    char *at = end_of_tag(patient, image);
    if (at[-2] == '/') {
        return at;
    }
    for (at += strspn(at, " \t\r\n"); *at == '<' && at[1] != '!'; at += strspn(at, " \t\r\n")) {
        const bool is_last = strncmp(at, "</image", 7) == 0;
        at = end_of_tag(patient, at);
        if (is_last) {
            return at;
        }
    }
    return NULL;
}

static void mend_collada(Patient *patient)
{
    patient->mending->states_opaque_mode =
        find_text(patient, patient->start, "_ZERO\"") < patient->end;
    for (char *at = patient->start; (at = find_tag(patient, at, "<image")) < patient->end; at++) {
        const char *end = end_of_empty_image(patient, at);
        if (end) {
            report_warning(patient->mending->report, place_of(patient, at),
                           "the <image> is empty; shown without it");
            blank_out(at, end);
        }
    }
}

/* In the tag that starts there. `*whole` gets where the attribute starts, and it ends one past the
 * value. The value starts at NULL if there is none. */
static Span attribute_of(const Patient *patient, char *tag, const char *name, char **whole)
{
    const Patient within = {.start = tag, .end = end_of_tag(patient, tag)};
    for (char *at = tag + 1; (at = find_text(&within, at, name)) < within.end; at++) {
        const char *quote = at + strlen(name) + strspn(at + strlen(name), "= \t\r\n");
        if (is_blank(at[-1]) && quote + 1 < within.end && (*quote == '"' || *quote == '\'')) {
            const Span value = span_before((Span){quote + 1, within.end - 1}, *quote);
            *whole = at;
            return value;
        }
    }
    return (Span){NULL, NULL};
}

static void mend_amf(Patient *patient)
{
    NameTable defined = {0};
    char *attribute = NULL;
    for (char *at = patient->start; (at = find_tag(patient, at, "<material")) < patient->end;
         at++) {
        const Span id = attribute_of(patient, at, "id", &attribute);
        if (id.start) {
            name_table_add(&defined, id, 0);
        }
    }
    for (char *at = patient->start; (at = find_tag(patient, at, "<volume")) < patient->end; at++) {
        const Span id = attribute_of(patient, at, "materialid", &attribute);
        size_t unused = 0;
        if (id.start && !name_table_find(&defined, id, &unused)) {
            report_warning(patient->mending->report, place_of(patient, at),
                           "the material '%.*s' is not defined; shown without it", SPAN_SHOWN(id));
            blank_out(attribute, id.end + 1);
        }
    }
    name_table_release(&defined);
}

/* Nothing is mended here, but Assimp would not say what it passes over. */
static void survey_dxf(Patient *patient)
{
    helper_survey_dxf((Bytes){patient->start, (size_t)(patient->end - patient->start)},
                      patient->path, patient->mending->report);
}

void helper_mend(Bytes file, const char *path, Mending *mending)
{
    static const char *const EXTENSIONS[] = {".fbx", ".dae", ".amf", ".dxf", NULL};
    static void (*const MENDERS[])(Patient *) = {mend_fbx, mend_collada, mend_amf, survey_dxf};
    Patient patient = {file.data, file.data + file.size, path, mending, file.data, 1};
    const bool is_binary_fbx = strncmp(file.data, "Kaydara FBX", 11) == 0;
    const int index = is_binary_fbx ? 0 : words_find(EXTENSIONS, span_of(path_extension(path)));
    if (index >= 0) {
        MENDERS[index](&patient);
    }
}
