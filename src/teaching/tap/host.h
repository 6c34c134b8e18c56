/* What the tap needs of the system, and of the process that it has been loaded into. */
#ifndef VITRINE_TEACHING_TAP_HOST_H
#define VITRINE_TEACHING_TAP_HOST_H

#include "teaching/record/channel.h"

typedef void (*Function)(void);

/* The function of that name that the program would have called without the tap. */
Function host_find_function(const char *name);

/* The same, looked up only once: REAL(glBegin)(mode). */
#define REAL(name)                                                           \
    __extension__({                                                          \
        static Function real_##name;                                         \
        real_##name = real_##name ? real_##name : host_find_function(#name); \
        (__typeof__(&(name)))real_##name;                                    \
    })

/* The tap's function of that name, or NULL. */
Function host_own_function(const char *name);

/* In a function that the program calls: the address that it returns to. */
#define CALLER __builtin_return_address(0)

/* NULL unless this is the process that Vitrine watches. The first to ask becomes that. */
Channel *host_channel(void);

bool host_is_in_program(const void *address);
bool host_is_one_library(Function a, Function b);

bool host_can_read(const void *address, size_t size);

/* The program's own call that has led here, through GLUT or GLU if need be. */
Site host_site(const void *caller);

/* The site of a draw that the driver is about to read the program's arrays for; 0 once it has. */
void host_note_draw(Site site);

void host_call_at_exit(Function function);

double host_seconds(void);

#endif
