/* The machine's main memory. */
#ifndef VITRINE_BASE_SYSTEM_MEMORY_H
#define VITRINE_BASE_SYSTEM_MEMORY_H

/* In bytes: all that there is, or all that this program may take if that is less. */
double memory_size(void);

/* Readies the allocator for loading, which fills hundreds of megabytes and frees most of them
 * again. Call it before any thread starts. */
void memory_prepare(void);

/* Hands back to the system what has been freed. */
void memory_trim(void);

#endif
