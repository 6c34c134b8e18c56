/* Runs a script's tree. */
#ifndef VITRINE_TEACHING_SCRIPT_EVALUATE_H
#define VITRINE_TEACHING_SCRIPT_EVALUATE_H

#include "teaching/script/tree.h"

Value script_evaluate(Script *script, const Node *expression);
void script_execute(Script *script, const Node *statement);

/* For a function with no parameters. */
bool script_call(Script *script, const char *name, Report *report);

/* Forgets all that has been added since script_mark, and any mistake, and gives the global
 * variables that remain their first values. */
void script_rewind(Script *script);

#endif
