#include "base/system/file.h"

#include "base/core/array.h"
#include "base/core/path_syntax.h"
#include "base/system/descriptor.h"
#include "base/system/library.h"
#include "base/system/wide_windows.h"

#include <stdio.h>
#include <string.h>
#include <wchar.h>

enum {
    SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
    /* Network drives refuse much larger reads and writes. */
    MOST_AT_ONCE = 16 << 20,
    TICKS_PER_SECOND = 10000000,
};

static uint64_t joined(DWORD high, DWORD low)
{
    return (uint64_t)high << 32 | low;
}

static HANDLE handle_of(intptr_t descriptor)
{
    return (HANDLE)descriptor; /* NOLINT(performance-no-int-to-ptr) */
}

static intptr_t open_path(const char *path, DWORD access, DWORD disposition)
{
    WidePath wide;
    /* Only with that flag can a folder be opened. */
    return wide_of_path(path, &wide)
               ? (intptr_t)CreateFileW(wide.text, access, SHARE_ALL, NULL, disposition,
                                       access ? 0 : FILE_FLAG_BACKUP_SEMANTICS, NULL)
               : NO_DESCRIPTOR;
}

/* Some network drives give every file the number 0. */
static uint64_t number_from_name(WidePath *wide)
{
    uint64_t hash = 0;
    for (const wchar_t *at = CharLowerW(wide->text); *at; at++) {
        hash = (hash ^ *at) * UINT64_C(1099511628211);
    }
    return hash;
}

FileStamp file_stamp(const char *path)
{
    WidePath wide;
    if (!wide_of_path(path, &wide)) {
        return (FileStamp){.kind = FILE_MISSING};
    }
    /* CON, NUL and COM1 lead there from any folder, and so do pipes. */
    if (wcsncmp(wide.text, L"\\\\.\\", 4) == 0) {
        return (FileStamp){.kind = FILE_SPECIAL};
    }
    /* With no access asked for, an editor can open the file meanwhile. */
    const intptr_t file = open_path(path, 0, OPEN_EXISTING);
    if (file == NO_DESCRIPTOR) {
        return (FileStamp){.kind = FILE_MISSING};
    }
    BY_HANDLE_FILE_INFORMATION about = {0};
    const bool is_on_disk = GetFileType(handle_of(file)) == FILE_TYPE_DISK &&
                            GetFileInformationByHandle(handle_of(file), &about);
    descriptor_close(file);
    const FileKind kind =
        about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? FILE_FOLDER : FILE_REGULAR;
    const uint64_t number = joined(about.nFileIndexHigh, about.nFileIndexLow);
    const uint64_t ticks =
        joined(about.ftLastWriteTime.dwHighDateTime, about.ftLastWriteTime.dwLowDateTime);
    return (FileStamp){
        .kind = is_on_disk ? kind : FILE_SPECIAL,
        .device = about.dwVolumeSerialNumber,
        .inode = number ? number : number_from_name(&wide),
        .size = joined(about.nFileSizeHigh, about.nFileSizeLow),
        .modified_seconds = (int64_t)(ticks / TICKS_PER_SECOND),
        .modified_nanoseconds = (int64_t)(ticks % TICKS_PER_SECOND * 100),
    };
}

static void correct_last_name(Path *path)
{
    WidePath wide;
    WIN32_FIND_DATAW entry;
    Path name;
    HANDLE search =
        wide_of_path(path->text, &wide) ? FindFirstFileW(wide.text, &entry) : INVALID_HANDLE_VALUE;
    if (search != INVALID_HANDLE_VALUE) {
        FindClose(search);
        if (wide_to_path(entry.cFileName, &name)) {
            path_join(path, path_folder(path->text), span_of(name.text));
        }
    }
}

void file_correct_case(Path *path, size_t kept)
{
    for (size_t end = kept + 1; end < strlen(path->text); end++) {
        Path folder;
        if (path_ends_folder(path->text, path->text + end) &&
            !strchr("./\\:", path->text[end - 1]) &&
            path_join(&folder, span_of(""), (Span){path->text, path->text + end})) {
            correct_last_name(&folder);
            if (strlen(folder.text) == end && _strnicmp(folder.text, path->text, end) == 0) {
                memcpy(path->text, folder.text, end);
            }
        }
    }
    correct_last_name(path);
}

const char *descriptor_last_error(void)
{
    static _Thread_local Path phrase;
    const DWORD error = GetLastError();
    wchar_t words[256];
    if (error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND ||
        error == ERROR_INVALID_NAME) {
        return "No such file or directory";
    }
    DWORD length = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS |
                                      FORMAT_MESSAGE_MAX_WIDTH_MASK,
                                  NULL, error, 0, words, COUNT_OF(words), NULL);
    while (length > 0 && wcschr(L" .\r\n", words[length - 1])) {
        words[--length] = L'\0';
    }
    if (length == 0 || !wide_to_path(words, &phrase)) {
        snprintf(phrase.text, sizeof phrase.text, "Windows error %lu", error);
    }
    return phrase.text;
}

