#include "teaching/script/evaluate.h"

#include "base/system/system.h"
#include "teaching/script/script.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double LONGEST_RUN_SECONDS = 10;

/* What everything gives after a mistake. */
static const Value ZERO = {.kind = VALUE_INT};

typedef enum Flow { FLOW_ON, FLOW_BREAK, FLOW_CONTINUE, FLOW_RETURN } Flow;

static Value int_of(double number)
{
    return (Value){.kind = VALUE_INT, .number = value_int((Value){.number = number})};
}

static Value float_of(double number)
{
    return (Value){.kind = VALUE_FLOAT, .number = number};
}

static bool is_number(Value value)
{
    return value.kind == VALUE_INT || value.kind == VALUE_FLOAT;
}

static bool is_array(Value value)
{
    return value.kind == VALUE_INTS || value.kind == VALUE_FLOATS;
}

static Value refuse(Script *script, const Node *node, const char *cause)
{
    script->place = script->has_failed ? script->place : node->place;
    script_fail(script, "%s", cause);
    return ZERO;
}

static Value load(Value cell)
{
    return cell.kind == VALUE_INTS     ? int_of(cell.cells->whole)
           : cell.kind == VALUE_FLOATS ? float_of(cell.cells->real)
                                       : ZERO;
}

static Value store(Script *script, const Node *node, Value cell, Value value)
{
    if (!is_number(value)) {
        return refuse(script, node, "this needs a number");
    }
    if (cell.kind == VALUE_INTS) {
        cell.cells->whole = value_int(value);
    } else if (cell.kind == VALUE_FLOATS) {
        cell.cells->real = (float)value.number;
    }
    return load(cell);
}

/* array + index */
static Value offset(Script *script, const Node *node, Value array, Value index)
{
    if (!is_array(array) || index.kind != VALUE_INT) {
        return refuse(script, node, "this needs an array, and an int to index it with");
    }
    const uint32_t row = array.row > 0 ? array.row : 1;
    if (index.number < 0 || index.number * row >= array.count) {
        char cause[96];
        snprintf(cause, sizeof cause, "index %.0f is outside an array of %u", index.number,
                 array.count / row);
        return refuse(script, node, cause);
    }
    array.cells += (size_t)index.number * row;
    array.count -= (uint32_t)index.number * row;
    return array;
}

static Value whole_arithmetic(Script *script, const Node *node, int64_t a, int64_t b)
{
    switch (node->op) {
    case '/':
    case '%': {
        const int64_t result = b == 0 ? 0 : node->op == '/' ? a / b : a % b;
        return b == 0 ? refuse(script, node, "an int is divided by 0") : int_of((double)result);
    }
    case '&':
        return int_of((double)(a & b));
    case '|':
        return int_of((double)(a | b));
    default:
        return int_of(floor(ldexp((double)a, (int)(b & 31) * (node->op == OP('<', '<') ? 1 : -1))));
    }
}

static Value arithmetic(Script *script, const Node *node, Value left, Value right)
{
    if (is_array(left) && node->op == '+') {
        return offset(script, node, left, right);
    }
    if (!is_number(left) || !is_number(right)) {
        return refuse(script, node, "this needs numbers");
    }
    const double a = left.number;
    const double b = right.number;
    const bool are_whole = left.kind == VALUE_INT && right.kind == VALUE_INT;
    Value (*const result_of)(double) = are_whole ? int_of : float_of;
    switch (node->op) {
    case '+':
        return result_of(a + b);
    case '-':
        return result_of(a - b);
    case '*':
        return result_of(a * b);
    case '<':
        return int_of(a < b);
    case '>':
        return int_of(a > b);
    case OP('<', '='):
        return int_of(a <= b);
    case OP('>', '='):
        return int_of(a >= b);
    case OP('=', '='):
        return int_of(a == b);
    case OP('!', '='):
        return int_of(a != b);
    default:
        return are_whole         ? whole_arithmetic(script, node, (int64_t)a, (int64_t)b)
               : node->op == '/' ? float_of(a / b)
                                 : refuse(script, node, "this needs ints");
    }
}

/* NOLINTBEGIN(misc-no-recursion): so does the tree, whose depth the parser has bounded. */

static bool is_true(Script *script, const Node *node)
{
    const Value value = script_evaluate(script, node);
    return is_number(value) ? value.number != 0 : value.kind != VALUE_NONE;
}

