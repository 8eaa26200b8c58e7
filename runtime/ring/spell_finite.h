/* How the elements of finite fields are written. */
#pragma once

#include "runtime/ring/spell_sum.h"

/* Up to this size of field, GAP writes each element as a power of a generator. */
enum { LARGEST_FIELD_OF_POWERS = 1 << 16 };

/* Z(p), or Z(p^degree) with ^ as the separator, or Z(p,degree). */
static inline void spell_generator_power(buffer *out, uint64_t p, char separator, size_t degree,
                                         uint64_t exponent) {
  char *at = buffer_reserve(out, 3 * (size_t)ROOM_FOR_A_WORD);
  *at++ = 'Z';
  *at++ = '(';
  at = emplace_digits(at, p);
  if (degree > 1) {
    *at++ = separator;
    at = emplace_digits(at, degree);
  }
  *at++ = ')';
  at = emplace_exponent(at, (int64_t)exponent);
  END_TEXT_AT(out, at);
}

/* Z(p^degree)^exponent as a power of the generator of the least subfield that has it. The exponent
   is below p^degree - 1. */
static inline void spell_finite_power(buffer *out, uint64_t p, size_t degree, uint64_t exponent) {
  uint64_t size = 1, subfield_size = p;
  for (size_t k = 0; k < degree; k++) size *= p;
  size_t least = 1;
  for (; degree % least || exponent % ((size - 1) / (subfield_size - 1)); least++)
    subfield_size *= p;
  spell_generator_power(out, p, '^', least, exponent / ((size - 1) / (subfield_size - 1)));
}

/* Zero, or an element of a larger field: the sum of digits[k] Z(p,degree)^k. Where the Conway
   polynomial is not known, the root of the field's own modulus stands in for Z(p,degree). */
static inline void spell_finite_sum(buffer *out, uint64_t p, size_t degree, const uint64_t *digits,
                                    bool is_conway) {
  size_t start = out->length;
  for (size_t k = 0; k < degree; k++) {
    if (digits[k] == 0) continue;
    if (out->length > start) buffer_putc(out, '+');
    if (digits[k] > 1) {
      buffer_put_integer(out, (int64_t)digits[k]);
      buffer_putc(out, '*');
    }
    if (k == 0 || is_conway)
      spell_generator_power(out, p, ',', k == 0 ? 1 : degree, k);
    else
      spell_power(out, out->length, "modulus_root", 0, (int64_t)k);
  }
  if (out->length > start) return;
  buffer_puts(out, "0*");
  spell_generator_power(out, p, '^', 1, 1);
}
