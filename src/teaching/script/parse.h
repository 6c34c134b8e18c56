/* What the two halves of the parser share. Whatever gives a node gives NULL after a mistake. */
#ifndef VITRINE_TEACHING_SCRIPT_PARSE_H
#define VITRINE_TEACHING_SCRIPT_PARSE_H

#include "teaching/script/tokens.h"

typedef struct Type {
    bool is_int, is_void;
} Type;

/* False, having taken nothing, if no type comes next. */
bool parse_type(Tokens *tokens, Type *type);

Node *parse_expression(Tokens *tokens);

/* After a name or a type: its sizes in brackets, if any. They are 0 where left out. */
size_t parse_sizes(Tokens *tokens, size_t sizes[2]);

/* An array of those sizes, and the node that fills it from the list in braces, if there is one. */
Node *parse_array(Tokens *tokens, Type type, const size_t sizes[2], bool has_list);

Variable *variable_create(Script *script, Holding holding, Type type, size_t cells);

/* A copy of `node` at the script's place. */
Node *node_create(Script *script, Node node);

/* Around each call that can nest. False, with an error, if that goes too deep. */
bool parse_enter(Tokens *tokens);
Node *parse_leave(Tokens *tokens, Node *node);

#endif
