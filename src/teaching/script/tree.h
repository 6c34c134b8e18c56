/* A script as it is parsed. Nothing can call itself, so every variable has one place in memory. */
#ifndef VITRINE_TEACHING_SCRIPT_TREE_H
#define VITRINE_TEACHING_SCRIPT_TREE_H

#include "base/core/array.h"
#include "teaching/script/value.h"

enum { MOST_DEFINITIONS = 256, DEEPEST_NODE = 400 };

/* An operator is its one or two characters. */
#define OP(first, second) ((first) | (second) << 8)

typedef enum Holding { HOLDS_ONE, HOLDS_ARRAY, HOLDS_POINTER } Holding;

typedef struct Variable {
    Holding holding;
    Value value; /* its cells, or what it points at */
} Variable;

typedef enum NodeKind {
    NODE_CONSTANT,
    NODE_VARIABLE,
    NODE_INDEX,   /* a[b] */
    NODE_ADDRESS, /* &a */
    NODE_UNARY,   /* op a; the op of a cast is i or f */
    NODE_BINARY,  /* a op b */
    NODE_CHOICE,  /* a ? b : c */
    NODE_ASSIGN,  /* a op= b, where op may be 0 */
    NODE_STEP,    /* a op= b, giving what a was */
    NODE_FILL,    /* the variable gets the list a, and zeros after it */
    NODE_CALL,    /* the function or the native, on the list a */

    NODE_BLOCK,  /* the list a */
    NODE_IF,     /* if (a) b else c */
    NODE_LOOP,   /* for (; a; c) b */
    NODE_RETURN, /* return a */
    NODE_BREAK,
    NODE_CONTINUE,
} NodeKind;

typedef struct Function Function;

typedef struct Node {
    NodeKind kind;
    int op;
    bool is_real; /* its type in C is float, or an array of those */
    int depth;    /* of the tree below it, and of the functions that it calls */
    Place place;
    struct Node *a, *b, *c;
    struct Node *next; /* in a list */
    Value value;
    Variable *variable;
    const Function *function;
    const Native *native;
} Node;

struct Function {
    Variable *parameters[MOST_ARGUMENTS];
    size_t parameter_count;
    bool returns_int;
    Node *body;
};

/* A name in scope: a variable's or a function's. */
typedef struct Name {
    Span text;
    Variable *variable;
    Function *function;
    size_t definition; /* that it belongs to */
} Name;

typedef struct Defined {
    Definition definition;
    bool needs[MOST_DEFINITIONS];
    const Node *start; /* gives variables their first values; NULL for a function */
} Defined;

/* How many of each a script had. */
typedef struct ScriptMark {
    size_t allocations, cells, names, definitions;
} ScriptMark;

struct Script {
    const Library *library;
    void *host;
    ARRAY(void *) allocations;
    size_t cell_count;
    ARRAY(Name) names;
    ARRAY(Defined) defined;
    ScriptMark mark;

    /* Of the job in hand. */
    Report *report;
    Place place;
    bool has_failed;
    double deadline;
    unsigned long steps;
    Value returned;
};

/* Zeroed, and freed with the script. NULL, with an error, when memory runs out. */
void *script_allocate(Script *script, size_t count, size_t size);

/* The innermost that has that text, or NULL. */
const Name *script_find_name(const Script *script, Span text);

#endif
