#include "formats/gltf/gltf_document.h"

#include <stdarg.h>
#include <stdlib.h>

#include "base/core/number.h"

static const char *const LIST_NAMES[GLTF_LISTS] = {
    "accessors", "animations", "buffers",  "bufferViews", "images", "materials",
    "meshes",    "nodes",      "samplers", "scenes",      "skins",  "textures"};

static bool syntax_error(const Gltf *gltf, Span text, const char *stop)
{
    size_t line = 1;
    for (const char *at = text.start; stop && at < stop && at < text.end; at++) {
        line += *at == '\n';
    }
    const bool is_at_end =
        !stop || span_length(span_trim((Span){stop < text.end ? stop : text.end, text.end})) <= 1;
    gltf->draft->is_cut_short = is_at_end;
    return report_error(gltf->draft->report, (Place){gltf->draft->path, line},
                        is_at_end ? "its JSON ends too soon" : "its JSON is damaged here");
}

/* What the escape \uXXXX there stands for; 0 if there is none. */
static uint32_t escaped_unit(const char *at, const char *end)
{
    uint32_t unit = 0;
    const bool is_escape = end - at >= 6 && at[0] == '\\' && at[1] == 'u' &&
                           number_parse_hexadecimal((Span){at + 2, at + 6}, &unit);
    return is_escape ? unit : 0;
}

/* A name that has been cut in the middle of an emoji ends in half of a surrogate pair, which cJSON
 * refuses. Each becomes U+FFFD. */
static void replace_half_pairs(char *at, const char *end)
{
    enum { KIND_BITS = 0xFC00, FIRST_HALF = 0xD800, SECOND_HALF = 0xDC00, LENGTH = 6 };
    while (end - at >= LENGTH) {
        const uint32_t kind = escaped_unit(at, end) & KIND_BITS;
        if (kind == FIRST_HALF && (escaped_unit(at + LENGTH, end) & KIND_BITS) == SECOND_HALF) {
            at += LENGTH + LENGTH;
            continue;
        }
        if (kind == FIRST_HALF || kind == SECOND_HALF) {
            at[2] = at[3] = at[4] = 'F';
            at[5] = 'D';
        }
        at += *at == '\\' ? 2 : 1;
    }
}

/* `*stop` is where it went wrong, in `text`. */
static cJSON *parse_json(Span text, const char **stop)
{
    cJSON *root = cJSON_ParseWithLengthOpts(text.start, span_length(text), stop, false);
    char *copy = root ? NULL : span_copy(text);
    if (copy) {
        const char *own_stop = copy;
        replace_half_pairs(copy, copy + span_length(text));
        root = cJSON_ParseWithLengthOpts(copy, span_length(text), &own_stop, false);
        *stop = text.start + (own_stop - copy);
        free(copy);
    }
    return root;
}

bool gltf_parse(Gltf *gltf, Span text)
{
    const char *stop = NULL;
    gltf->root = parse_json(text, &stop);
    if (!cJSON_IsObject(gltf->root)) {
        return syntax_error(gltf, text, gltf->root ? text.start : stop);
    }
    for (GltfList list = 0; list < GLTF_LISTS; list++) {
        const GltfItem all = gltf_member(gltf_root(gltf), LIST_NAMES[list]);
        for (GltfItem item = gltf_first(all); item.json; item = gltf_next(item)) {
            if (!ARRAY_PUSH(&gltf->lists[list], item.json)) {
                return draft_out_of_memory(gltf->draft);
            }
        }
    }
    gltf->buffers = array_allocate(gltf->lists[GLTF_BUFFERS].count, sizeof(Bytes));
    gltf->unpacked = array_allocate(gltf->lists[GLTF_VIEWS].count, sizeof(Bytes));
    return (gltf->buffers && gltf->unpacked) || draft_out_of_memory(gltf->draft);
}

static void release_all(Bytes *items, size_t count)
{
    for (size_t i = 0; items && i < count; i++) {
        free(items[i].data);
    }
    free(items);
}

void gltf_release(Gltf *gltf)
{
    release_all(gltf->buffers, gltf->lists[GLTF_BUFFERS].count);
    release_all(gltf->unpacked, gltf->lists[GLTF_VIEWS].count);
    for (GltfList list = 0; list < GLTF_LISTS; list++) {
        free((void *)gltf->lists[list].items);
    }
    cJSON_Delete(gltf->root);
}

