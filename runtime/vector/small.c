#include "runtime/vector/small.h"

#include "runtime/vector/family.h"

/* A sum is below 2^20, so single precision finds its quotient to within 1. */
static void dot_16(uint16_t *line, const uint16_t *row, const uint16_t *column, size_t size,
                   uint64_t prime) {
  enum { LANES = 32 };
  int32_t sums[LANES] = {0}, p = (int32_t)prime;
  for (size_t k = 0; k < size; k++, row += LANES, column += size * LANES)
    for (size_t lane = 0; lane < LANES; lane++) sums[lane] += (uint16_t)(row[lane] * column[lane]);
  float reciprocal = 1.0F / (float)p;
  for (size_t lane = 0; lane < LANES; lane++) {
    int32_t remainder = sums[lane] - (int32_t)((float)sums[lane] * reciprocal) * p;
    remainder += remainder < 0 ? p : 0;
    line[lane] = (uint16_t)(remainder < p ? remainder : remainder - p);
  }
}

/* Sixteen products below 2^124 fit in 128 bits. */
static void dot_64(uint64_t *line, const uint64_t *row, const uint64_t *column, size_t size,
                   uint64_t prime) {
  enum { LANES = 8 };
  for (size_t lane = 0; lane < LANES; lane++) {
    __uint128_t sum = 0;
    for (size_t k = 0; k < size; k++)
      sum += (__uint128_t)row[k * LANES + lane] * column[k * size * LANES + lane];
    line[lane] = (uint64_t)(sum % prime);
  }
}

extern const small_primitives FOR_THIS_INSTRUCTION_SET(small_primitives);
const small_primitives FOR_THIS_INSTRUCTION_SET(small_primitives) = {dot_16, dot_64};
