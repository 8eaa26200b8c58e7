/* The method of weights for a rank up to 16, with AVX-512. Each part of a weight stays in one or
   two registers, and a reflection adds a multiple of its row of the Cartan matrix.

   Arithmetic is modulo 2^64. A reflection multiplies the largest coordinate by at most 4, so four
   reflections are exact if they start below 2^55. */
#pragma once

#include "runtime/isa.h"
#include "runtime/memory.h"
#include "runtime/vector/word_primitives.h"

#if ISA_AVX512
#include <immintrin.h>

enum { MOST_RANK_IN_ROWS = 16, WEIGHTS_ABREAST = 4, SAFE_BITS = 55 };

typedef uint64_t eight_integers __attribute__((vector_size(64)));

/* s adds plain[s] times its coordinate to a weight, and phi times it in the lanes where golden[s]
   is all ones. The last row is zero, and is the letter of a word that waits for the others. */
typedef struct {
  eight_integers plain[MOST_RANK_IN_ROWS + 1][2], golden[MOST_RANK_IN_ROWS + 1][2];
  uint64_t number[MOST_RANK_IN_ROWS + 1]; /* s itself, since memory is the cheapest to broadcast */
} cartan_rows;

/* The coordinates a + b phi, and the union of the bits of x + 2^55 over those that were checked. */
typedef struct {
  eight_integers a[2], b[2], sizes;
} register_weight;

/* Constants, so that the compiler drops the registers that a group does not need. */
typedef struct {
  int vectors, parts;
} weight_shape;

static inline void cartan_rows_init(cartan_rows *rows, const neighbour_table *table) {
  memset(rows, 0, sizeof *rows);
  const uint8_t *t = table->rows;
  for (int s = 0; s < table->rank; s++) {
    for (int k = 0; k < table->plain; k++, t++) rows->plain[s][*t / 8][*t % 8]++;
    for (int k = 0; k < table->golden; k++, t++) rows->golden[s][*t / 8][*t % 8] = UINT64_MAX;
    rows->plain[s][s / 8][s % 8] = (uint64_t)-2;
    rows->golden[s][s / 8][s % 8] = 0;
    rows->number[s] = (uint64_t)s;
  }
}

static inline eight_integers spread_coordinate(const eight_integers *part, uint64_t s,
                                               int vectors) {
  __m512i index = _mm512_set1_epi64((int64_t)s);
  if (vectors == 1) return (eight_integers)_mm512_permutexvar_epi64(index, (__m512i)part[0]);
  return (eight_integers)_mm512_permutex2var_epi64((__m512i)part[0], index, (__m512i)part[1]);
}

static inline __attribute__((always_inline)) void add_row(register_weight *w, size_t s,
                                                          const cartan_rows *rows,
                                                          weight_shape shape) {
  eight_integers a = spread_coordinate(w->a, rows->number[s], shape.vectors);
  eight_integers b = spread_coordinate(w->b, rows->number[s], shape.vectors);
#pragma GCC unroll 2
  for (int v = 0; v < shape.vectors; v++) {
    w->a[v] += a * rows->plain[s][v];
    if (shape.parts == 2) { /* phi (a + b phi) = b + (a + b) phi */
      w->a[v] += b & rows->golden[s][v];
      w->b[v] += b * rows->plain[s][v] + ((a + b) & rows->golden[s][v]);
    }
  }
}

static inline void check_size(register_weight *w, weight_shape shape) {
#pragma GCC unroll 2
  for (int v = 0; v < shape.vectors; v++) {
    w->sizes |= w->a[v] + ((uint64_t)1 << SAFE_BITS);
    if (shape.parts == 2) w->sizes |= w->b[v] + ((uint64_t)1 << SAFE_BITS);
  }
}

static inline bool has_overflowed(const register_weight *w) {
  return _mm512_test_epi64_mask((__m512i)w->sizes, _mm512_set1_epi64(-((int64_t)2 << SAFE_BITS)));
}

