/* How monomials, terms and quotients are written, in the syntax that GAP and weylc both read. A
   coefficient comes as text, so it may be a number or itself a polynomial. */
#pragma once

#include <stdbool.h>

#include "runtime/buffer.h"

/* The text of a coefficient, which is borrowed and ends with a null character. */
typedef struct {
  const char *text;
  size_t length;
  bool is_sum; /* it has a sign between two terms, outside all brackets */
} spelling;

static inline spelling spelling_of(const char *text) {
  spelling made = {text, 0, false};
  const char *c = text;
  for (int depth = 0; *c && !made.is_sum; c++) {
    if (*c > '-') continue;
    depth += (*c == '(') - (*c == ')');
    made.is_sum = (*c == '+' || *c == '-') && depth == 0 && c > text && c[-1] != '^';
  }
  made.length = (size_t)(c - text) + (*c ? strlen(c) : 0);
  return made;
}

/* The functions named emplace_ write into the room that buffer_reserve gave, and return their end.
   A number takes at most this much, with its sign and an operator before it. */
enum { ROOM_FOR_A_WORD = 24 };

static inline char *emplace_digits(char *at, uint64_t n) {
  char *end = at + 1;
  for (uint64_t rest = n; rest >= 10; rest /= 10) end++;
  for (char *digit = end; digit > at; n /= 10) *--digit = (char)('0' + n % 10);
  return end;
}

static inline char *emplace_exponent(char *at, int64_t n) {
  if (n == 1) return at;
  *at++ = '^';
  if (n < 0) *at++ = '-';
  return emplace_digits(at, n < 0 ? 0 - (uint64_t)n : (uint64_t)n);
}

/* Ends the buffer's text there. */
#define END_TEXT_AT(out, end) (*(end) = '\0', (out)->length = (size_t)((end) - (out)->data))

/* Appends name^exponent to the monomial that begins at `start`, unless the exponent is 0. An index
   that is not 0 follows the name, as in x2^3. */
static inline void spell_power(buffer *out, size_t start, const char *name, size_t index,
                               int64_t exponent) {
  if (exponent == 0) return;
  size_t length = 0;
  while (name[length]) length++;
  char *at = buffer_reserve(out, length + 2 * (size_t)ROOM_FOR_A_WORD);
  if (out->length > start) *at++ = '*';
  while (*name) *at++ = *name++;
  if (index) at = emplace_digits(at, index);
  if (exponent != 1) at = emplace_exponent(at, exponent);
  END_TEXT_AT(out, at);
}

/* Where a term stands, as a sum of these. The signs of an algebra's elements are spaced, and those
   within a coefficient are not. */
enum { TERM_IS_FIRST = 1, TERM_HAS_MONOMIAL = 2, TERM_IS_SPACED = 4 };

static inline char *emplace_sign(char *at, bool is_negative, int position) {
  if (position & TERM_IS_FIRST) {
    if (is_negative) *at++ = '-';
    return at;
  }
  if (position & TERM_IS_SPACED) *at++ = ' ';
  *at++ = is_negative ? '-' : '+';
  if (position & TERM_IS_SPACED) *at++ = ' ';
  return at;
}

static inline bool is_spelled_finite_one(const char *text) {
  return text[1] == '(' && strcmp(text + 2 + strspn(text + 2, "0123456789"), ")^0") == 0;
}

/* Appends a term up to its monomial: the sign, the coefficient with any brackets that it needs, and
   a `*`. Before a monomial, the coefficient 1 or Z(p)^0 is left out. */
static inline void spell_term(buffer *out, spelling c, int position) {
  bool has_monomial = position & TERM_HAS_MONOMIAL;
  bool is_enclosed =
      c.is_sum && (has_monomial || (position & (TERM_IS_FIRST | TERM_IS_SPACED)) == TERM_IS_SPACED);
  bool is_negative = !is_enclosed && *c.text == '-';
  const char *text = c.text + is_negative;
  size_t length = c.length - is_negative;
  char *at = emplace_sign(buffer_reserve(out, length + ROOM_FOR_A_WORD), is_negative, position);
  bool is_one = *text == 'Z' ? is_spelled_finite_one(text) : length == 1 && *text == '1';
  if (!has_monomial || !is_one) {
    if (is_enclosed) *at++ = '(';
    at = (char *)memcpy(at, text, length) + length;
    if (is_enclosed) *at++ = ')';
    if (has_monomial) *at++ = '*';
  }
  END_TEXT_AT(out, at);
}

static inline void spell_enclosed(buffer *out, spelling c, bool is_enclosed) {
  if (is_enclosed) buffer_putc(out, '(');
  buffer_append(out, c.text, c.length);
  if (is_enclosed) buffer_putc(out, ')');
}

static inline void spell_quotient(buffer *out, spelling numerator, spelling denominator) {
  spell_enclosed(out, numerator, numerator.is_sum);
  buffer_putc(out, '/');
  spell_enclosed(out, denominator,
                 denominator.is_sum || *denominator.text == '-' || strpbrk(denominator.text, "*/"));
}
