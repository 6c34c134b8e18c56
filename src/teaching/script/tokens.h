/* C's words, numbers and signs, one at a time. */
#ifndef VITRINE_TEACHING_SCRIPT_TOKENS_H
#define VITRINE_TEACHING_SCRIPT_TOKENS_H

#include "teaching/script/script.h"
#include "teaching/script/tree.h"

typedef enum TokenKind { TOKEN_END, TOKEN_NAME, TOKEN_CONSTANT, TOKEN_SIGN } TokenKind;

/* After a mistake every token is TOKEN_END, so that whatever reads them comes to an end too. */
typedef struct Tokens {
    Script *script;
    Span rest;
    Place place;

    /* The next one. */
    TokenKind kind;
    Span text;
    Value value; /* of a constant */
    int op;      /* of a sign */

    const char *taken_until;
    int nesting; /* of whatever reads them */
} Tokens;

/* Moves on. The script's place becomes that of the token that was taken. */
void tokens_advance(Tokens *tokens);

bool tokens_see(const Tokens *tokens, const char *text);

/* Moves on only if the next is that. */
bool tokens_take(Tokens *tokens, const char *text);
void tokens_expect(Tokens *tokens, const char *text);

/* Fails with "expected ..." and what was found instead. */
void tokens_refuse(Tokens *tokens, const char *expected);

static inline bool tokens_are_over(const Tokens *tokens)
{
    return tokens->kind == TOKEN_END || tokens->script->has_failed;
}

#endif
