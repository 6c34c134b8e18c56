/* The functions that a lesson can call. Each table ends in a zeroed entry. */
#ifndef VITRINE_TEACHING_CALLS_NATIVES_H
#define VITRINE_TEACHING_CALLS_NATIVES_H

#include "teaching/calls/runner_state.h"

/* OpenGL's and GLU's own. */
extern const Native GL_NATIVES[];

/* Arithmetic, and the few that export.c.in defines for an exported lesson. */
extern const Native OWN_NATIVES[];

bool gl_constant_find(Span name, Value *value);

/* glPolygonMode, with a warning if the driver ignores it. */
void native_polygon_mode(Runner *runner, GLenum face, GLenum mode);

/* Defines a native's function, with `runner` and `a` for its arguments. */
#define NATIVE(name)                                              \
    static void run_##name(Runner *runner, const Value *a);       \
    static double call_##name(void *host, const Value *arguments) \
    {                                                             \
        run_##name(host, arguments);                              \
        return 0;                                                 \
    }                                                             \
    static void run_##name(Runner *runner, const Value *a)

#define FLOAT(i) ((float)a[i].number)
#define INT(i) value_int(a[i])
#define ENUM(i) ((GLenum)value_int(a[i]))

#endif
