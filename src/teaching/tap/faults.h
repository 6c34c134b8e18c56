/* Mistakes that show in a call. The tap asks for OpenGL's error after each, and keeps it for the
 * program's own glGetError:
 *
 *     const Call call = call_begin("glEnable", CALLER);
 *     REAL(glEnable)(capability);
 *     call_end(&call, CHANGES_ALL); */
#ifndef VITRINE_TEACHING_TAP_FAULTS_H
#define VITRINE_TEACHING_TAP_FAULTS_H

#include "teaching/tap/context.h"

typedef struct Call {
    Context *context; /* or NULL */
    const char *name;
    const void *caller;
    Site site; /* if it is known already, as for a call in a display list; else 0 */
} Call;

static inline Site call_site(const Call *call)
{
    return call->site ? call->site : host_site(call->caller);
}

Call call_begin(const char *name, const void *caller);

/* False if the call failed, or is not watched; then there is nothing to write down. */
bool call_end(const Call *call, Changes changes);

/* True if it is watched and is carried out now, so that OpenGL can be asked about it. */
static inline bool call_is_live(const Call *call)
{
    return call->context && !call->context->is_in_primitive && context_executes(call->context);
}

/* Takes OpenGL's error, if it has one, and keeps it for the program. */
GLenum faults_take_error(Context *context);

CallName call_name(const char *name);

/* Tells Vitrine, unless it has been told of the same at the same place. */
void faults_note(const Fault *fault);

void faults_withdraw(FaultKind kind, GlChoice code);

#endif
