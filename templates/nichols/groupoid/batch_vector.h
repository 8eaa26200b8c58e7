/* The walk with one diagram in each lane. Bytes have no multiplication and no table as large as
   MODULUS^2, so alpha_j gains alpha_i once at a time, in the lanes whose string has not ended. */
#pragma once

#if ISA_AVX2
#include <immintrin.h>
#endif

#if NARROW_LANES
typedef int8_t signed_lane;
#define LANE_MINIMUM(prefix) prefix##_min_epu8
#else
typedef int16_t signed_lane;
#define LANE_MINIMUM(prefix) prefix##_min_epu16
#endif

/* A comparison gives -1 in the lanes where it holds. */
typedef signed_lane lanes __attribute__((vector_size(LANES * sizeof(lane))));
typedef lane unsigned_lanes __attribute__((vector_size(LANES * sizeof(lane))));

/* Unrolled, a small rank keeps its whole diagram in registers. */
#if RANK <= 5
#define UNROLLED _Pragma("GCC unroll 16")
#else
#define UNROLLED _Pragma("GCC unroll 1")
#endif
#define INLINED static inline __attribute__((always_inline))

#if ISA_AVX512
INLINED bool any_lane(lanes a) {
  return _mm512_test_epi32_mask((__m512i)a, (__m512i)a);
}

INLINED lanes lesser_lanes(unsigned_lanes a, unsigned_lanes b) {
  return (lanes)LANE_MINIMUM(_mm512)((__m512i)a, (__m512i)b);
}
#elif ISA_AVX2
INLINED bool any_lane(lanes a) {
  return !_mm256_testz_si256((__m256i)a, (__m256i)a);
}

INLINED lanes lesser_lanes(unsigned_lanes a, unsigned_lanes b) {
  return (lanes)LANE_MINIMUM(_mm256)((__m256i)a, (__m256i)b);
}
#else
INLINED bool any_lane(lanes a) {
  uint64_t halves[2];
  memcpy(halves, &a, sizeof halves);
  return halves[0] | halves[1];
}

INLINED lanes lesser_lanes(unsigned_lanes a, unsigned_lanes b) {
  return (lanes)b ^ ((lanes)(a ^ b) & (a < b));
}
#endif

INLINED lanes add_labels(lanes a, lanes b) {
  unsigned_lanes sum = (unsigned_lanes)a + (unsigned_lanes)b;
  return lesser_lanes(sum, sum - (lane)MODULUS);
}

INLINED lanes negate_labels(lanes a) {
  return lesser_lanes(-(unsigned_lanes)a, (lane)MODULUS - (unsigned_lanes)a);
}

typedef struct {
  lanes labels[LABELS], degrees[RANK];
  lanes alive; /* where nothing has shown the system infinite */
} lane_walk;

/* Replaces alpha_j by the end of its alpha_i-string, in the active lanes. */
INLINED void climb_string(lane_walk *at, lanes active, int rank, int i, int j) {
  const lanes vertex = at->labels[label_index(i, i)], twice = add_labels(vertex, vertex);
  lanes *edge = &at->labels[label_index(i, j)], *other = &at->labels[label_index(j, j)];
  /* After m steps, these are q_ii^m q_ij q_ji and q_ii^(m + 1). */
  lanes rest = *edge, power = vertex, climbing = active & (rest != 0);
  at->alive &= ~(climbing & (vertex == 0));
  climbing &= at->alive;
  for (int m = 0; m < GREATEST_ENTRY && any_lane(climbing); m++) {
    *other = add_labels(*other, add_labels(*edge, vertex) & climbing);
    UNROLLED
    for (int k = 0; k < RANK; k++) {
      lanes *third = &at->labels[label_index(j, k)];
      if (k < rank && k != i && k != j)
        *third = add_labels(*third, at->labels[label_index(i, k)] & climbing);
    }
    *edge = add_labels(*edge, twice & climbing);
    at->degrees[j] += at->degrees[i] & climbing;
    rest = add_labels(rest, vertex);
    power = add_labels(power, vertex);
    climbing &= (lesser_lanes((unsigned_lanes)rest, (unsigned_lanes)power) != 0) &
                (at->degrees[j] <= GREATEST_DEGREE);
  }
  at->alive &= ~climbing & (at->degrees[j] <= GREATEST_DEGREE);
}

INLINED void reflect_lanes(lane_walk *at, lanes active, int rank, int i) {
  UNROLLED
  for (int j = 0; j < RANK; j++)
    if (j < rank && j != i) climb_string(at, active, rank, i, j);
  UNROLLED
  for (int j = 0; j < RANK; j++) {
    lanes *edge = &at->labels[label_index(i, j)];
    if (j < rank && j != i) *edge = (negate_labels(*edge) & active) | (*edge & ~active);
  }
  at->degrees[i] = (at->degrees[i] ^ active) - active;
}

INLINED void classify_lanes(diagram_batch *batch, int rank, int bound, const uint8_t *entries) {
  (void)entries;
  const lanes zero = {0};
  unsigned_lanes length = {0};
  lane_walk at;
  at.alive = zero - 1;
  UNROLLED
  for (int l = 0; l < LABELS; l++) memcpy(&at.labels[l], batch->labels[l], sizeof zero);
  UNROLLED
  for (int i = 0; i < RANK; i++) at.degrees[i] = zero + 1;
  for (bool has_moved = true; has_moved;) {
    has_moved = false;
    UNROLLED
    for (int i = 0; i < RANK; i++) {
      lanes active = at.alive & (at.degrees[i] > 0);
      if (i >= rank || !any_lane(active)) continue;
      reflect_lanes(&at, active, rank, i);
      length -= (unsigned_lanes)active;
      at.alive &= length <= (lane)bound;
      has_moved = true;
    }
  }
  length &= (unsigned_lanes)at.alive;
  memcpy(batch->roots, &length, sizeof length);
}
