/* What passes between a script and its host. */
#ifndef VITRINE_TEACHING_SCRIPT_VALUE_H
#define VITRINE_TEACHING_SCRIPT_VALUE_H

#include "base/core/report.h"
#include "base/core/span.h"

#include <stdint.h>

typedef union Cell {
    float real;
    int32_t whole;
} Cell;

typedef enum ValueKind {
    VALUE_NONE,
    VALUE_INT,
    VALUE_FLOAT,
    VALUE_INTS,
    VALUE_FLOATS,
    VALUE_TEXT
} ValueKind;

typedef struct Value {
    union {
        double number;
        Cell *cells;
        const char *text;
    };
    uint32_t count; /* of the cells from there to the end of their array */
    uint16_t row;   /* cells in a row, for an array of two dimensions; else 0 */
    uint8_t kind;
} Value;

enum { MOST_ARGUMENTS = 12 };

/* A function that the host provides. */
typedef struct Native {
    const char *name;
    /* A letter each: n for a number, f and i for arrays of floats and ints, t for text, and o for
     * floats or NULL. A last . takes any more, and those end in one of VALUE_NONE. */
    const char *parameters;
    double (*call)(void *host, const Value *arguments);
    int gl_version; /* that it needs, times ten, or 0 */
    bool returns_int;
} Native;

typedef struct Library {
    const Native *(*find_function)(Span name); /* NULL if there is none */
    bool (*find_constant)(Span name, Value *value);
    double (*invoke)(void *host, const Native *native, const Value *arguments);
} Library;

typedef struct Script Script;

/* Of a function, or of some variables. */
typedef struct Definition {
    Span text; /* with the comment above it */
    const char *file;
} Definition;

/* What does not fit in an int stops at its ends. */
static inline int32_t value_int(Value value)
{
    return value.number >= INT32_MAX  ? INT32_MAX
           : value.number > INT32_MIN ? (int32_t)value.number
                                      : INT32_MIN;
}

#endif
