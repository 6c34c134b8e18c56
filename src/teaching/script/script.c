#include "teaching/script/script.h"

#include "teaching/script/tree.h"

#include <stdarg.h>
#include <stdlib.h>

Script *script_create(const Library *library, void *host)
{
    Script *script = calloc(1, sizeof *script);
    if (script) {
        script->library = library;
        script->host = host;
    }
    return script;
}

void script_release(Script *script)
{
    if (script) {
        for (size_t i = 0; i < script->allocations.count; i++) {
            free(script->allocations.items[i]);
        }
        free(script->allocations.items);
        free(script->names.items);
        free(script->defined.items);
        free(script);
    }
}

void *script_allocate(Script *script, size_t count, size_t size)
{
    void *memory = array_allocate(count, size);
    if (!memory || !ARRAY_PUSH(&script->allocations, memory)) {
        free(memory);
        script_fail(script, "out of memory");
        return NULL;
    }
    return memory;
}

Place script_place(const Script *script)
{
    return script->place;
}

void script_fail(Script *script, const char *format, ...)
{
    char cause[REPORT_TEXT_SIZE / 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (!script->has_failed) {
        report_error(script->report, script->place, "%s", cause);
    }
    script->has_failed = true;
}

const Name *script_find_name(const Script *script, Span text)
{
    for (size_t i = script->names.count; i-- > 0;) {
        if (span_equals(script->names.items[i].text, text)) {
            return &script->names.items[i];
        }
    }
    return NULL;
}

void script_mark(Script *script)
{
    script->mark = (ScriptMark){.allocations = script->allocations.count,
                                .cells = script->cell_count,
                                .names = script->names.count,
                                .definitions = script->defined.count};
}

Value *script_global(Script *script, const char *name)
{
    const Name *found = script_find_name(script, span_of(name));
    return found && found->variable ? &found->variable->value : NULL;
}

size_t script_definition_count(const Script *script)
{
    return script->defined.count;
}

Definition script_definition(const Script *script, size_t index)
{
    return script->defined.items[index].definition;
}

bool script_needs(const Script *script, const char *function, size_t definition)
{
    const Name *found = script_find_name(script, span_of(function));
    return found && (found->definition == definition ||
                     script->defined.items[found->definition].needs[definition]);
}

bool script_needs_named(const Script *script, const char *function, const char *name)
{
    const Name *found = script_find_name(script, span_of(name));
    return found && script_needs(script, function, found->definition);
}