intptr_t descriptor_open(const char *path)
{
    return open_path(path, GENERIC_READ, OPEN_EXISTING);
}

bool descriptor_read(intptr_t descriptor, uint64_t at, char *into, size_t *size)
{
    OVERLAPPED place = {.Offset = (DWORD)at, .OffsetHigh = (DWORD)(at >> 32)};
    DWORD got = 0;
    const bool is_read =
        ReadFile(handle_of(descriptor), into, (DWORD)size_min(*size, MOST_AT_ONCE), &got, &place);
    *size = got;
    return is_read || GetLastError() == ERROR_HANDLE_EOF;
}

void descriptor_close(intptr_t descriptor)
{
    CloseHandle(handle_of(descriptor));
}

static bool write_and_close(intptr_t file, const char *data, size_t size, const char **why)
{
    bool is_written = file != NO_DESCRIPTOR;
    for (DWORD written = 0; is_written && size > 0; data += written, size -= written) {
        is_written =
            WriteFile(handle_of(file), data, (DWORD)size_min(size, MOST_AT_ONCE), &written, NULL);
    }
    *why = is_written ? *why : descriptor_last_error();
    if (file != NO_DESCRIPTOR) {
        descriptor_close(file);
    }
    return is_written;
}

static void delete_file(const char *path)
{
    WidePath wide;
    if (wide_of_path(path, &wide)) {
        DeleteFileW(wide.text);
    }
}

bool file_create(const char *path, const void *data, size_t size, const char **why)
{
    const intptr_t file = open_path(path, GENERIC_WRITE, CREATE_NEW);
    const bool is_written = write_and_close(file, data, size, why);
    if (!is_written && file != NO_DESCRIPTOR) {
        delete_file(path);
    }
    return is_written;
}

/* Virus scanners and indexers open each new file for a moment. */
static bool rename_patiently(const WidePath *from, const WidePath *to)
{
    enum { TRIES = 20, PAUSE_MILLISECONDS = 50 };
    for (int tried = 1;
         !MoveFileExW(from->text, to->text, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH);
         tried++) {
        const DWORD error = GetLastError();
        if (tried == TRIES || (error != ERROR_ACCESS_DENIED && error != ERROR_SHARING_VIOLATION)) {
            return false;
        }
        Sleep(PAUSE_MILLISECONDS);
    }
    return true;
}

static bool write_and_rename(const char *path, const void *data, size_t size, const char **why)
{
    const TemporaryName name = file_temporary_name(path, GetCurrentProcessId());
    const char *temporary = name.text;
    if (!file_create(temporary, data, size, why)) {
        return false;
    }
    WidePath from;
    WidePath to;
    if (wide_of_path(temporary, &from) && wide_of_path(path, &to) && rename_patiently(&from, &to)) {
        return true;
    }
    *why = GetLastError() == ERROR_ACCESS_DENIED ? "another program has it open, or it is protected"
                                                 : descriptor_last_error();
    delete_file(temporary);
    return false;
}

static bool has_attribute(const char *path, DWORD attribute)
{
    WidePath wide;
    const DWORD all =
        wide_of_path(path, &wide) ? GetFileAttributesW(wide.text) : INVALID_FILE_ATTRIBUTES;
    return all != INVALID_FILE_ATTRIBUTES && (all & attribute);
}

/* False unless it is a link. XP has neither those nor the call. */
static bool follow_link(const char *path, Path *target)
{
    DWORD(WINAPI * final_name)(HANDLE, wchar_t *, DWORD, DWORD) = NULL;
    WidePath wide;
    if (!has_attribute(path, FILE_ATTRIBUTE_REPARSE_POINT) ||
        !library_bind("kernel32.dll", &(LibraryFunction){"GetFinalPathNameByHandleW", &final_name},
                      1)) {
        return false;
    }
    const intptr_t file = open_path(path, 0, OPEN_EXISTING);
    if (file == NO_DESCRIPTOR) {
        return false;
    }
    const DWORD length = final_name(handle_of(file), wide.text, COUNT_OF(wide.text), 0);
    descriptor_close(file);
    return length > 0 && length < COUNT_OF(wide.text) && wide_to_path(wide.text, target);
}

bool file_replace(const char *path, const void *data, size_t size, const char **why)
{
    const FileKind kind = file_stamp(path).kind;
    Path target;
    if (kind == FILE_FOLDER) {
        return fail(why, "it is a folder");
    }
    /* A pipe or a device has nothing to lose, and cannot be renamed over. */
    if (kind == FILE_SPECIAL) {
        return write_and_close(open_path(path, GENERIC_WRITE, OPEN_EXISTING), data, size, why);
    }
    path = follow_link(path, &target) ? target.text : path;
    return has_attribute(path, FILE_ATTRIBUTE_READONLY) ? fail(why, "it is read-only")
                                                        : write_and_rename(path, data, size, why);
}
