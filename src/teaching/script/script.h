/* Runs the part of C that lessons are written in, so that the calls on screen are the calls that
 * draw. It has int and float, arrays of one or two dimensions, functions, if, for and while.
 * Every index is checked, and a run has a time limit. docs/writing-lessons.md has the rest. */
#ifndef VITRINE_TEACHING_SCRIPT_SCRIPT_H
#define VITRINE_TEACHING_SCRIPT_SCRIPT_H

#include "teaching/script/value.h"

/* NULL when memory runs out. */
Script *script_create(const Library *library, void *host);
void script_release(Script *script);

/* Adds global variables and functions, and gives the variables their first values. `start` is
 * where the text begins, and its file name must outlive the script. After a mistake, here or in a
 * call, the script does nothing more. */
bool script_add(Script *script, Span text, Place start, Report *report);

/* Notes how far the script has come, for script_rewind. */
void script_mark(Script *script);

/* A global variable's cells, or a pointer's target, for the host to fill or replace. NULL if there
 * is no such variable. */
Value *script_global(Script *script, const char *name);

/* For the host, during a call. */
Place script_place(const Script *script);
void script_fail(Script *script, const char *format, ...) PRINTF_LIKE(2, 3);

size_t script_definition_count(const Script *script);
Definition script_definition(const Script *script, size_t index);

/* True if the function uses that definition, by however many others. */
bool script_needs(const Script *script, const char *function, size_t definition);

/* The same for a definition by its name. */
bool script_needs_named(const Script *script, const char *function, const char *name);

#endif