/* The cell, or the row, that a variable or an index names. */
static Value locate(Script *script, const Node *node)
{
    if (node->kind == NODE_INDEX) {
        const Value array = script_evaluate(script, node->a);
        return offset(script, node, array, script_evaluate(script, node->b));
    }
    return node->kind == NODE_VARIABLE && node->variable->holding == HOLDS_ONE
               ? node->variable->value
               : refuse(script, node, "this needs a variable that holds one number");
}

static Value index_into(Script *script, const Node *node)
{
    Value found = locate(script, node);
    const bool is_row = found.row > 0;
    found.row = 0;
    return is_row ? found : load(found);
}

static Value assign(Script *script, const Node *node)
{
    const Value value = script_evaluate(script, node->b);
    if (node->a->kind == NODE_VARIABLE && node->a->variable->holding == HOLDS_POINTER) {
        Value *pointer = &node->a->variable->value;
        const Value before = *pointer;
        *pointer = node->op ? arithmetic(script, node, before, value) : value;
        return node->kind == NODE_STEP ? before : *pointer;
    }
    const Value cell = locate(script, node->a);
    const Value before = load(cell);
    const Value after =
        store(script, node, cell, node->op ? arithmetic(script, node, before, value) : value);
    return node->kind == NODE_STEP ? before : after;
}

static Value fill(Script *script, const Node *node)
{
    Variable *variable = node->variable;
    if (variable->holding == HOLDS_POINTER) {
        return variable->value = node->a ? script_evaluate(script, node->a) : ZERO;
    }
    Value cell = variable->value;
    for (const Node *item = node->a; item; item = item->next, cell.cells++, cell.count--) {
        store(script, item, cell, script_evaluate(script, item));
    }
    memset(cell.cells, 0, cell.count * sizeof(Cell));
    return variable->value;
}

static Value apply_unary(Script *script, const Node *node)
{
    if (node->op == '!') {
        return int_of(!is_true(script, node->a));
    }
    const Value value = script_evaluate(script, node->a);
    if (!is_number(value)) {
        return refuse(script, node, "this needs a number");
    }
    const bool is_whole = node->op == 'i' || (node->op != 'f' && value.kind == VALUE_INT);
    return (is_whole ? int_of : float_of)(node->op == '-' ? -value.number : value.number);
}

static Value apply_binary(Script *script, const Node *node)
{
    if (node->op == OP('&', '&')) {
        return int_of(is_true(script, node->a) && is_true(script, node->b));
    }
    if (node->op == OP('|', '|')) {
        return int_of(is_true(script, node->a) || is_true(script, node->b));
    }
    const Value left = script_evaluate(script, node->a);
    return arithmetic(script, node, left, script_evaluate(script, node->b));
}

/* NULL if it suits that letter of Native.parameters. */
static const char *wanted_instead(Value value, char letter)
{
    const bool is_null = value.kind == VALUE_INT && value.number == 0;
    switch (letter) {
    case 'n':
        return is_number(value) ? NULL : "a number";
    case 'i':
        return value.kind == VALUE_INTS ? NULL : "an array of ints";
    case 't':
        return value.kind == VALUE_TEXT ? NULL : "text in quotes";
    default:
        return value.kind == VALUE_FLOATS || (letter == 'o' && is_null) ? NULL
                                                                        : "an array of floats";
    }
}

static Value call_native(Script *script, const Native *native, const Value *arguments)
{
    for (size_t i = 0; native->parameters[i] && native->parameters[i] != '.'; i++) {
        const char *wanted = wanted_instead(arguments[i], native->parameters[i]);
        if (wanted) {
            script_fail(script, "argument %zu of %s must be %s", i + 1, native->name, wanted);
        }
    }
    return script->has_failed ? ZERO
                              : (native->returns_int ? int_of : float_of)(
                                    script->library->invoke(script->host, native, arguments));
}

static Flow execute(Script *script, const Node *node);

