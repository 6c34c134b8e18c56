#include "model/assets/unzip.h"

#include <stdlib.h>

#ifdef ZIP_LIBRARY

#include "base/core/binary.h"
#include "base/system/library.h"
#include "base/system/thread.h"

#include <zip.h>

#include <stdatomic.h>

static const char DAMAGED[] = "the zip is damaged or cut short";

typedef struct Libzip {
    zip_source_t *(*source_create)(const void *, zip_uint64_t, int, zip_error_t *);
    void (*source_free)(zip_source_t *);
    zip_t *(*open)(zip_source_t *, int, zip_error_t *);
    void (*discard)(zip_t *);
    zip_int64_t (*count)(zip_t *, zip_flags_t);
    int (*stat)(zip_t *, zip_uint64_t, zip_flags_t, zip_stat_t *);
    int (*attributes)(zip_t *, zip_uint64_t, zip_flags_t, zip_uint8_t *, zip_uint32_t *);
    zip_file_t *(*file_open)(zip_t *, zip_uint64_t, zip_flags_t);
    zip_int64_t (*file_read)(zip_file_t *, void *, zip_uint64_t);
    int (*file_close)(zip_file_t *);
} Libzip;

struct Unzip {
    Libzip lib;
    Bytes bytes;
    zip_t *zip;

    /* libzip serves one thread at a time, so each takes a number and waits for its turn. */
    Turns *turns;
    atomic_size_t next_turn;
};

static bool bind(Libzip *lib)
{
    const LibraryFunction functions[] = {
        LIBRARY_FUNCTION(lib->source_create, zip_source_buffer_create),
        LIBRARY_FUNCTION(lib->source_free, zip_source_free),
        LIBRARY_FUNCTION(lib->open, zip_open_from_source),
        LIBRARY_FUNCTION(lib->discard, zip_discard),
        LIBRARY_FUNCTION(lib->count, zip_get_num_entries),
        LIBRARY_FUNCTION(lib->stat, zip_stat_index),
        LIBRARY_FUNCTION(lib->attributes, zip_file_get_external_attributes),
        LIBRARY_FUNCTION(lib->file_open, zip_fopen_index),
        LIBRARY_FUNCTION(lib->file_read, zip_fread),
        LIBRARY_FUNCTION(lib->file_close, zip_fclose),
    };
    return library_bind(ZIP_LIBRARY, functions, COUNT_OF(functions));
}

static size_t length_at(const char *at)
{
    return (size_t)binary_unsigned(at, 2, false);
}

static void end_extra_fields(char *at, const char *end)
{
    while (end - at >= 4 && length_at(at + 2) <= (size_t)(end - at) - 4) {
        at += 4 + length_at(at + 2);
    }
    /* What is left becomes empty fields, and the padding that libzip allows. */
    memset(at, 0, (size_t)(end - at));
}

/* libzip refuses a whole zip for two slips that other readers pass over: a name that is marked as
 * UTF-8 and is not, and an extra field that is longer than its room. Names are taken raw in any
 * case. */
static void mend_directory(Bytes zip)
{
    enum { END_BYTES = 22, SIZE_AT = 12 };
    enum {
        ENTRY_BYTES = 46,
        HIGH_FLAGS_AT = 9,
        IS_UTF8 = 8,
        NAME_AT = 28,
        EXTRA_AT = 30,
        COMMENT_AT = 32
    };
    size_t end = zip.size > END_BYTES ? zip.size - END_BYTES : 0;
    while (end > 0 && memcmp(zip.data + end, "PK\5\6", 4) != 0) {
        end--;
    }
    size_t at = end > 0 ? end - size_min(binary_little_32(zip.data + end + SIZE_AT), end) : 0;
    while (end - at >= ENTRY_BYTES && memcmp(zip.data + at, "PK\1\2", 4) == 0) {
        char *entry = zip.data + at;
        const size_t extra = at + ENTRY_BYTES + length_at(entry + NAME_AT);
        const size_t comment = extra + length_at(entry + EXTRA_AT);
        at = comment + length_at(entry + COMMENT_AT);
        if (at > end) {
            return;
        }
        entry[HIGH_FLAGS_AT] = (char)(entry[HIGH_FLAGS_AT] & ~IS_UTF8);
        end_extra_fields(zip.data + extra, zip.data + comment);
    }
}

