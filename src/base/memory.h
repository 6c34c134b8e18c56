/* Allocation for what may be very large. Free the result as usual. */
#ifndef VITRINE_BASE_MEMORY_H
#define VITRINE_BASE_MEMORY_H

#include <stddef.h>

/* Like realloc. A large block gets large pages where the system has them: touching hundreds of
 * megabytes 4 KiB at a time takes longer than parsing them. */
void *memory_resize(void *block, size_t size);

/* Gives back what loading has freed, and has what comes next, above all the driver's buffers, put
 * in large pages. Freed memory is then kept, so this is only for a program that ends soon. */
void memory_hurry_to_the_end(void);

#endif