bool gltf_error(const Gltf *gltf, GltfItem item, const char *format, ...)
{
    char cause[REPORT_TEXT_SIZE / 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    const Place place = {gltf->draft->path, 0};
    if (item.list < GLTF_LISTS) {
        report_error(gltf->draft->report, place, "%s[%zu]: %s", LIST_NAMES[item.list], item.index,
                     cause);
    } else {
        report_error(gltf->draft->report, place, "%s", cause);
    }
    return false;
}

GltfItem gltf_entry(const Gltf *gltf, GltfList list, size_t index)
{
    return (GltfItem){index < gltf->lists[list].count ? gltf->lists[list].items[index] : NULL, list,
                      index};
}

GltfItem gltf_root(const Gltf *gltf)
{
    return (GltfItem){gltf->root, GLTF_LISTS, 0};
}

/* Some programs write null for what they leave out. */
GltfItem gltf_member(GltfItem item, const char *key)
{
    item.json = cJSON_IsObject(item.json) ? cJSON_GetObjectItemCaseSensitive(item.json, key) : NULL;
    item.json = cJSON_IsNull(item.json) ? NULL : item.json;
    return item;
}

GltfItem gltf_extension(GltfItem item, const char *name)
{
    return gltf_member(gltf_member(item, "extensions"), name);
}

GltfItem gltf_first(GltfItem item)
{
    item.json = item.json ? item.json->child : NULL;
    return item;
}

GltfItem gltf_next(GltfItem item)
{
    item.json = item.json ? item.json->next : NULL;
    return item;
}

static bool is_size(const cJSON *json)
{
    return cJSON_IsNumber(json) && json->valuedouble >= 0 && json->valuedouble <= UINT32_MAX &&
           json->valuedouble == floor(json->valuedouble);
}

GltfItem gltf_follow(const Gltf *gltf, GltfItem number, GltfList list)
{
    const GltfItem found =
        gltf_entry(gltf, list, is_size(number.json) ? (size_t)number.json->valuedouble : SIZE_MAX);
    if (number.json && !found.json) {
        gltf_error(gltf, number, "%s%.80s%s is not one of the file's %zu %s",
                   number.json->string ? "its '" : "a number in it",
                   number.json->string ? number.json->string : "", number.json->string ? "'" : "",
                   gltf->lists[list].count, LIST_NAMES[list]);
    }
    return found;
}

static bool is_number(const cJSON *json)
{
    return cJSON_IsNumber(json) && fabs(json->valuedouble) <= LIMIT_COORDINATE;
}

double gltf_number(const Gltf *gltf, GltfItem item, const char *key, double absent)
{
    const cJSON *json = gltf_member(item, key).json;
    if (json && !is_number(json)) {
        gltf_error(gltf, item, "its '%s' is not a number", key);
    }
    return json && is_number(json) ? json->valuedouble : absent;
}

size_t gltf_size(const Gltf *gltf, GltfItem item, const char *key, size_t absent)
{
    const cJSON *json = gltf_member(item, key).json;
    if (json && !is_size(json)) {
        gltf_error(gltf, item, "its '%s' is not a whole number from 0 to %lu", key,
                   (unsigned long)UINT32_MAX);
    }
    return json && is_size(json) ? (size_t)json->valuedouble : absent;
}

bool gltf_flag(GltfItem item, const char *key)
{
    return cJSON_IsTrue(gltf_member(item, key).json);
}

const char *gltf_text(GltfItem item, const char *key)
{
    const char *text = cJSON_GetStringValue(gltf_member(item, key).json);
    return text ? text : "";
}

bool gltf_numbers(const Gltf *gltf, GltfItem item, const char *key, double *values, size_t count)
{
    const GltfItem list = gltf_member(item, key);
    size_t found = 0;
    for (GltfItem each = gltf_first(list); each.json && found < count && is_number(each.json);
         each = gltf_next(each)) {
        values[found++] = each.json->valuedouble;
    }
    return list.json &&
           (found == count || gltf_error(gltf, item, "its '%s' is not %zu numbers", key, count));
}
