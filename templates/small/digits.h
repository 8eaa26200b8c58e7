/* Arithmetic on base-p digits. A `digit` holds one for each of as many matrices as a register has
   room for, so a line of a batch is PARTS of them. A mask is a digit whose lanes have all their
   bits equal.

   Products are added up in a `digit_sum`. The generator knows how large a sum can have grown, and
   puts in a SHRINK before it could overflow. The steps are macros, since tcc does not inline. */
#pragma once

#include <string.h>

#include "runtime/isa.h"
#include "templates/small/interface.h"
#include "templates/small/sample.h"

#if DIGIT_BITS == 16
typedef uint16_t lane_word;
#else
typedef uint64_t lane_word;
#endif

#if defined(__GNUC__) && !IS_LARGE_PRIME
#if ISA_AVX512
#define REGISTER_BYTES 64
#elif ISA_AVX2
#define REGISTER_BYTES 32
#else
#define REGISTER_BYTES 16
#endif
typedef lane_word digit __attribute__((vector_size(REGISTER_BYTES), may_alias, aligned(8)));
#define AS_MASK(comparison) ((digit)(comparison))
#elif defined(__GNUC__)
typedef lane_word digit __attribute__((may_alias));
#define AS_MASK(comparison) ((digit)0 - (comparison))
#else
typedef lane_word digit;
#define AS_MASK(comparison) ((digit)(0 - (comparison)))
#endif

enum {
  PARTS = SMALL_LINE / sizeof(digit),
  LANES = 8 * SMALL_LINE / DIGIT_BITS,
  LANES_IN_PART = LANES / PARTS
};

static const digit ZERO;
#define REPEAT(number) (ZERO + (lane_word)(number))

#if DIGIT_BITS == 1

#define ONE (~ZERO)
#define NONZERO(x) (x)
#define NEGATE(x) (x)

typedef digit digit_sum;
#define ADD_PRODUCT(sum, a, b) ((sum) ^= (a) & (b))
#define REDUCE(sum) (sum)

#else

#define ONE REPEAT(1)
#define NONZERO(x) AS_MASK((x) != 0)
#define NEGATE(x) (((lane_word)PRIME - (x)) & NONZERO(x))

#if IS_LARGE_PRIME
#include "templates/small/sums_large.h"
#elif DIGIT_BITS == 16
#include "templates/small/sums_short.h"
#else
#include "templates/small/sums_long.h"
#endif

#endif

static inline bool has_any_lane(digit mask) {
  uint64_t words[(sizeof mask + 7) / 8] = {0}, all = 0;
  memcpy(words, &mask, sizeof mask);
  for (size_t i = 0; i < sizeof words / sizeof *words; i++) all |= words[i];
  return all != 0;
}

/* Adds 1 to the count of each lane of the mask. */
static inline void count_mask(uint8_t *counts, digit mask) {
  lane_word words[sizeof mask / sizeof(lane_word)];
  memcpy(words, &mask, sizeof mask);
  for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
#if DIGIT_BITS == 1
    for (uint64_t bit = 0; bit < 64; bit++) counts[64 * i + bit] += words[i] >> bit & 1;
#else
    counts[i] += words[i] & 1;
#endif
  }
}