/* MOST_RANK_IN_ROWS if there is none. */
static inline size_t first_negative(const register_weight *w, weight_shape shape) {
  unsigned signs = 1U << MOST_RANK_IN_ROWS;
#pragma GCC unroll 2
  for (int v = 0; v < shape.vectors; v++) {
    eight_integers either = shape.parts == 2 ? w->a[v] | w->b[v] : w->a[v];
    signs |= (unsigned)_mm512_movepi64_mask((__m512i)either) << 8 * v;
  }
  return (size_t)__builtin_ctz(signs);
}

/* Unrolled, so that the weights stay in registers. Its counter is k. */
#define FOR_EACH_WEIGHT _Pragma("GCC unroll 4") for (int k = 0; k < WEIGHTS_ABREAST; k++)

/* The words share the wait for each multiplication. Writes the normal form of each in `longest`
   bytes of `forms`, and its length in `lengths`, or SIZE_MAX if 64 bits are too few. */
static inline __attribute__((always_inline)) void add_rows_abreast(uint8_t *forms, size_t *lengths,
                                                                   const word *words,
                                                                   size_t longest,
                                                                   const cartan_rows *rows,
                                                                   weight_shape shape) {
  const eight_integers ones = (eight_integers){0} + 1;
  register_weight w[WEIGHTS_ABREAST];
  size_t shared = longest;
  FOR_EACH_WEIGHT shared = words[k].length < shared ? words[k].length : shared;
  FOR_EACH_WEIGHT {
    w[k] = (register_weight){.a = {ones, ones}};
    for (size_t i = words[k].length; i-- > shared && !has_overflowed(&w[k]);) {
      add_row(&w[k], words[k].letters[i], rows, shape);
      check_size(&w[k], shape);
    }
  }
  for (size_t i = shared; i-- > 0;) {
    FOR_EACH_WEIGHT add_row(&w[k], words[k].letters[i], rows, shape);
    if (i % 4 != 0) continue;
    FOR_EACH_WEIGHT check_size(&w[k], shape);
    if (i % 128 != 0) continue;
    bool all_overflowed = true;
    FOR_EACH_WEIGHT all_overflowed &= has_overflowed(&w[k]);
    if (all_overflowed) break;
  }
  FOR_EACH_WEIGHT {
    lengths[k] = 0;
    if (has_overflowed(&w[k])) w[k] = (register_weight){.sizes = w[k].sizes};
  }
  bool goes_on = true;
  for (size_t i = 0; goes_on && i < longest; i++) {
    goes_on = false;
    FOR_EACH_WEIGHT {
      size_t s = first_negative(&w[k], shape);
      add_row(&w[k], s, rows, shape);
      check_size(&w[k], shape);
      forms[k * longest + i] = (uint8_t)s;
      lengths[k] += s < MOST_RANK_IN_ROWS;
      goes_on |= s < MOST_RANK_IN_ROWS;
    }
  }
  FOR_EACH_WEIGHT {
    if (has_overflowed(&w[k])) lengths[k] = SIZE_MAX;
  }
}

/* The words that overflow stay as they were. They are moved to the front, and counted. */
static inline __attribute__((always_inline)) size_t reduce_by_rows(word **words, size_t count,
                                                                   const cartan_rows *rows,
                                                                   weight_shape shape) {
  size_t remaining = 0, longest = longest_of(words, count);
  uint8_t *forms = allocate(WEIGHTS_ABREAST, longest);
  for (size_t done = 0; done < count; done += WEIGHTS_ABREAST) {
    size_t present = count - done < WEIGHTS_ABREAST ? count - done : WEIGHTS_ABREAST;
    size_t lengths[WEIGHTS_ABREAST];
    word group[WEIGHTS_ABREAST] = {{NULL, 0}};
    for (size_t k = 0; k < present; k++) group[k] = *words[done + k];
    add_rows_abreast(forms, lengths, group, longest, rows, shape);
    for (size_t k = 0; k < present; k++) {
      word *target = words[done + k];
      if (lengths[k] == SIZE_MAX)
        words[remaining++] = target;
      else
        word_replace(target, forms + k * longest, lengths[k]);
    }
  }
  free(forms);
  return remaining;
}
#endif
