#include "teaching/script/parse.h"

#include <string.h>

#include "teaching/script/evaluate.h"

enum { MOST_CELLS = 1 << 24, DEEPEST_NESTING = 100 };

/* NOLINTBEGIN(misc-no-recursion): so does the grammar, and parse_enter bounds it. */

bool parse_enter(Tokens *tokens)
{
    if (++tokens->nesting > DEEPEST_NESTING) {
        script_fail(tokens->script, "this is nested too deeply");
    }
    return !tokens->script->has_failed;
}

Node *parse_leave(Tokens *tokens, Node *node)
{
    tokens->nesting--;
    return tokens->script->has_failed ? NULL : node;
}

static bool is_real(const Node *node)
{
    const bool is_a = node->a && node->a->is_real;
    const bool is_b = node->b && node->b->is_real;
    switch (node->kind) {
    case NODE_CONSTANT:
        return node->value.kind == VALUE_FLOAT;
    case NODE_VARIABLE:
    case NODE_FILL:
        return node->variable && node->variable->value.kind == VALUE_FLOATS;
    case NODE_CALL:
        return !(node->native ? node->native->returns_int : node->function->returns_int);
    case NODE_UNARY:
        return node->op == 'f' || (is_a && node->op != 'i' && node->op != '!');
    case NODE_BINARY:
        return (is_a || is_b) && node->op <= UINT8_MAX && strchr("+-*/", node->op);
    case NODE_CHOICE:
        return is_b || (node->c && node->c->is_real);
    default:
        return is_a;
    }
}

Node *node_create(Script *script, Node node)
{
    node.is_real = is_real(&node);
    const Node *const below[] = {node.a, node.b, node.c,
                                 node.function ? node.function->body : NULL};
    for (size_t i = 0; i < COUNT_OF(below); i++) {
        for (const Node *item = below[i]; item; item = item->next) {
            node.depth = item->depth >= node.depth ? item->depth + 1 : node.depth;
        }
    }
    if (node.depth > DEEPEST_NODE) {
        script_fail(script, "this is nested too deeply");
    }
    Node *created = script->has_failed ? NULL : script_allocate(script, 1, sizeof node);
    if (created) {
        *created = node;
        created->place = node.place.file ? node.place : script->place;
    }
    return created;
}

Variable *variable_create(Script *script, Holding holding, Type type, size_t cells)
{
    script->cell_count += cells;
    if (script->cell_count > MOST_CELLS) {
        script_fail(script, "the arrays hold more than the limit of %d numbers", MOST_CELLS);
    }
    Variable *variable = script->has_failed ? NULL : script_allocate(script, 1, sizeof *variable);
    if (variable) {
        *variable = (Variable){holding,
                               {.kind = type.is_int ? VALUE_INTS : VALUE_FLOATS,
                                .count = (uint32_t)cells,
                                .cells = script_allocate(script, cells, sizeof(Cell))}};
    }
    return script->has_failed ? NULL : variable;
}

bool parse_type(Tokens *tokens, Type *type)
{
    static const char *const INTS[] = {"int", "char", "GLint", "GLuint", "GLenum"};
    const bool is_qualified =
        (int)tokens_take(tokens, "static") + (int)tokens_take(tokens, "const") > 0;
    *type = (Type){.is_void = tokens_take(tokens, "void")};
    for (size_t i = 0; i < COUNT_OF(INTS) && !type->is_int && !type->is_void; i++) {
        type->is_int = tokens_take(tokens, INTS[i]);
    }
    const bool is_type = type->is_int || type->is_void || tokens_take(tokens, "float") ||
                         tokens_take(tokens, "GLfloat");
    if (is_qualified && !is_type) {
        tokens_refuse(tokens, "int or float");
    }
    return is_type;
}

static bool is_constant(const Node *node)
{
    return !node || ((node->kind == NODE_CONSTANT || node->kind == NODE_UNARY ||
                      node->kind == NODE_BINARY) &&
                     is_constant(node->a) && is_constant(node->b));
}

size_t parse_sizes(Tokens *tokens, size_t sizes[2])
{
    size_t count = 0;
    for (sizes[0] = sizes[1] = 0; count < 2 && tokens_take(tokens, "["); count++) {
        const Node *size = count == 0 && tokens_see(tokens, "]") ? NULL : parse_expression(tokens);
        const Value value = size && is_constant(size) ? script_evaluate(tokens->script, size)
                                                      : (Value){.kind = VALUE_NONE};
        if (value.kind == VALUE_INT && value.number >= 1 &&
            value.number <= (count == 0 ? MOST_CELLS : UINT8_MAX)) {
            sizes[count] = (size_t)value.number;
        } else if (size) {
            script_fail(tokens->script, "an array's size must be a whole number from 1 to %d",
                        count == 0 ? MOST_CELLS : UINT8_MAX);
        }
        tokens_expect(tokens, "]");
    }
    return count;
}

