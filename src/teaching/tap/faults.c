#include "teaching/tap/faults.h"

#include "teaching/tap/segments.h"

CallName call_name(const char *name)
{
    CallName copy = {{0}};
    memcpy(copy.text, name, size_min(strlen(name), sizeof copy.text - 1));
    return copy;
}

/* One kind must not take up all the room. */
void faults_note(const Fault *fault)
{
    enum { MOST_OF_A_KIND = 4 };
    Channel *channel = host_channel();
    const size_t count = channel ? channel->fault_count : MOST_FAULTS;
    size_t of_its_kind = 0;
    for (size_t i = 0; i < count && count < MOST_FAULTS; i++) {
        Fault *known = &channel->faults[i];
        if (known->kind == fault->kind && known->site == fault->site) {
            known->is_withdrawn = false;
            return;
        }
        of_its_kind += known->kind == fault->kind;
    }
    if (count < MOST_FAULTS && of_its_kind < MOST_OF_A_KIND) {
        channel->faults[count] = *fault;
        channel->fault_count++;
    }
}

void faults_withdraw(FaultKind kind, GlChoice code)
{
    Channel *channel = host_channel();
    for (size_t i = 0; i < size_min(channel->fault_count, MOST_FAULTS); i++) {
        Fault *known = &channel->faults[i];
        known->is_withdrawn |= known->kind == kind && known->code == code;
    }
}

static void note_call(const Call *call, FaultKind kind, GLenum error)
{
    faults_note(&(Fault){kind, call_name(call->name), call_site(call), .code = error});
}

GLenum faults_take_error(Context *context)
{
    const GLenum error = REAL(glGetError)();
    if (context->error == GL_NO_ERROR) {
        context->error = error;
    }
    return error;
}

Call call_begin(const char *name, const void *caller)
{
    const Call call = {context_current(), name, .caller = caller};
    if (!call.context) {
        if (!context_first() && host_is_in_program(caller)) {
            note_call(&call, FAULT_NO_WINDOW, GL_NO_ERROR);
        }
    } else if (!call.context->is_in_primitive) {
        const GLenum error = faults_take_error(call.context);
        if (error != GL_NO_ERROR) {
            note_call(&call, FAULT_EARLIER_ERROR, error);
        }
    }
    return call;
}

bool call_end(const Call *call, Changes changes)
{
    Context *context = call->context;
    if (!context) {
        return false;
    }
    context_note_changes(context, changes);
    /* Even glGetError is refused there. Drivers let the arrays' calls pass, and a display list
     * leaves out those that only ask. */
    if (context->is_in_primitive) {
        const bool is_harmless = changes == CHANGES_ARRAYS ||
                                 (changes == CHANGES_NOTHING && context_is_compiling(context));
        if (!is_harmless) {
            note_call(call, FAULT_IN_PRIMITIVE, GL_INVALID_OPERATION);
        }
        return false;
    }
    const GLenum error = faults_take_error(context);
    if (error != GL_NO_ERROR) {
        note_call(call, FAULT_GL_ERROR, error);
    }
    if (context_is_compiling(context) && context->compiling.segment.changes != CHANGES_NOTHING) {
        segment_end_with(context, call->name, call_site(call));
    }
    return error == GL_NO_ERROR;
}

GLenum glGetError(void)
{
    Context *context = context_current();
    if (!context || context->is_in_primitive || context->error == GL_NO_ERROR) {
        return REAL(glGetError)();
    }
    const GLenum error = context->error;
    context->error = GL_NO_ERROR;
    return error;
}
