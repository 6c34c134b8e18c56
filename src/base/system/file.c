/* The part of file.h that is the same on every system. */
#include "base/system/file.h"

#include "base/core/array.h"
#include "base/core/limits.h"
#include "base/system/descriptor.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool file_stamps_same_file(FileStamp a, FileStamp b)
{
    return a.kind == b.kind && a.device == b.device && a.inode == b.inode;
}

bool file_stamps_equal(FileStamp a, FileStamp b)
{
    return file_stamps_same_file(a, b) && a.size == b.size &&
           a.modified_seconds == b.modified_seconds &&
           a.modified_nanoseconds == b.modified_nanoseconds;
}

FileKey file_key(const char *path)
{
    const FileStamp stamp = file_stamp(path);
    FileKey key;
    snprintf(key.text, sizeof key.text, "%" PRIx64 ":%" PRIx64, stamp.device, stamp.inode);
    return key;
}

static const char *too_large(uint64_t size_limit)
{
    static _Thread_local char phrase[64];
    snprintf(phrase, sizeof phrase, "it is larger than the limit of %u MiB",
             (unsigned)(size_limit / MEBIBYTE));
    return phrase;
}

bool file_open(const char *path, uint64_t size_limit, InputFile *file, const char **why)
{
    *file = (InputFile){.descriptor = NO_DESCRIPTOR};
    const FileStamp stamp = file_stamp(path);
    if (stamp.kind == FILE_MISSING) {
        return fail(why, descriptor_last_error());
    }
    if (stamp.kind != FILE_REGULAR) {
        return fail(why, stamp.kind == FILE_FOLDER ? "it is a folder" : "it is not a regular file");
    }
    if (size_limit > SIZE_MAX / 2) {
        size_limit = SIZE_MAX / 2;
    }
    if (stamp.size > size_limit) {
        return fail(why, too_large(size_limit));
    }
    file->descriptor = descriptor_open(path);
    file->size = (size_t)stamp.size;
    return file->descriptor != NO_DESCRIPTOR || fail(why, descriptor_last_error());
}

/* Reads what the file has from `at` up to `end`. */
static bool read_stretch(InputFile *file, char *into, size_t at, size_t end, const char **why)
{
    while (at < size_min(end, file->size)) {
        size_t got = size_min(end, file->size) - at;
        if (!descriptor_read(file->descriptor, at, into, &got)) {
            return fail(why, descriptor_last_error());
        }
        into += got;
        at += got;
        file->size = got > 0 ? file->size : at;
    }
    return true;
}

bool file_read_head(InputFile *file, size_t size, const char **why)
{
    Bytes *head = &file->head;
    size = size_min(size, file->size);
    char *data = realloc(head->data, size + 1);
    if (!data) {
        return fail(why, "out of memory");
    }
    head->data = data;
    const bool done = read_stretch(file, data + head->size, head->size, size, why);
    head->size = done ? size_min(size, file->size) : head->size;
    data[head->size] = '\0';
    return done;
}

bool file_read_whole(InputFile *file, Bytes *bytes, const char **why)
{
    if (!file_read_head(file, SIZE_MAX, why)) {
        return false;
    }
    *bytes = file->head;
    file->head = (Bytes){0};
    return true;
}

bool file_take(InputFile *file, char *into, size_t *size, const char **why)
{
    const size_t start = file->taken;
    const size_t end = start + size_min(*size, file->size - start);
    const size_t held = start < file->head.size ? size_min(end, file->head.size) - start : 0;
    if (held > 0) {
        memcpy(into, file->head.data + start, held);
    }
    const bool done = read_stretch(file, into + held, start + held, end, why);
    file->taken = size_min(end, file->size);
    *size = file->taken - start;
    return done;
}

void file_close(InputFile *file)
{
    if (file->descriptor != NO_DESCRIPTOR) {
        descriptor_close(file->descriptor);
    }
    free(file->head.data);
    *file = (InputFile){.descriptor = NO_DESCRIPTOR};
}

bool file_read(const char *path, uint64_t size_limit, Bytes *bytes, const char **why)
{
    InputFile file;
    const bool done = file_open(path, size_limit, &file, why) && file_read_whole(&file, bytes, why);
    file_close(&file);
    return done;
}

TemporaryName file_temporary_name(const char *path, unsigned long process)
{
    enum { TRIES = 100 };
    const Span folder = path_folder(path);
    TemporaryName name;
    for (int attempt = 0; attempt < TRIES; attempt++) {
        snprintf(name.text, sizeof name.text, "%.*s.vitrine-%lu-%d.tmp", (int)span_length(folder),
                 folder.start, process, attempt);
        if (file_stamp(name.text).kind == FILE_MISSING) {
            break;
        }
    }
    return name;
}
