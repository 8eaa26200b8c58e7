/* How rational and cyclotomic numbers are written, and polynomials with integer coefficients. */
#pragma once

#include "runtime/ring/spell_sum.h"
#include "runtime/ring/zumbroich.h"

/* As spell_term, for a / denominator. Both are shrunk, and the denominator is positive. */
static inline void spell_rational_term(buffer *out, integer a, integer denominator, int position) {
  bool has_monomial = position & TERM_HAS_MONOMIAL;
  char *at = buffer_reserve(out, 2 * (size_t)ROOM_FOR_A_WORD);
  if (IS_SMALL(a) && IS_SMALL(denominator)) {
    uint64_t size = (uint64_t)(a < 0 ? -a : a), divisor = (uint64_t)denominator;
    if (divisor > 1) {
      uint64_t common = common_divisor(size, divisor);
      size /= common;
      divisor /= common;
    }
    at = emplace_sign(at, a < 0, position);
    if (size != 1 || divisor != 1 || !has_monomial) {
      at = emplace_digits(at, size);
      if (divisor > 1) {
        *at++ = '/';
        at = emplace_digits(at, divisor);
      }
      if (has_monomial) *at++ = '*';
    }
    END_TEXT_AT(out, at);
    return;
  }
  at = emplace_sign(at, integer_sign(a) < 0, position);
  END_TEXT_AT(out, at);
  if (integer_print_fraction(out, a, denominator, has_monomial) && has_monomial)
    buffer_putc(out, '*');
}

/* Appends the sum of c[i] E(n)^i / denominator over i < n, exactly as GAP prints it. It uses up the
   integers, which are shrunk, and leaves zeros. */
static inline void spell_cyclotomic(buffer *out, integer *c, size_t n, integer denominator) {
  size_t start = out->length, conductor = zumbroich_rewrite(c, n);
  for (size_t i = 0; i < conductor; i++) {
    if (!c[i] && conductor > 1) continue;
    int position = (out->length == start ? TERM_IS_FIRST : 0) | (i > 0 ? TERM_HAS_MONOMIAL : 0);
    spell_rational_term(out, c[i], denominator, position);
    integer_clear(c + i);
    if (i == 0) continue;
    char *at = buffer_reserve(out, 2 * (size_t)ROOM_FOR_A_WORD);
    *at++ = 'E';
    *at++ = '(';
    at = emplace_digits(at, conductor);
    *at++ = ')';
    at = emplace_exponent(at, (int64_t)i);
    END_TEXT_AT(out, at);
  }
}

/* Appends the sum of c[i] name^(lowest + i step) over i < count, from the highest power down. The
   integers are shrunk. Long polynomials are common, so a small term is written with few calls. */
static inline void spell_polynomial(buffer *out, const integer *c, size_t count, const char *name,
                                    int64_t lowest, int64_t step) {
  size_t room = strlen(name) + 2 * (size_t)ROOM_FOR_A_WORD;
  bool is_first = true;
  char *at = buffer_reserve(out, count * room + 1);
  for (size_t i = count; i-- > 0;) {
    integer a = c[i];
    if (!a) continue;
    int64_t exponent = lowest + (int64_t)i * step;
    if (IS_SMALL(a)) {
      if (a < 0 || !is_first) *at++ = a < 0 ? '-' : '+';
      if (exponent == 0 || a > 1 || a < -1) {
        at = emplace_digits(at, (uint64_t)(a < 0 ? -a : a));
        if (exponent != 0) *at++ = '*';
      }
    } else {
      END_TEXT_AT(out, at);
      spell_rational_term(out, a, 1,
                          (is_first ? TERM_IS_FIRST : 0) | (exponent ? TERM_HAS_MONOMIAL : 0));
      at = buffer_reserve(out, (i + 1) * room);
    }
    is_first = false;
    if (exponent == 0) continue;
    for (const char *letter = name; *letter; letter++) *at++ = *letter;
    at = emplace_exponent(at, exponent);
  }
  if (is_first) *at++ = '0';
  END_TEXT_AT(out, at);
}
