#include "teaching/script/parse.h"

#include <string.h>

#include "teaching/script/evaluate.h"

/* NOLINTBEGIN(misc-no-recursion): so does the grammar, and parse_enter bounds it. */

static Span parse_new_name(Tokens *tokens)
{
    const Span text = tokens->text;
    if (tokens->kind != TOKEN_NAME) {
        tokens_refuse(tokens, "a name");
    }
    tokens_advance(tokens);
    return text;
}

/* `scope` is how many names there were when the innermost block began. */
static void add_name(Script *script, Name name, size_t scope)
{
    const Name *same = script_find_name(script, name.text);
    name.definition = script->defined.count - 1;
    if ((same && same >= script->names.items + scope) ||
        (scope == 0 && script->library->find_function(name.text))) {
        script_fail(script, "'%.*s' is defined already", SPAN_SHOWN(name.text));
    } else if (!script->has_failed && !ARRAY_PUSH(&script->names, name)) {
        script_fail(script, "out of memory");
    }
}

/* After a variable's name. Gives the node that sets its first value. */
static Node *parse_variable(Tokens *tokens, Type type, bool is_pointer, Span name, size_t scope)
{
    Script *script = tokens->script;
    size_t sizes[2];
    Node *start = NULL;
    if (parse_sizes(tokens, sizes) > 0) {
        start = parse_array(tokens, type, sizes, tokens_take(tokens, "="));
    } else {
        Node fill = {.kind = NODE_FILL,
                     .a = tokens_take(tokens, "=") ? parse_expression(tokens) : NULL};
        fill.variable =
            variable_create(script, is_pointer ? HOLDS_POINTER : HOLDS_ONE, type, !is_pointer);
        start = node_create(script, fill);
    }
    if (start) {
        add_name(script, (Name){.text = name, .variable = start->variable}, scope);
    }
    return start;
}

/* The rest of "float a = 1, b[3];", after the first name. */
static Node *parse_variables(Tokens *tokens, Type type, bool is_pointer, Span name, size_t scope)
{
    Node block = {.kind = NODE_BLOCK};
    for (Node **end = &block.a;
         (*end = parse_variable(tokens, type, is_pointer, name, scope)) && tokens_take(tokens, ",");
         end = &(*end)->next) {
        is_pointer = tokens_take(tokens, "*");
        name = parse_new_name(tokens);
    }
    tokens_expect(tokens, ";");
    return node_create(tokens->script, block);
}

/* A declaration, an expression or nothing, with its semicolon. */
static Node *parse_simple(Tokens *tokens, size_t scope)
{
    Type type;
    if (tokens_see(tokens, "static")) {
        tokens_advance(tokens);
        script_fail(tokens->script,
                    "a static variable has to go outside the function, in <helpers>");
    } else if (parse_type(tokens, &type)) {
        const bool is_pointer = tokens_take(tokens, "*");
        return parse_variables(tokens, type, is_pointer, parse_new_name(tokens), scope);
    }
    Node *node = tokens_see(tokens, ";") ? node_create(tokens->script, (Node){.kind = NODE_BLOCK})
                                         : parse_expression(tokens);
    tokens_expect(tokens, ";");
    return node;
}

static Node *parse_statement(Tokens *tokens, size_t scope);

/* After its brace. The names from `scope` on end with it. */
static Node *parse_block(Tokens *tokens, size_t scope)
{
    Node block = {.kind = NODE_BLOCK};
    for (Node **end = &block.a; !tokens_see(tokens, "}") && !tokens_are_over(tokens) &&
                                (*end = parse_statement(tokens, scope));) {
        end = &(*end)->next;
    }
    tokens_expect(tokens, "}");
    tokens->script->names.count = scope;
    return node_create(tokens->script, block);
}

static Node *parse_for(Tokens *tokens)
{
    Script *script = tokens->script;
    const size_t scope = script->names.count;
    Node loop = {.kind = NODE_LOOP, .place = script->place};
    tokens_expect(tokens, "(");
    Node *first = parse_simple(tokens, scope);
    loop.a = tokens_see(tokens, ";") ? NULL : parse_expression(tokens);
    tokens_expect(tokens, ";");
    loop.c = tokens_see(tokens, ")") ? NULL : parse_expression(tokens);
    tokens_expect(tokens, ")");
    loop.b = parse_statement(tokens, scope);
    script->names.count = scope;
    if (first) {
        first->next = node_create(script, loop);
    }
    return node_create(script, (Node){.kind = NODE_BLOCK, .a = first});
}

/* After "if" or "while". */
static Node *parse_conditional(Tokens *tokens, NodeKind kind, size_t scope)
{
    Node node = {.kind = kind, .place = tokens->script->place};
    tokens_expect(tokens, "(");
    node.a = parse_expression(tokens);
    tokens_expect(tokens, ")");
    node.b = parse_statement(tokens, scope);
    node.c = kind == NODE_IF && tokens_take(tokens, "else") ? parse_statement(tokens, scope) : NULL;
    return node_create(tokens->script, node);
}

