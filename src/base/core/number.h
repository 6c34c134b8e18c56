/* Numbers as files spell them. Nothing here depends on the locale. */
#ifndef VITRINE_BASE_CORE_NUMBER_H
#define VITRINE_BASE_CORE_NUMBER_H

#include "base/core/span.h"

#include <stdint.h>

/* Reads a whole word: 1, +.5, 2., 1E-3, Fortran's 1D3, 1.5f, 0x1.8p1, a decimal comma, and the
 * spellings of NaN and infinity (nan, -inf, 1.#QNAN), which all give NaN. */
bool number_parse(Span word, double *value);

/* Reads a whole word as an integer. Huge values saturate, so that range checks catch them. */
bool number_parse_integer(Span word, int64_t *value);

/* Reads a whole word of one to eight hexadecimal digits. */
bool number_parse_hexadecimal(Span word, uint32_t *value);

/* Takes up to `most` numbers from the front of `rest` and returns how many it found. It stops in
 * front of the first word that is no number. A comma or semicolon may follow each. */
size_t number_take_list(Span *rest, double *values, size_t most);

/* True if `text` is exactly `count` finite numbers. */
bool number_parse_finite_list(Span text, double *values, size_t count);

#endif
