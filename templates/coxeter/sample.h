/* The prelude of the group A2, so that the templates compile on their own. */
#pragma once
#ifndef COXETER_PRELUDE /* A benchmark brings its own. */

#include <stdint.h>

#include "runtime/result_format.h"

#define RANK 2
static const uint32_t COXETER_MATRIX[RANK][RANK] = {{1, 3}, {3, 1}};
#define HAS_LONG_BOND 1
#define COMPONENTS 1
static const uint8_t COMPONENT[RANK] = {0, 0};

#define TABLE_IS_BAKED 1
#define ROOTS 3
typedef uint8_t root_index;
static const root_index MINIMAL_ROOTS[ROOTS][RANK] = {{255, 2}, {2, 255}, {1, 0}};

#define HAS_LARGE_BOND 0
#define PARTS 1
#define GROWTH_BITS 8
static inline void reflect(uint64_t *w, int s) {
  w[1 - s] += w[s];
  w[s] = -w[s];
}

#define HAS_WORD_LANES 1
#include "templates/coxeter/lanes.h"
#if ISA_AVX2
static inline void reflect_lanes(lanes *w, lanes letters) {
  for (int s = 0; s < RANK; s++) {
    lane_set acting = lanes_with(letters, (uint64_t)s);
    w[1 - s] = add_in(acting, w[1 - s], w[s]);
    w[s] = negate_in(acting, w[s]);
  }
}
#endif

#define SHUFFLES 1
#define BYTE_LANES 16
#define Z 128
static const uint8_t SHUFFLE[RANK][(SHUFFLES + 1) * BYTE_LANES] = {
    {255, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
     Z,   0, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z},
    {1, 255, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
     1, Z,   Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z, Z}};
#undef Z

#define HAS_LABELS 0
#define LABELS NULL
#define AFFINE_NODE 0
#define LONGEST_LENGTH 0
#define ASKS_INVERSE 0
#define ASKS_LENGTH 0
#define ASKS_DESCENTS 0
#define ASKS_BRUHAT 1
#define FORMAT FORMAT_TEXT
#define INVERSE_SHORTLEX 0
#define TAKES_FACTORS 1
#define SHORTEST 0
#define LONGEST 3
#define LONGEST_WORD 1000
#define BY_LENGTH 1
#define COUNT_ONLY 0
#define EXPORTED(name) a2_##name

#define NUMERATOR_TERMS 4
#define DENOMINATOR_TERMS 1
static const char *const NUMERATOR[NUMERATOR_TERMS] = {"1", "2", "2", "1"};
static const char *const DENOMINATOR[DENOMINATOR_TERMS] = {"1"};
#endif
