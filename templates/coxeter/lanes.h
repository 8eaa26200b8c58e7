/* A vector with a 64-bit lane for each of several words. */
#pragma once

#include <stdint.h>

#include "runtime/isa.h"

#if ISA_AVX2
enum { WORD_LANES = ISA_AVX512 ? 8 : 4 };
typedef uint64_t lanes __attribute__((vector_size(8 * WORD_LANES)));
typedef int64_t signed_lanes __attribute__((vector_size(8 * WORD_LANES)));
#endif

/* A set of lanes, and arithmetic that changes only those. */
#if ISA_AVX512
#include <immintrin.h>
typedef __mmask8 lane_set;

static inline lane_set lanes_with(lanes letters, uint64_t s) {
  return _mm512_cmpeq_epi64_mask((__m512i)letters, _mm512_set1_epi64((int64_t)s));
}

static inline lanes add_in(lane_set set, lanes sum, lanes x) {
  return (lanes)_mm512_mask_add_epi64((__m512i)sum, set, (__m512i)sum, (__m512i)x);
}

static inline lanes negate_in(lane_set set, lanes x) {
  return (lanes)_mm512_mask_sub_epi64((__m512i)x, set, _mm512_setzero_si512(), (__m512i)x);
}
#elif ISA_AVX2
typedef lanes lane_set;

static inline lane_set lanes_with(lanes letters, uint64_t s) {
  return (lanes)(letters == s);
}

static inline lanes add_in(lane_set set, lanes sum, lanes x) {
  return sum + (x & set);
}

static inline lanes negate_in(lane_set set, lanes x) {
  return (x ^ set) - set;
}
#endif