static Value call(Script *script, const Node *node)
{
    Value arguments[MOST_ARGUMENTS + 1] = {{.kind = VALUE_NONE}};
    size_t count = 0;
    for (const Node *argument = node->a; argument; argument = argument->next) {
        arguments[count++] = script_evaluate(script, argument);
    }
    if (node->native) {
        script->place = node->place;
        return call_native(script, node->native, arguments);
    }
    for (size_t i = 0; i < count; i++) {
        Variable *parameter = node->function->parameters[i];
        if (parameter->holding == HOLDS_POINTER) {
            parameter->value = arguments[i];
        } else {
            store(script, node, parameter->value, arguments[i]);
        }
    }
    const Value result =
        execute(script, node->function->body) == FLOW_RETURN ? script->returned : ZERO;
    return is_number(result) ? (node->function->returns_int ? int_of : float_of)(result.number)
                             : result;
}

Value script_evaluate(Script *script, const Node *expression)
{
    const Node *node = expression;
    switch (node->kind) {
    case NODE_VARIABLE:
        return node->variable->holding == HOLDS_ONE ? load(node->variable->value)
                                                    : node->variable->value;
    case NODE_INDEX:
        return index_into(script, node);
    case NODE_ADDRESS:
        return locate(script, node->a);
    case NODE_UNARY:
        return apply_unary(script, node);
    case NODE_BINARY:
        return apply_binary(script, node);
    case NODE_CHOICE: {
        const Value chosen = script_evaluate(script, is_true(script, node->a) ? node->b : node->c);
        return node->is_real && chosen.kind == VALUE_INT ? float_of(chosen.number) : chosen;
    }
    case NODE_ASSIGN:
    case NODE_STEP:
        return assign(script, node);
    case NODE_FILL:
        return fill(script, node);
    case NODE_CALL:
        return call(script, node);
    default:
        return node->value;
    }
}

static Flow repeat(Script *script, const Node *loop)
{
    Flow flow = FLOW_ON;
    while (flow != FLOW_BREAK && flow != FLOW_RETURN && (!loop->a || is_true(script, loop->a))) {
        flow = execute(script, loop->b);
        if (loop->c && (flow == FLOW_ON || flow == FLOW_CONTINUE)) {
            script_evaluate(script, loop->c);
        }
    }
    return flow == FLOW_RETURN ? flow : FLOW_ON;
}

static Flow execute(Script *script, const Node *node)
{
    enum { STEPS_BETWEEN_LOOKS = 256 };
    if (++script->steps % STEPS_BETWEEN_LOOKS == 0 && system_seconds() > script->deadline) {
        refuse(script, node, "this is still running after ten seconds; does a loop never end?");
    }
    Flow flow = FLOW_ON;
    if (script->has_failed) {
        return FLOW_RETURN;
    }
    switch (node->kind) {
    case NODE_BLOCK:
        for (const Node *item = node->a; item && flow == FLOW_ON; item = item->next) {
            flow = execute(script, item);
        }
        return flow;
    case NODE_IF: {
        const Node *branch = is_true(script, node->a) ? node->b : node->c;
        return branch ? execute(script, branch) : FLOW_ON;
    }
    case NODE_LOOP:
        return repeat(script, node);
    case NODE_BREAK:
        return FLOW_BREAK;
    case NODE_CONTINUE:
        return FLOW_CONTINUE;
    case NODE_RETURN:
        script->returned = node->a ? script_evaluate(script, node->a) : ZERO;
        return FLOW_RETURN;
    default:
        script_evaluate(script, node);
        return FLOW_ON;
    }
}

/* NOLINTEND(misc-no-recursion) */

void script_execute(Script *script, const Node *statement)
{
    script->deadline = system_seconds() + LONGEST_RUN_SECONDS;
    execute(script, statement);
}

bool script_call(Script *script, const char *name, Report *report)
{
    const Name *found = script_find_name(script, span_of(name));
    script->report = report;
    if (!found || !found->function) {
        script_fail(script, "there is no function %s", name);
    } else if (!script->has_failed) {
        script_execute(script, found->function->body);
    }
    return !script->has_failed;
}

void script_rewind(Script *script)
{
    while (script->allocations.count > script->mark.allocations) {
        free(script->allocations.items[--script->allocations.count]);
    }
    script->cell_count = script->mark.cells;
    script->names.count = script->mark.names;
    script->defined.count = script->mark.definitions;
    script->has_failed = false;
    for (size_t i = 0; i < script->defined.count; i++) {
        if (script->defined.items[i].start) {
            script_execute(script, script->defined.items[i].start);
        }
    }
}
