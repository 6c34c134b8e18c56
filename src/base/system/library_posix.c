#include "base/system/library.h"

#include <dlfcn.h>
#include <string.h>

bool library_bind(const char *file, const LibraryFunction *functions, size_t count)
{
    void *library = dlopen(file, RTLD_LAZY | RTLD_LOCAL);
    for (size_t i = 0; library && i < count; i++) {
        void *found = dlsym(library, functions[i].name);
        if (!found) {
            return false;
        }
        memcpy(functions[i].pointer, &found, sizeof found);
    }
    return library != NULL;
}
