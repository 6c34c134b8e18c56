#include "scratch.h"

#include "base/system/wide_windows.h"

#include <shellapi.h>

bool scratch_enter(Path *folder)
{
    wchar_t temporary[MAX_PATH];
    wchar_t name[MAX_PATH];
    return GetTempPathW(MAX_PATH, temporary) && GetTempFileNameW(temporary, L"vit", 0, name) &&
           DeleteFileW(name) && CreateDirectoryW(name, NULL) && SetCurrentDirectoryW(name) &&
           wide_to_path(name, folder);
}

bool scratch_remove(const Path *folder)
{
    WidePath list = {{0}}; /* which ends in two zeros */
    SHFILEOPSTRUCTW removal = {.wFunc = FO_DELETE, .pFrom = list.text, .fFlags = FOF_NO_UI};
    return SetCurrentDirectoryW(L"..") && wide_of_path(folder->text, &list) &&
           SHFileOperationW(&removal) == 0;
}

const char *scratch_special_file(void)
{
    return "CON";
}

bool scratch_resize(const char *path, uint64_t size)
{
    HANDLE file = CreateFileA(path, GENERIC_WRITE, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL);
    const bool is_resized =
        SetFilePointerEx(file, (LARGE_INTEGER){.QuadPart = (LONGLONG)size}, NULL, FILE_BEGIN) &&
        SetEndOfFile(file);
    return CloseHandle(file) && is_resized;
}

bool scratch_takes_any_name(void)
{
    return false;
}
