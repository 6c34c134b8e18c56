#include "base/system/wide_windows.h"

#include "base/core/array.h"

#include <wchar.h>

bool wide_of_text(const char *text, WidePath *wide)
{
    return MultiByteToWideChar(CP_UTF8, 0, text, -1, wide->text, COUNT_OF(wide->text)) > 0;
}

bool wide_to_path(const wchar_t *wide, Path *path)
{
    return WideCharToMultiByte(CP_UTF8, 0, wide, -1, path->text, sizeof path->text, NULL, NULL) > 0;
}

bool wide_of_path(const char *path, WidePath *wide)
{
    enum { LONGEST_PLAIN = MAX_PATH - 13, ROOM = LIMIT_PATH_BYTES - sizeof "\\\\?\\UNC" };
    WidePath given;
    WidePath full;
    const DWORD length =
        wide_of_text(path, &given) ? GetFullPathNameW(given.text, ROOM, full.text, NULL) : 0;
    if (length == 0 || length >= ROOM) {
        SetLastError(length == 0 ? ERROR_PATH_NOT_FOUND : ERROR_FILENAME_EXCED_RANGE);
        return false;
    }
    const bool is_share = full.text[0] == L'\\';
    const bool needs_mark = length > LONGEST_PLAIN && full.text[2] != L'?';
    const wchar_t *mark = !needs_mark ? L"" : is_share ? L"\\\\?\\UNC" : L"\\\\?\\";
    const wchar_t *rest = full.text + (needs_mark && is_share);
    wmemcpy(wide->text, mark, wcslen(mark));
    wmemcpy(wide->text + wcslen(mark), rest, wcslen(rest) + 1);
    return true;
}