/* Returns why not, or NULL. */
static const char *read_directory(Unzip *unzip)
{
    if (!bind(&unzip->lib)) {
        return "zip and 3MF need " ZIP_LIBRARY ", which is not installed";
    }
    mend_directory(unzip->bytes);
    unzip->turns = turns_create();
    zip_source_t *source =
        unzip->turns ? unzip->lib.source_create(unzip->bytes.data, unzip->bytes.size, 0, NULL)
                     : NULL;
    if (!source) {
        return "out of memory";
    }
    unzip->zip = unzip->lib.open(source, ZIP_RDONLY, NULL);
    if (!unzip->zip) {
        unzip->lib.source_free(source);
        return DAMAGED;
    }
    return NULL;
}

Unzip *unzip_open(Bytes zip, const char **why)
{
    Unzip *unzip = calloc(1, sizeof *unzip);
    if (!unzip) {
        free(zip.data);
        *why = "out of memory";
        return NULL;
    }
    unzip->bytes = zip;
    const char *trouble = read_directory(unzip);
    if (trouble) {
        *why = trouble;
        unzip_close(unzip);
        return NULL;
    }
    return unzip;
}

void unzip_close(Unzip *unzip)
{
    if (!unzip) {
        return;
    }
    if (unzip->zip) {
        unzip->lib.discard(unzip->zip);
    }
    if (unzip->turns) {
        turns_release(unzip->turns);
    }
    free(unzip->bytes.data);
    free(unzip);
}

static bool is_regular(const Unzip *unzip, ZipEntry entry)
{
    enum { KIND_BITS = 0170000, LINK = 0120000 };
    zip_uint32_t attributes = 0;
    unzip->lib.attributes(unzip->zip, entry.number, 0, NULL, &attributes);
    return !span_is_empty(entry.name) && !span_ends_with(entry.name, "/") &&
           !span_ends_with(entry.name, "\\") && (attributes >> 16 & KIND_BITS) != LINK;
}

bool unzip_list(Unzip *unzip, bool (*take)(void *context, ZipEntry entry, const char **why),
                void *context, const char **why)
{
    const zip_int64_t count = unzip->lib.count(unzip->zip, 0);
    for (zip_int64_t number = 0; number < count; number++) {
        zip_stat_t facts;
        if (unzip->lib.stat(unzip->zip, (zip_uint64_t)number, ZIP_FL_ENC_RAW, &facts) != 0) {
            *why = DAMAGED;
            return false;
        }
        const ZipEntry entry = {span_of(facts.name), facts.size, (uint64_t)number};
        if (is_regular(unzip, entry) && !take(context, entry, why)) {
            return false;
        }
    }
    return true;
}

/* Returns why not, or NULL. */
static const char *unpack(const Unzip *unzip, uint64_t number, char *into)
{
    const Libzip *lib = &unzip->lib;
    zip_stat_t facts;
    if (lib->stat(unzip->zip, number, ZIP_FL_ENC_RAW, &facts) != 0) {
        return DAMAGED;
    }
    if (facts.encryption_method != ZIP_EM_NONE) {
        return "it is locked with a password; unpack it first";
    }
    /* Others can swell far more than the limits allow for. */
    if (facts.comp_method != ZIP_CM_STORE && facts.comp_method != ZIP_CM_DEFLATE) {
        return "it is packed by another method than deflate; unpack it first";
    }
    zip_file_t *file = lib->file_open(unzip->zip, number, 0);
    if (!file) {
        return DAMAGED;
    }
    /* The check sum is compared only by a read that meets the end. */
    char beyond = 0;
    const bool is_whole = lib->file_read(file, into, facts.size) == (zip_int64_t)facts.size &&
                          lib->file_read(file, &beyond, 1) == 0;
    lib->file_close(file);
    return is_whole ? NULL : DAMAGED;
}

bool unzip_read(Unzip *unzip, uint64_t number, char *into, const char **why)
{
    turns_wait(unzip->turns, unzip->next_turn++);
    const char *trouble = unpack(unzip, number, into);
    turns_pass(unzip->turns);
    *why = trouble ? trouble : *why;
    return !trouble;
}

#else

Unzip *unzip_open(Bytes zip, const char **why)
{
    free(zip.data);
    *why = "this build lacks libzip";
    return NULL;
}

/* Nothing can be opened, so the rest have nothing to do. */

void unzip_close(Unzip *unzip)
{
    (void)unzip;
}

bool unzip_list(Unzip *unzip, bool (*take)(void *context, ZipEntry entry, const char **why),
                void *context, const char **why)
{
    (void)unzip, (void)take, (void)context, (void)why;
    return false;
}

bool unzip_read(Unzip *unzip, uint64_t number, char *into, const char **why)
{
    (void)unzip, (void)number, (void)into, (void)why;
    return false;
}

#endif