static Node *parse_jump(Tokens *tokens, NodeKind kind)
{
    const Node jump = {
        .kind = kind,
        .a = kind == NODE_RETURN && !tokens_see(tokens, ";") ? parse_expression(tokens) : NULL};
    tokens_expect(tokens, ";");
    return node_create(tokens->script, jump);
}

static Node *parse_by_first_word(Tokens *tokens, size_t scope)
{
    static const struct {
        const char *word;
        NodeKind kind;
    } KEYWORDS[] = {{"if", NODE_IF},
                    {"while", NODE_LOOP},
                    {"return", NODE_RETURN},
                    {"break", NODE_BREAK},
                    {"continue", NODE_CONTINUE}};
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++) {
        const NodeKind kind = KEYWORDS[i].kind;
        if (tokens_take(tokens, KEYWORDS[i].word)) {
            return kind == NODE_IF || kind == NODE_LOOP ? parse_conditional(tokens, kind, scope)
                                                        : parse_jump(tokens, kind);
        }
    }
    if (tokens_take(tokens, "{")) {
        return parse_block(tokens, tokens->script->names.count);
    }
    return tokens_take(tokens, "for") ? parse_for(tokens) : parse_simple(tokens, scope);
}

static Node *parse_statement(Tokens *tokens, size_t scope)
{
    return parse_enter(tokens) ? parse_leave(tokens, parse_by_first_word(tokens, scope)) : NULL;
}

/* C gives a global variable its first value before anything runs. */
static bool needs_running(const Node *node)
{
    for (; node; node = node->next) {
        const bool reads = node->kind == NODE_VARIABLE && node->variable->holding != HOLDS_ARRAY;
        if (reads || node->kind == NODE_CALL || needs_running(node->a) || needs_running(node->b) ||
            needs_running(node->c)) {
            return true;
        }
    }
    return false;
}

/* NOLINTEND(misc-no-recursion) */

static void parse_parameters(Tokens *tokens, Function *function, size_t scope)
{
    Type type;
    for (bool has_more = true; has_more && function->parameter_count < MOST_ARGUMENTS &&
                               parse_type(tokens, &type) && !type.is_void;
         has_more = tokens_take(tokens, ",")) {
        size_t sizes[2];
        bool is_pointer = tokens_take(tokens, "*");
        const Span name = parse_new_name(tokens);
        is_pointer |= parse_sizes(tokens, sizes) > 0;
        Variable *variable = variable_create(tokens->script, is_pointer ? HOLDS_POINTER : HOLDS_ONE,
                                             type, !is_pointer);
        function->parameters[function->parameter_count++] = variable;
        add_name(tokens->script, (Name){.text = name, .variable = variable}, scope);
    }
    tokens_expect(tokens, ")");
}

static void parse_definition(Tokens *tokens)
{
    Script *script = tokens->script;
    Type type;
    if (!parse_type(tokens, &type)) {
        script->place = tokens->place;
        tokens_refuse(tokens, "a variable or a function");
    }
    const bool is_pointer = tokens_take(tokens, "*");
    const Span name = parse_new_name(tokens);
    if (!tokens_take(tokens, "(")) {
        const Node *start = parse_variables(tokens, type, is_pointer, name, 0);
        if (needs_running(start)) {
            script_fail(
                script,
                "a global variable must start from plain numbers, not from variables or calls");
        } else if (start) {
            script->defined.items[script->defined.count - 1].start = start;
            script_execute(script, start);
        }
        return;
    }
    Function *function = script_allocate(script, 1, sizeof *function);
    if (function) {
        function->returns_int = type.is_int && !is_pointer;
        add_name(script, (Name){.text = name, .function = function}, 0);
        const size_t scope = script->names.count;
        parse_parameters(tokens, function, scope);
        tokens_expect(tokens, "{");
        function->body = parse_block(tokens, scope);
    }
}

bool script_add(Script *script, Span text, Place start, Report *report)
{
    script->report = report;
    script->place = start;
    char *kept = script_allocate(script, span_length(text) + 1, 1);
    if (!kept) {
        return false;
    }
    memcpy(kept, text.start, span_length(text));
    Tokens tokens = {.script = script, .rest = span_of(kept), .place = start};
    const char *from = kept;
    for (tokens_advance(&tokens); !tokens_are_over(&tokens);) {
        if (script->defined.count == MOST_DEFINITIONS ||
            !ARRAY_PUSH(&script->defined, (Defined){.definition.file = start.file})) {
            script_fail(script, "there is no room for more than %zu definitions",
                        script->defined.count);
            break;
        }
        parse_definition(&tokens);
        /* A comment after it, on its last line, is its own. */
        const Span after = span_before((Span){tokens.taken_until, tokens.text.start}, '\n');
        const char *until = span_starts_with(span_trim(after), "//") ? after.end : after.start;
        script->defined.items[script->defined.count - 1].definition.text = (Span){from, until};
        from = until;
    }
    return !script->has_failed;
}
