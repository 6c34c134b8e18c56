#include "base/system/file.h"

#include "base/core/limits.h"
#include "base/core/path.h"
#include "base/system/descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777 };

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

void file_correct_case(Path *path, size_t kept)
{
    (void)path, (void)kept;
}

const char *descriptor_last_error(void)
{
    return strerror(errno);
}

intptr_t descriptor_open(const char *path)
{
    /* Non-blocking, in case a pipe has taken the file's place since it was looked at. */
    return open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

bool descriptor_read(intptr_t descriptor, uint64_t at, char *into, size_t *size)
{
    ssize_t got = 0;
    do {
        got = pread((int)descriptor, into, *size, (off_t)at);
    } while (got < 0 && errno == EINTR);
    *size = got > 0 ? (size_t)got : 0;
    return got >= 0;
}

void descriptor_close(intptr_t descriptor)
{
    close((int)descriptor);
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
    const TemporaryName name = file_temporary_name(path, (unsigned long)getpid());
    const char *temporary = name.text;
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