/* Appends what stands in braces, with rows laid end to end. Returns where the list goes on. */
static Node **parse_list(Tokens *tokens, size_t row, Node **end, size_t *count)
{
    tokens_expect(tokens, "{");
    for (bool has_more = true; has_more && !tokens_see(tokens, "}");
         has_more = tokens_take(tokens, ",")) {
        const size_t before = *count;
        if (row > 0 && tokens_see(tokens, "{")) {
            end = parse_list(tokens, 0, end, count);
            if (*count - before != row) {
                script_fail(tokens->script, "this row needs %zu numbers, not %zu", row,
                            *count - before);
            }
        } else if ((*end = parse_expression(tokens))) {
            end = &(*end)->next;
            ++*count;
        }
    }
    tokens_expect(tokens, "}");
    return end;
}

Node *parse_array(Tokens *tokens, Type type, const size_t sizes[2], bool has_list)
{
    Node fill = {.kind = NODE_FILL};
    size_t count = 0;
    if (has_list) {
        parse_list(tokens, sizes[1], &fill.a, &count);
    }
    const size_t row = sizes[1] > 0 ? sizes[1] : 1;
    const size_t cells = (sizes[0] > 0 ? sizes[0] : (count + row - 1) / row) * row;
    if (cells == 0 || count > cells) {
        script_fail(tokens->script, "%zu numbers do not suit an array of %zu", count, cells);
    }
    fill.variable = variable_create(tokens->script, HOLDS_ARRAY, type, cells);
    if (fill.variable) {
        fill.variable->value.row = (uint16_t)sizes[1];
    }
    return node_create(tokens->script, fill);
}

static Node *parse_call(Tokens *tokens, Span name, Node call)
{
    size_t count = 0;
    call.place = tokens->script->place;
    tokens_expect(tokens, "(");
    for (Node **end = &call.a; !tokens_see(tokens, ")") && (*end = parse_expression(tokens));
         end = &(*end)->next) {
        count++;
        if (!tokens_take(tokens, ",")) {
            break;
        }
    }
    tokens_expect(tokens, ")");
    const size_t wanted =
        call.native ? strcspn(call.native->parameters, ".") : call.function->parameter_count;
    const size_t most = call.native && call.native->parameters[wanted] ? MOST_ARGUMENTS : wanted;
    if (count < wanted || count > most) {
        script_fail(tokens->script, "%.*s takes %zu arguments, not %zu", SPAN_SHOWN(name), wanted,
                    count);
    }
    return node_create(tokens->script, call);
}

static void note_need(Script *script, size_t definition)
{
    bool *needs = script->defined.items[script->defined.count - 1].needs;
    for (size_t i = 0; i < MOST_DEFINITIONS; i++) {
        needs[i] |= i == definition || script->defined.items[definition].needs[i];
    }
}

static Node *parse_name(Tokens *tokens)
{
    Script *script = tokens->script;
    const Span text = tokens->text;
    const Name *name = script_find_name(script, text);
    const Native *native = script->library->find_function(text);
    Node constant = {.kind = NODE_CONSTANT};
    tokens_advance(tokens);
    if (name) {
        note_need(script, name->definition);
    }
    if (name && name->variable) {
        return node_create(script, (Node){.kind = NODE_VARIABLE, .variable = name->variable});
    }
    if (name && !name->function->body) {
        script_fail(script, "%.*s cannot call itself", SPAN_SHOWN(text));
    } else if (name || native) {
        return parse_call(tokens, text,
                          (Node){.kind = NODE_CALL,
                                 .function = name ? name->function : NULL,
                                 .native = name ? NULL : native});
    } else if (!script->library->find_constant(text, &constant.value)) {
        script_fail(script, "'%.*s' is not defined, or is not one that lessons can use",
                    SPAN_SHOWN(text));
    }
    return node_create(script, constant);
}

static Node *parse_unary(Tokens *tokens);

