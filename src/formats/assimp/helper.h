/* The helper process: it takes one request as answer.h describes them, has Assimp do it, and
 * answers. */
#ifndef VITRINE_FORMATS_ASSIMP_HELPER_H
#define VITRINE_FORMATS_ASSIMP_HELPER_H

/* Ends the process. */
_Noreturn void assimp_helper_run(void);

#endif
