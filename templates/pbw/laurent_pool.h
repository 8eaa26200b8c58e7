/* Laurent polynomials in q over the integers, as words. A word is a sign, a power of q, and the
   number of a polynomial in a pool that holds each one once. Nothing is freed before the ring is.
 */
#pragma once

#include <gmp.h>
#include <stdbool.h>

#include "runtime/arena.h"
#include "runtime/key_table.h"
#include "runtime/value_index.h"

typedef uint64_t laurent; /* the power of q, above twice the polynomial's number plus the sign */

#define LAURENT_ONE ((laurent)2)
enum { LAURENT_MOST_DEGREE = 1 << 28 };

/* Its constant term is not zero, and its leading coefficient is positive. Nearly all that a quantum
   group meets are polynomials in q^2, and those leave out their odd powers. */
typedef struct {
  const uint64_t *words; /* `width` for each coefficient, in two's complement */
  uint32_t length, width;
  uint32_t bits; /* no coefficient exceeds 2^bits in size */
  uint32_t step; /* coefficient i belongs to q^(step i); it is 2 wherever it can be */
} pooled_polynomial;

typedef struct {
  pooled_polynomial *pool;
  size_t count, capacity;
  value_index index;
  arena memory;
  uint64_t *scratch;
  size_t scratch_capacity;
  mpz_t left, right, rest;

  size_t bytes, most_bytes;
  bool is_exhausted; /* past most_bytes or LAURENT_MOST_DEGREE; every later value is meaningless */
} laurent_ring;

static inline uint32_t laurent_number(laurent a) {
  return (uint32_t)a >> 1;
}

static inline bool laurent_is_negative(laurent a) {
  return a & 1;
}

/* The least power of q that occurs. */
static inline int64_t laurent_order(laurent a) {
  return (int32_t)(a >> 32);
}

/* The polynomial alone, and the unit by which it is multiplied. */
static inline laurent laurent_core(laurent a) {
  return (uint32_t)a & ~1U;
}

static inline laurent laurent_unit(laurent a) {
  return a - laurent_core(a) + LAURENT_ONE;
}

static inline laurent laurent_negate(laurent a) {
  return a ? a ^ 1 : 0;
}

/* a q^n */
static inline laurent laurent_shift(laurent_ring *ring, laurent a, int64_t n) {
  n += (int32_t)(a >> 32);
  if (n > LAURENT_MOST_DEGREE || n < -LAURENT_MOST_DEGREE) {
    ring->is_exhausted = true;
    n = 0;
  }
  return a ? (uint32_t)a | (uint64_t)n << 32 : 0;
}

static inline pooled_polynomial laurent_polynomial(const laurent_ring *ring, laurent a) {
  return ring->pool[laurent_number(a)];
}

/* The number of powers of q from the least to the greatest. */
static inline size_t laurent_span(const laurent_ring *ring, laurent a) {
  const pooled_polynomial *p = &ring->pool[laurent_number(a)];
  return a ? (size_t)(p->length - 1) * p->step + 1 : 0;
}

/* The coefficient of q^n, where all are known to fit a word. */
static inline int64_t small_coefficient(const laurent_ring *ring, laurent a, int64_t n) {
  const pooled_polynomial *p = &ring->pool[laurent_number(a)];
  size_t i = (size_t)(n - laurent_order(a));
  if (i >= laurent_span(ring, a) || i % p->step) return 0;
  return laurent_is_negative(a) ? -(int64_t)p->words[i / p->step] : (int64_t)p->words[i / p->step];
}

/* Whether the ring can work on a polynomial of this size. If not, it is exhausted. */
static inline bool ring_has_room(laurent_ring *ring, size_t length, size_t width) {
  if (length > LAURENT_MOST_DEGREE || length * width > ring->most_bytes / 64)
    ring->is_exhausted = true;
  return !ring->is_exhausted;
}

