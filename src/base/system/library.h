/* A shared library that is loaded only when it is needed, so that other runs start without it. */
#ifndef VITRINE_BASE_SYSTEM_LIBRARY_H
#define VITRINE_BASE_SYSTEM_LIBRARY_H

#include <stdbool.h>
#include <stddef.h>

typedef struct LibraryFunction {
    const char *name;
    void *pointer; /* to the function pointer that is to be filled in */
} LibraryFunction;

/* For a table of them. The assignment is never made, but has the compiler compare the types. */
#define LIBRARY_FUNCTION(pointer, name)                              \
    {                                                                \
#name, &(pointer) + 0 * sizeof(((pointer) = (name)) != NULL) \
    }

/* False if the library, or one of the functions, is not there. It stays loaded. */
bool library_bind(const char *file, const LibraryFunction *functions, size_t count);

#endif
