#include "base/system/system.h"

#include "base/core/array.h"
#include "base/system/file.h"
#include "base/system/terminal_windows.h"
#include "base/system/wide_windows.h"

#include <math.h>
#include <stdlib.h>

/* What the C library calls for wmain. It has no header. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier) */
int __wgetmainargs(int *count, wchar_t ***arguments, wchar_t ***variables, int expands, int *mode);

/* The shell leaves *.stl to the program. The copies are needed until the end. */
static void read_arguments(int *argc, char ***argv)
{
    wchar_t **wide = NULL;
    wchar_t **variables = NULL;
    int mode = 0;
    __wgetmainargs(argc, &wide, &variables, true, &mode);
    *argv = array_allocate((size_t)*argc + 1, sizeof **argv);
    for (int i = 0; i < *argc; i++) {
        const int size = WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, NULL, 0, NULL, NULL);
        if (!*argv || !((*argv)[i] = array_allocate((size_t)size, 1))) {
            exit(EXIT_FAILURE);
        }
        WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, (*argv)[i], size, NULL, NULL);
    }
}

void system_start(int *argc, char ***argv)
{
    /* Or a model that names an empty drive would bring up a dialog. */
    SetErrorMode(SEM_FAILCRITICALERRORS);
    read_arguments(argc, argv);
    terminal_connect();
}

void system_finish(bool must_be_seen)
{
    terminal_disconnect(must_be_seen);
}

bool system_variable(const char *name, Path *value)
{
    WidePath wide_name;
    WidePath wide;
    const DWORD length =
        wide_of_text(name, &wide_name)
            ? GetEnvironmentVariableW(wide_name.text, wide.text, COUNT_OF(wide.text))
            : 0;
    return length > 0 && length < COUNT_OF(wide.text) && wide_to_path(wide.text, value);
}

double system_seconds(void)
{
    LARGE_INTEGER now;
    LARGE_INTEGER per_second;
    QueryPerformanceCounter(&now);
    QueryPerformanceFrequency(&per_second);
    return (double)now.QuadPart / (double)per_second.QuadPart;
}

void system_sleep(double seconds)
{
    Sleep((DWORD)ceil(seconds * 1000));
}

bool system_program_path(const char *invoked_as, Path *path)
{
    (void)invoked_as;
    WidePath wide;
    const DWORD length = GetModuleFileNameW(NULL, wide.text, COUNT_OF(wide.text));
    return length > 0 && length < COUNT_OF(wide.text) && wide_to_path(wide.text, path);
}

/* Wine has no fonts but its own and those that the registry lists. */
static bool find_listed_font(const wchar_t *name, Path *path)
{
    HKEY fonts = NULL;
    WidePath file = {{0}};
    DWORD size = sizeof file.text - sizeof *file.text;
    if (RegOpenKeyExW(HKEY_LOCAL_MACHINE, L"Software\\Microsoft\\Windows NT\\CurrentVersion\\Fonts",
                      0, KEY_QUERY_VALUE, &fonts) != ERROR_SUCCESS) {
        return false;
    }
    const bool is_listed =
        RegQueryValueExW(fonts, name, NULL, NULL, (BYTE *)file.text, &size) == ERROR_SUCCESS;
    RegCloseKey(fonts);
    Path listed;
    return is_listed && wide_to_path(file.text, &listed) && system_variable("SystemRoot", path) &&
           path_join(path, span_of(path->text), span_of("Fonts")) &&
           path_join(path, span_of(path->text), span_of(listed.text)) &&
           file_stamp(path->text).kind == FILE_REGULAR;
}

const char *system_font_path(bool monospaced)
{
    /* Since Vista; on XP; and under Wine. */
    static const wchar_t *const FONTS[][2] = {
        {L"Segoe UI (TrueType)", L"Consolas (TrueType)"},
        {L"Arial (TrueType)", L"Lucida Console (TrueType)"},
        {L"DejaVu Sans (TrueType)", L"DejaVu Sans Mono (TrueType)"},
        {L"Tahoma (TrueType)", L"Courier New (TrueType)"},
    };
    static Path found;
    for (size_t i = 0; i < COUNT_OF(FONTS); i++) {
        if (find_listed_font(FONTS[i][monospaced], &found)) {
            return found.text;
        }
    }
    return NULL;
}

const char *system_home_folder(void)
{
    static Path home;
    return system_variable("USERPROFILE", &home) ? home.text : "";
}

bool system_config_path(Path *path)
{
    return system_variable("APPDATA", path) &&
           path_join(path, span_of(path->text), span_of("vitrine\\config"));
}
