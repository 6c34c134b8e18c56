#include "model/assets/unzip.h"

#ifdef HAVE_MINIZIP

#include "base/core/array.h"
#include "base/core/limits.h"

#include <minizip/unzip.h>

static const char DAMAGED[] = "the zip is damaged or cut short";

static voidpf on_open(voidpf cursor, const void *name, int mode)
{
    (void)name, (void)mode;
    return cursor;
}

static uLong on_read(voidpf unused, voidpf stream, void *into, uLong size)
{
    (void)unused;
    return (uLong)cursor_read(stream, into, 1, size);
}

static ZPOS64_T on_tell(voidpf unused, voidpf stream)
{
    (void)unused;
    return ((const Cursor *)stream)->at;
}

static long on_seek(voidpf unused, voidpf stream, ZPOS64_T offset, int origin)
{
    (void)unused;
    return cursor_seek(stream, (int64_t)offset, origin) ? 0 : -1;
}

static int on_other(voidpf unused, voidpf stream)
{
    (void)unused, (void)stream;
    return 0;
}

static unzFile open_at(Cursor *cursor)
{
    zlib_filefunc64_def functions = {.zopen64_file = on_open,
                                     .zread_file = on_read,
                                     .ztell64_file = on_tell,
                                     .zseek64_file = on_seek,
                                     .zclose_file = on_other,
                                     .zerror_file = on_other,
                                     .opaque = cursor};
    return unzOpen2_64("", &functions);
}

static bool is_regular(const unz_file_info64 *info, Span name)
{
    enum { KIND_BITS = 0170000, LINK = 0120000 };
    return !span_is_empty(name) && !span_ends_with(name, "/") && !span_ends_with(name, "\\") &&
           (info->external_fa >> 16 & KIND_BITS) != LINK;
}

bool unzip_list(Bytes zip, bool (*take)(void *context, ZipEntry entry, const char **why),
                void *context, const char **why)
{
    Cursor cursor = {zip, 0};
    unzFile file = open_at(&cursor);
    int status = file ? unzGoToFirstFile(file) : UNZ_BADZIPFILE;
    *why = DAMAGED;
    for (bool going = true; going && status == UNZ_OK;
         status = going ? unzGoToNextFile(file) : UNZ_ERRNO) {
        char name[LIMIT_PATH_BYTES / 2] = "";
        unz_file_info64 info;
        unz64_file_pos place;
        going = unzGetCurrentFileInfo64(file, &info, name, sizeof name - 1, NULL, 0, NULL, 0) ==
                    UNZ_OK &&
                unzGetFilePos64(file, &place) == UNZ_OK &&
                (!is_regular(&info, span_of(name)) ||
                 take(context,
                      (ZipEntry){span_of(name), info.uncompressed_size, place.pos_in_zip_directory,
                                 place.num_of_file},
                      why));
    }
    if (file) {
        unzClose(file);
    }
    return status == UNZ_END_OF_LIST_OF_FILE;
}

static const char *read_current(unzFile file, char *into, uint64_t size)
{
    enum { ENCRYPTED = 1, MOST_AT_ONCE = 1 << 24 };
    unz_file_info64 info;
    if (unzGetCurrentFileInfo64(file, &info, NULL, 0, NULL, 0, NULL, 0) != UNZ_OK) {
        return DAMAGED;
    }
    if (info.flag & ENCRYPTED) {
        return "it is locked with a password; unpack it first";
    }
    if (info.compression_method != 0 && info.compression_method != Z_DEFLATED) {
        return "it is packed by another method than deflate; unpack it first";
    }
    if (unzOpenCurrentFile(file) != UNZ_OK) {
        return DAMAGED;
    }
    for (int got = 1; size > 0 && got > 0; size -= got > 0 ? (uint64_t)got : 0) {
        got = unzReadCurrentFile(file, into, size < MOST_AT_ONCE ? (unsigned)size : MOST_AT_ONCE);
        into += got > 0 ? got : 0;
    }
    return unzCloseCurrentFile(file) == UNZ_OK && size == 0 ? NULL : DAMAGED;
}

bool unzip_read(Bytes zip, ZipEntry entry, char *into, const char **why)
{
    Cursor cursor = {zip, 0};
    unzFile file = open_at(&cursor);
    const unz64_file_pos place = {entry.place, entry.number};
    *why = file && unzGoToFilePos64(file, &place) == UNZ_OK ? read_current(file, into, entry.size)
                                                            : DAMAGED;
    if (file) {
        unzClose(file);
    }
    return *why == NULL;
}

#else

bool unzip_list(Bytes zip, bool (*take)(void *context, ZipEntry entry, const char **why),
                void *context, const char **why)
{
    (void)take, (void)context;
    return unzip_read(zip, (ZipEntry){.size = 0}, NULL, why);
}

bool unzip_read(Bytes zip, ZipEntry entry, char *into, const char **why)
{
    (void)zip, (void)entry, (void)into;
    *why = "this build lacks minizip";
    return false;
}

#endif
