/* Assimp's functions, loaded by the helper alone. */
#ifndef VITRINE_FORMATS_ASSIMP_ASSIMP_LIBRARY_H
#define VITRINE_FORMATS_ASSIMP_ASSIMP_LIBRARY_H

#include <assimp/cfileio.h>
#include <assimp/cimport.h>
#include <assimp/scene.h>

typedef struct Assimp {
    const struct aiScene *(*import_file)(const char *, unsigned, struct aiFileIO *,
                                         const struct aiPropertyStore *);

    struct aiPropertyStore *(*create_properties)(void);
    void (*set_integer)(struct aiPropertyStore *, const char *, int);
    const char *(*error)(void);
    enum aiReturn (*get_numbers)(const struct aiMaterial *, const char *, unsigned, unsigned,
                                 ai_real *, unsigned *);
    enum aiReturn (*get_string)(const struct aiMaterial *, const char *, unsigned, unsigned,
                                struct aiString *);
} Assimp;

#endif