/* Zeroed words, valid until the next call. NULL if the ring cannot afford them. */
static inline uint64_t *laurent_scratch(laurent_ring *ring, size_t length, size_t width) {
  if (!ring_has_room(ring, length, width)) return NULL;
  ring->scratch = grow(ring->scratch, &ring->scratch_capacity, length * width + 1, 8);
  return memset(ring->scratch, 0, length * width * 8);
}

/* The word of a polynomial that is already in the pool's form. */
static inline laurent laurent_intern(laurent_ring *ring, const pooled_polynomial *p) {
  size_t size = (size_t)p->length * p->width * 8;
  uint32_t hash = (uint32_t)hash_bytes(p->words, size), number;
  for (size_t at = hash; (number = next_with_hash(&ring->index, hash, &at));) {
    const pooled_polynomial *known = &ring->pool[number];
    if (known->length == p->length && known->width == p->width && known->step == p->step &&
        memcmp(known->words, p->words, size) == 0)
      return 2 * (laurent)number;
  }
  ring->bytes += size + 2 * sizeof *p;
  if (ring->bytes > ring->most_bytes || ring->count >> 30) ring->is_exhausted = true;
  ring->pool = grow(ring->pool, &ring->capacity, ring->count + 1, sizeof *p);
  ring->pool[ring->count] = *p;
  ring->pool[ring->count].words = memcpy(arena_allocate(&ring->memory, size, 1), p->words, size);
  index_value(&ring->index, hash, (uint32_t)ring->count);
  return 2 * (laurent)ring->count++;
}

/* The same if its step may be too short. `words` are its own, which may change. */
static inline laurent intern_with_step(laurent_ring *ring, pooled_polynomial *p, uint64_t *words) {
  size_t width = p->width;
  for (size_t i = 1; p->step == 1 && i < p->length; i += 2)
    for (size_t k = 0; k < width; k++)
      if (words[i * width + k]) return laurent_intern(ring, p);
  if (p->step == 1) {
    p->step = 2;
    p->length = (p->length + 1) / 2;
    for (size_t i = 1; i < p->length; i++)
      memmove(words + i * width, words + 2 * i * width, 8 * width);
  }
  return laurent_intern(ring, p);
}

/* The sum of c[i] q^(step i), for coefficients below 2^63 in size. It may change them. */
static inline laurent laurent_from_words(laurent_ring *ring, uint64_t *c, size_t length,
                                         uint32_t step) {
  size_t order = 0;
  while (length > 0 && !c[length - 1]) length--;
  if (length == 0) return 0;
  while (!c[order]) order++;
  uint64_t sign = c[length - 1] >> 63, sizes = 0;
  for (size_t i = order; i < length; i++) {
    uint64_t word = c[i] = (c[i] ^ -sign) + sign;
    sizes |= word ^ -(word >> 63);
  }
  pooled_polynomial p = {c + order, (uint32_t)(length - order), 1, bit_length(sizes), step};
  return intern_with_step(ring, &p, c + order) | sign | (uint64_t)(order * step) << 32;
}

static inline laurent laurent_integer(laurent_ring *ring, int64_t n) {
  uint64_t word = (uint64_t)n;
  return laurent_from_words(ring, &word, 1, 2);
}

static inline void laurent_ring_init(laurent_ring *ring, size_t most_bytes) {
  memset(ring, 0, sizeof *ring);
  ring->most_bytes = most_bytes;
  ring->pool = allocate_zeroed(1, sizeof *ring->pool);
  ring->count = ring->capacity = 1;
  value_index_init(&ring->index);
  mpz_inits(ring->left, ring->right, ring->rest, NULL);
  laurent_integer(ring, 1);
}

static inline void laurent_ring_clear(laurent_ring *ring) {
  free(ring->pool);
  value_index_clear(&ring->index);
  free(ring->scratch);
  arena_clear(&ring->memory);
  mpz_clears(ring->left, ring->right, ring->rest, NULL);
}

/* The same value in another ring. */
static inline laurent laurent_import(laurent_ring *ring, const laurent_ring *from, laurent a) {
  return a ? a - laurent_core(a) + laurent_intern(ring, &from->pool[laurent_number(a)]) : 0;
}
