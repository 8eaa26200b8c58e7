/* A GF(p^k) of odd order above 256, as vectors of k digits. Multiplying by an element is a k x k
   matrix over GF(p), so each digit of a product is a sum of products of integers, which is reduced
   once. Where those sums are short, several of them share a word. */
#pragma once

#include "runtime/vector/field/layout.h"

#if IS_WIDE_ODD_EXTENSION

#define LARGEST_DIGIT (FIELD_CHARACTERISTIC - 1)

/* How many sums of at most this size a word holds, and how many words k of them take. */
#define SUMS_IN_WORD(most) \
  ((most) >> 32 ? 1 : (most) >> 21 ? 2 : (most) >> 16 ? 3 : (most) >> 8 ? 4 : 8)
#define WORDS_FOR_SUMS(in_word) ((FIELD_DEGREE + (in_word)-1) / (in_word))

/* Marks a loop whose length depends on the degree. */
#if FIELD_IS_VARIABLE
#define OVER_DIGITS
#else
#define OVER_DIGITS UNROLLED
#endif

#if HAS_VECTORS && FIELD_IS_VARIABLE
/* Compilers divide by a variable one lane at a time. For lanes of n bits, the quotient that
   2^n / p gives falls short by at most 1. */
static inline int_lanes ints_over_p(int_lanes x) {
  const uint32_t p = (uint32_t)FIELD_CHARACTERISTIC;
  vector ratio = repeat_word(FIELD_WORD_OVER_P >> 32);
  vector even = words_down(vpmuludq((vector)x, ratio), 32);
  vector odd = words_down(vpmuludq(words_down((vector)x, 32), ratio), 32);
  int_lanes quotient = (int_lanes)(even | words_up(odd, 32));
  return quotient - (int_lanes)(x - quotient * p >= p);
}

static inline entry_lanes entries_over_p(entry_lanes x) {
  const field_element p = (field_element)FIELD_CHARACTERISTIC;
  if (ENTRY_BITS == 64) return x / p;
  if (ENTRY_BITS == 32) return (entry_lanes)ints_over_p((int_lanes)x);
  entry_lanes quotient =
      (entry_lanes)vpmulhuw((vector)x, repeat_short((uint16_t)(FIELD_WORD_OVER_P >> 48)));
  return quotient - (entry_lanes)(x - quotient * p >= p);
}

static inline int_lanes ints_mod_p(int_lanes x) {
  return x - ints_over_p(x) * (uint32_t)FIELD_CHARACTERISTIC;
}

static inline entry_lanes entries_mod_p(entry_lanes x) {
  return x - entries_over_p(x) * (field_element)FIELD_CHARACTERISTIC;
}
#else
#define entries_over_p(x) ((x) / (field_element)FIELD_CHARACTERISTIC)
#define entries_mod_p(x) ((x) % (field_element)FIELD_CHARACTERISTIC)
#define ints_mod_p(x) ((x) % (uint32_t)FIELD_CHARACTERISTIC)
#endif

typedef struct {
  uint32_t of[FIELD_DEGREE_BOUND];
} digits;

ALWAYS_INLINE void set_digits(digits *x, field_element a) {
  OVER_DIGITS for (int j = 0; j < FIELD_DEGREE; j++) {
    x->of[j] = (uint32_t)(a % (field_element)FIELD_CHARACTERISTIC);
    a /= (field_element)FIELD_CHARACTERISTIC;
  }
}

/* Row i gets the digits of t^i a. */
static inline void set_multiples(digits rows[FIELD_DEGREE_BOUND], field_element a) {
  set_digits(rows, a);
  for (int i = 1; i < FIELD_DEGREE; i++) {
    uint64_t excess = FIELD_CHARACTERISTIC - rows[i - 1].of[FIELD_DEGREE - 1];
    OVER_DIGITS for (int j = 0; j < FIELD_DEGREE; j++) {
      uint64_t shifted = j ? rows[i - 1].of[j - 1] : 0;
      rows[i].of[j] = (uint32_t)((shifted + excess * field_modulus[j]) % FIELD_CHARACTERISTIC);
    }
  }
}

/* Word number w, of those that hold the digits `in_word` at a time. */
ALWAYS_INLINE uint64_t packed_digits(const digits *x, int w, int in_word) {
  uint64_t word = 0;
  OVER_DIGITS for (int j = 0; j < in_word; j++) {
    if (w * in_word + j < FIELD_DEGREE)
      word |= (uint64_t)x->of[w * in_word + j] << 64 / in_word * j;
  }
  return word;
}

/* The element whose digits are the sums in these words, which lie `step` apart. */
ALWAYS_INLINE field_element reduce_packed(const uint64_t *words, size_t step, int in_word) {
  const int bits = 64 / in_word;
  uint64_t a = 0, mask = ~(uint64_t)0 >> (64 - bits);
  OVER_DIGITS for (int j = FIELD_DEGREE - 1; j >= 0; j--) {
    uint64_t sum = words[j / in_word * step] >> j % in_word * bits & mask;
    a = a * FIELD_CHARACTERISTIC + sum % FIELD_CHARACTERISTIC;
  }
  return (field_element)a;
}

#endif
