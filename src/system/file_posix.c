#include "system/file.h"

#include "base/array.h"
#include "base/limits.h"
#include "base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777, TEMPORARY_NAME_TRIES = 100 };

static bool fail(const char **why, const char *reason)
{
    *why = reason;
    return false;
}

static FileStamp stamp_of(const struct stat *status)
{
    const FileKind other = S_ISDIR(status->st_mode) ? FILE_FOLDER : FILE_SPECIAL;
    return (FileStamp){
        .kind = S_ISREG(status->st_mode) ? FILE_REGULAR : other,
        .device = status->st_dev,
        .inode = status->st_ino,
        .size = (uint64_t)status->st_size,
        .modified_seconds = status->st_mtim.tv_sec,
        .modified_nanoseconds = status->st_mtim.tv_nsec,
    };
}

FileStamp file_stamp(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? stamp_of(&status) : (FileStamp){.kind = FILE_MISSING};
}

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

bool file_open(const char *path, uint64_t size_limit, OpenFile *file, const char **why)
{
    *file = (OpenFile){.descriptor = -1};
    const FileStamp stamp = file_stamp(path);
    if (stamp.kind == FILE_MISSING) {
        return fail(why, strerror(errno));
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
    /* Non-blocking, in case a pipe has taken the file's place since the check. */
    file->descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    file->size = (size_t)stamp.size;
    return file->descriptor >= 0 || fail(why, strerror(errno));
}

/* Reads what the file has from `at` up to `end`. */
static bool read_stretch(OpenFile *file, char *into, size_t at, size_t end, const char **why)
{
    while (at < size_min(end, file->size)) {
        const ssize_t got =
            pread(file->descriptor, into, size_min(end, file->size) - at, (off_t)at);
        if (got < 0 && errno != EINTR) {
            return fail(why, strerror(errno));
        }
        if (got > 0) {
            into += got;
            at += (size_t)got;
        } else if (got == 0) {
            file->size = at;
        }
    }
    return true;
}

bool file_read_head(OpenFile *file, size_t size, const char **why)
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

bool file_read_whole(OpenFile *file, Bytes *bytes, const char **why)
{
    if (!file_read_head(file, SIZE_MAX, why)) {
        return false;
    }
    *bytes = file->head;
    file->head = (Bytes){0};
    return true;
}

bool file_take(OpenFile *file, char *into, size_t *size, const char **why)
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

void file_close(OpenFile *file)
{
    if (file->descriptor >= 0) {
        close(file->descriptor);
    }
    free(file->head.data);
    *file = (OpenFile){.descriptor = -1};
}

bool file_read(const char *path, uint64_t size_limit, Bytes *bytes, const char **why)
{
    OpenFile file;
    const bool done = file_open(path, size_limit, &file, why) && file_read_whole(&file, bytes, why);
    file_close(&file);
    return done;
}

static bool write_and_close(int descriptor, const char *data, size_t size, const char **why)
{
    if (descriptor < 0) {
        return fail(why, strerror(errno));
    }
    /* Past a file size limit the write should fail, rather than kill the program. */
    signal(SIGXFSZ, SIG_IGN);
    while (size > 0) {
        const ssize_t written = write(descriptor, data, size);
        if (written < 0 && errno != EINTR) {
            *why = strerror(errno);
            close(descriptor);
            return false;
        }
        if (written > 0) {
            data += written;
            size -= (size_t)written;
        }
    }
    return close(descriptor) == 0 || fail(why, strerror(errno));
}

bool file_create(const char *path, const void *data, size_t size, const char **why)
{
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, NEW_FILE_MODE);
    if (write_and_close(descriptor, data, size, why)) {
        return true;
    }
    if (descriptor >= 0) {
        unlink(path);
    }
    return false;
}

static bool write_and_rename(const char *path, const struct stat *old, const void *data,
                             size_t size, const char **why)
{
    const Span folder = path_folder(path);
    char temporary[LIMIT_PATH_BYTES + 64];
    for (int attempt = 0; attempt < TEMPORARY_NAME_TRIES; attempt++) {
        snprintf(temporary, sizeof temporary, "%.*s.vitrine-%ld-%d.tmp", (int)span_length(folder),
                 folder.start, (long)getpid(), attempt);
        if (file_stamp(temporary).kind == FILE_MISSING) {
            break;
        }
    }
    if (!file_create(temporary, data, size, why)) {
        return false;
    }
    if (old) {
        chmod(temporary, old->st_mode & PERMISSION_BITS);
    }
    if (rename(temporary, path) != 0) {
        *why = strerror(errno);
        unlink(temporary);
        return false;
    }
    return true;
}

bool file_replace(const char *path, const void *data, size_t size, const char **why)
{
    struct stat old;
    if (stat(path, &old) != 0) {
        return errno == ENOENT ? write_and_rename(path, NULL, data, size, why)
                               : fail(why, strerror(errno));
    }
    /* A pipe or a device has nothing to lose, and must not be renamed over. */
    if (!S_ISREG(old.st_mode)) {
        return write_and_close(open(path, O_WRONLY | O_CLOEXEC), data, size, why);
    }
    /* Renaming would get round a file's write protection, and replace a link, not its target. */
    char *target = access(path, W_OK) == 0 ? realpath(path, NULL) : NULL;
    if (!target) {
        return fail(why, strerror(errno));
    }
    const bool written = write_and_rename(target, &old, data, size, why);
    free(target);
    return written;
}