/* After the bracket: a cast, an array such as (float[]){1, 2}, or just an expression. */
static Node *parse_bracketed(Tokens *tokens)
{
    Type type;
    size_t sizes[2];
    if (!parse_type(tokens, &type)) {
        Node *inner = parse_expression(tokens);
        tokens_expect(tokens, ")");
        return inner;
    }
    const bool is_array = parse_sizes(tokens, sizes) > 0;
    tokens_expect(tokens, ")");
    return is_array ? parse_array(tokens, type, sizes, true)
                    : node_create(tokens->script, (Node){.kind = NODE_UNARY,
                                                         .op = type.is_int ? 'i' : 'f',
                                                         .a = parse_unary(tokens)});
}

static Node *parse_primary(Tokens *tokens)
{
    const Node constant = {.kind = NODE_CONSTANT, .value = tokens->value};
    if (tokens->kind == TOKEN_NAME) {
        return parse_name(tokens);
    }
    if (tokens_take(tokens, "(")) {
        return parse_bracketed(tokens);
    }
    if (tokens->kind != TOKEN_CONSTANT) {
        tokens_refuse(tokens, "a number or a name");
    }
    tokens_advance(tokens);
    return node_create(tokens->script, constant);
}

/* For ++ and --. */
static Node *step_of(Script *script, NodeKind kind, int op, Node *target)
{
    Node *one = node_create(
        script, (Node){.kind = NODE_CONSTANT, .value = {.kind = VALUE_INT, .number = 1}});
    return node_create(script, (Node){.kind = kind, .op = op & UINT8_MAX, .a = target, .b = one});
}

static Node *parse_postfix(Tokens *tokens)
{
    Node *node = parse_primary(tokens);
    while (tokens_take(tokens, "[")) {
        node = node_create(tokens->script,
                           (Node){.kind = NODE_INDEX, .a = node, .b = parse_expression(tokens)});
        tokens_expect(tokens, "]");
    }
    const int op = tokens->op;
    return tokens_take(tokens, "++") || tokens_take(tokens, "--")
               ? step_of(tokens->script, NODE_STEP, op, node)
               : node;
}

static Node *parse_unary(Tokens *tokens)
{
    const int op = tokens->op;
    if (!parse_enter(tokens)) {
        return NULL;
    }
    if (tokens_take(tokens, "++") || tokens_take(tokens, "--")) {
        return parse_leave(tokens, step_of(tokens->script, NODE_ASSIGN, op, parse_unary(tokens)));
    }
    if (op == '-' || op == '+' || op == '!' || op == '&') {
        tokens_advance(tokens);
        const Node node = {
            .kind = op == '&' ? NODE_ADDRESS : NODE_UNARY, .op = op, .a = parse_unary(tokens)};
        return parse_leave(tokens, node_create(tokens->script, node));
    }
    return parse_leave(tokens, parse_postfix(tokens));
}

/* From 1 for the loosest; 0 for what is no binary operator. */
static int precedence_of(int op)
{
    static const int LEVELS[][4] = {{OP('|', '|')},
                                    {OP('&', '&')},
                                    {'|'},
                                    {'&'},
                                    {OP('=', '='), OP('!', '=')},
                                    {'<', '>', OP('<', '='), OP('>', '=')},
                                    {OP('<', '<'), OP('>', '>')},
                                    {'+', '-'},
                                    {'*', '/', '%'}};
    for (int i = 0; op != 0 && i < 4 * (int)COUNT_OF(LEVELS); i++) {
        if (LEVELS[i / 4][i % 4] == op) {
            return i / 4 + 1;
        }
    }
    return 0;
}

static Node *parse_binary(Tokens *tokens, int looser)
{
    Node *left = parse_unary(tokens);
    for (int op; left && precedence_of(op = tokens->op) > looser;) {
        tokens_advance(tokens);
        left = node_create(tokens->script, (Node){.kind = NODE_BINARY,
                                                  .op = op,
                                                  .a = left,
                                                  .b = parse_binary(tokens, precedence_of(op))});
    }
    return left;
}

Node *parse_expression(Tokens *tokens)
{
    if (!parse_enter(tokens)) {
        return NULL;
    }
    Node node = {.a = parse_binary(tokens, 0)};
    const int op = tokens->op;
    if (tokens_take(tokens, "?")) {
        node.kind = NODE_CHOICE;
        node.b = parse_expression(tokens);
        tokens_expect(tokens, ":");
        node.c = parse_expression(tokens);
    } else if (op == '=' || op >> 8 == '=') {
        tokens_advance(tokens);
        node.kind = NODE_ASSIGN;
        node.op = op == '=' ? 0 : op & UINT8_MAX;
        node.b = parse_expression(tokens);
    }
    return parse_leave(tokens, node.b ? node_create(tokens->script, node) : node.a);
}

/* NOLINTEND(misc-no-recursion) */
