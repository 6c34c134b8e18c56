/* Reading and writing files. On failure `*why` is a short phrase for a message. */
#ifndef VITRINE_BASE_SYSTEM_FILE_H
#define VITRINE_BASE_SYSTEM_FILE_H

#include "base/core/bytes.h"
#include "base/core/path.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum FileKind { FILE_MISSING, FILE_REGULAR, FILE_FOLDER, FILE_SPECIAL } FileKind;

/* Enough about a file to tell it from another, and to notice that it changed. */
typedef struct FileStamp {
    FileKind kind;
    uint64_t device, inode, size;
    int64_t modified_seconds, modified_nanoseconds;
} FileStamp;

FileStamp file_stamp(const char *path);
bool file_stamps_equal(FileStamp a, FileStamp b);
bool file_stamps_same_file(FileStamp a, FileStamp b);

/* Gives the names in a path the letter case that they have on disk, where any would find them. Its
 * first `kept` bytes stay as they are. */
void file_correct_case(Path *path, size_t kept);

/* Text that is the same for every path to one file, for use as a key. */
typedef struct FileKey {
    char text[40];
} FileKey;

FileKey file_key(const char *path);

enum { NO_DESCRIPTOR = -1 };

/* A file that is being read. One that shrinks meanwhile ends where its data does. */
typedef struct InputFile {
    Bytes head; /* its first bytes, which are kept in memory */
    size_t size;
    size_t taken; /* by file_take */
    intptr_t descriptor;
} InputFile;

/* One that is all there already. It takes over the bytes. */
static inline InputFile file_in_memory(Bytes whole)
{
    return (InputFile){.head = whole, .size = whole.size, .descriptor = NO_DESCRIPTOR};
}

/* Opens a regular file. Pipes and devices are never opened, since they may block or never end.
 * A file over `size_limit` is refused. Close it whether or not this succeeds. */
bool file_open(const char *path, uint64_t size_limit, InputFile *file, const char **why);

/* Lengthens the head to `size` bytes, or to the whole file if that is less. */
bool file_read_head(InputFile *file, size_t size, const char **why);

/* Reads all of it, for the caller to free. */
bool file_read_whole(InputFile *file, Bytes *bytes, const char **why);

/* Copies the next `*size` bytes, and lowers `*size` if the file ends sooner. */
bool file_take(InputFile *file, char *into, size_t *size, const char **why);

void file_close(InputFile *file);

/* Opens, reads whole and closes. */
bool file_read(const char *path, uint64_t size_limit, Bytes *bytes, const char **why);

/* Writes beside `path` and renames, so that a failure leaves an existing file as it was. */
bool file_replace(const char *path, const void *data, size_t size, const char **why);

/* Like file_replace, but fails if anything already has that name. */
bool file_create(const char *path, const void *data, size_t size, const char **why);

#endif
