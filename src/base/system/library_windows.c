#include "base/system/library.h"

#include "base/system/system.h"
#include "base/system/wide_windows.h"

#include <string.h>

/* Only from beside the program: Windows would also look in the current folder, which after a double
 * click is that of a download. */
static HMODULE load(const char *file)
{
    HMODULE loaded = GetModuleHandleA(file);
    Path path;
    WidePath wide;
    if (!loaded && system_program_path("", &path) &&
        path_join(&path, path_folder(path.text), span_of(file)) && wide_of_path(path.text, &wide)) {
        loaded = LoadLibraryExW(wide.text, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
    }
    return loaded;
}

bool library_bind(const char *file, const LibraryFunction *functions, size_t count)
{
    HMODULE library = load(file);
    for (size_t i = 0; library && i < count; i++) {
        const FARPROC found = GetProcAddress(library, functions[i].name);
        if (!found) {
            return false;
        }
        memcpy(functions[i].pointer, &found, sizeof found);
    }
    return library != NULL;
}
