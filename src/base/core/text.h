/* Text files as editors and exporters save them. Every text format is decoded here, once. */
#ifndef VITRINE_BASE_CORE_TEXT_H
#define VITRINE_BASE_CORE_TEXT_H

#include "base/core/bytes.h"
#include "base/core/span.h"

/* Turns UTF-16 and UTF-32 into UTF-8, blanks byte-order marks, and makes every line end in '\n'.
 * Bytes of legacy code pages stay as they are. False when memory runs out. */
bool text_decode(Bytes *bytes);

/* True for UTF-16 and UTF-32, which a file's first few hundred bytes tell. */
bool text_is_wide(Bytes head);

/* text_decode for text that is not wide, or for any run of its lines. */
void text_decode_narrow(Bytes text);

/* The last step alone, for text that follows a header in a file. */
void text_unify_line_ends(Bytes text);

typedef struct Lines {
    char *at;
    char *end;
    size_t number; /* where the line last returned began, counting from 1 */
    size_t passed;
} Lines;

/* Reads decoded text, which it may alter. */
Lines lines_of(Bytes text);
bool lines_next(Lines *lines, Span *line);

/* Like lines_next, but a line that ends in a backslash goes on in the next. */
bool lines_next_continued(Lines *lines, Span *line);

/* Cuts a trailing comment off a name. A '#' inside a word or before a digit belongs to the name,
 * as in "Material #25". */
Span text_name_without_comment(Span name);

#endif
