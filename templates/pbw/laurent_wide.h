/* Laurent polynomials with coefficients of any size, as packed integers and as lists of them. */
#pragma once

#include "runtime/integer.h"
#include "runtime/ring/packing.h"
#include "templates/pbw/laurent_pool.h"

/* The value of a's polynomial at q^step = 2^(64 width), with its sign and without its power of q.
   The step divides a's own. */
static inline void laurent_pack(laurent_ring *ring, mpz_t packed, laurent a, size_t width,
                                uint32_t step) {
  pooled_polynomial p = laurent_polynomial(ring, a);
  size_t spread = p.step / step, size = ((p.length - 1) * spread + 1) * width;
  mpz_set_ui(packed, 1);
  if (!ring_has_room(ring, p.length * spread, width)) return;
  uint64_t *digit = mpz_limbs_write(packed, (mp_size_t)size), borrow = 0;
  for (size_t i = 0; i < p.length; i++) {
    const uint64_t *from = p.words + i * p.width;
    uint64_t sign = -(from[p.width - 1] >> 63);
    size_t end = i + 1 < p.length ? spread * width : width;
    for (size_t k = 0; k < end; k++) {
      uint64_t word = k < p.width ? from[k] : sign;
      digit[k] = word - borrow;
      borrow = word < borrow;
    }
    digit += end;
    borrow = digit[-1] >> 63;
  }
  mpz_limbs_finish(packed, laurent_is_negative(a) ? -(mp_size_t)size : (mp_size_t)size);
}

static inline laurent laurent_unpack(laurent_ring *ring, const mpz_t packed, size_t width,
                                     uint32_t step) {
  if (mpz_sgn(packed) == 0) return 0;
  size_t length = mpz_size(packed) / width + 2, order = mpz_scan1(packed, 0) / (64 * width);
  uint64_t *words = laurent_scratch(ring, length, width);
  if (!words) return LAURENT_ONE;
  memcpy(words, mpz_limbs_read(packed), mpz_size(packed) * sizeof *words);
  uint32_t bits = balance_digits(words, length, width), narrow = bits / 64 + 1;
  size_t used = length * width;
  while (!words[used - 1]) used--;
  length = (used - 1) / width + 1 - order;
  for (size_t i = 0; (order > 0 || narrow < width) && i < length; i++)
    for (size_t k = 0; k < narrow; k++) words[i * narrow + k] = words[(i + order) * width + k];
  pooled_polynomial p = {words, (uint32_t)length, narrow, bits, step};
  return intern_with_step(ring, &p, words) | (mpz_sgn(packed) < 0) | (uint64_t)(order * step) << 32;
}

static inline laurent laurent_from_integer(laurent_ring *ring, const mpz_t n) {
  return laurent_unpack(ring, n, width_for(mpz_sizeinbase(n, 2)), 2);
}

/* The coefficient of q^(laurent_order(a) + i), for i below laurent_span. */
static inline void laurent_coefficient(mpz_t c, const laurent_ring *ring, laurent a, size_t i) {
  const pooled_polynomial *p = &ring->pool[laurent_number(a)];
  const uint64_t *words = p->words + (i >> (p->step - 1)) * p->width;
  if (i & (p->step - 1))
    mpz_set_ui(c, 0);
  else if (p->width == 1)
    mpz_set_si(c, (long)words[0]);
  else
    integer_from_words(c, words, p->width);
  if (laurent_is_negative(a)) mpz_neg(c, c);
}

/* The sum of c[i] q^i, for an array of `length` initialized integers. */
static inline laurent laurent_from_integers(laurent_ring *ring, mpz_srcptr c, size_t length) {
  size_t width = width_for(most_bits(c, length));
  if (!ring_has_room(ring, length, width)) return LAURENT_ONE;
  pack_integers(ring->left, c, length, width);
  return laurent_unpack(ring, ring->left, width, 1);
}

/* The coefficient that the pool stores in position i, with a's sign. The caller clears it. */
static inline integer laurent_stored_integer(laurent_ring *ring, laurent a, size_t i) {
  const pooled_polynomial *p = &ring->pool[laurent_number(a)];
  if (p->bits < 61) return a & 1 ? -(integer)p->words[i] : (integer)p->words[i];
  laurent_coefficient(ring->rest, ring, a, i * p->step);
  return integer_from_gmp(ring->rest);
}

/* The sum of c[i] q^i. It uses up the integers, and leaves zeros. */
static inline laurent laurent_take_integers(laurent_ring *ring, integer *c, size_t length) {
  size_t small = 0;
  while (small < length && IS_SMALL(c[small])) small++;
  if (small == length) {
    laurent sum = laurent_from_words(ring, (uint64_t *)c, length, 1);
    memset(c, 0, length * sizeof *c);
    return sum;
  }
  mpz_ptr wide = allocate_integers(length);
  for (size_t i = 0; i < length; i++) {
    integer_view view;
    mpz_set(wide + i, view_of(&view, c[i]));
    integer_clear(c + i);
  }
  laurent sum = laurent_from_integers(ring, wide, length);
  free_integers(wide, length);
  return sum;
}
