/* Many diagrams over the MODULUS-th roots of unity, classified at once.

   Any order of the steps reaches the longest element, so the walk sweeps over the vertices, and at
   vertex i all diagrams with w(alpha_i) positive take the same step. Beside the number of roots,
   the classification bounds their degrees, which ends most walks within a few steps. */
#pragma once

#include "runtime/isa.h"
#include "templates/nichols/groupoid/sample.h"
#include "templates/nichols/groupoid/scan_interface.h"

enum { GREATEST_DEGREE = 63 };
enum { LABELS = RANK * (RANK + 1) / 2 };

#if NARROW_LANES
typedef uint8_t lane;
#else
typedef uint16_t lane;
#endif

enum { LANES = (ISA_AVX512 ? 64 : ISA_AVX2 ? 32 : 16) / sizeof(lane) };

/* A batch has room for the widest vectors, so that every compiler lays it out alike. */
enum { MOST_LANES = 64 / sizeof(lane) };

typedef struct {
  lane labels[LABELS][MOST_LANES];
  lane roots[MOST_LANES]; /* the answers: how many positive roots, or 0 for infinitely many */
  int count;
} diagram_batch;

/* Reflects one diagram, and gives its negated Cartan entries. False if one is too large. */
static inline bool reflect_diagram(scan_label *labels, int *m, int rank, int i,
                                   const uint8_t *entries) {
  unsigned vertex = labels[label_index(i, i)], d[RANK];
  const uint8_t *row = entries + (size_t)vertex * MODULUS;
  for (int j = 0; j < rank; j++) {
    scan_label *edge = labels + (j < i ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i);
    m[j] = j == i ? 0 : row[*edge];
    if (m[j] == TOO_LARGE) return false;
    d[j] = m[j] ? (*edge + m[j] * vertex) % MODULUS : 0;
    if (!m[j]) continue;
    scan_label *changed = labels + j * (j + 1) / 2;
    *edge = (scan_label)((*edge + 2 * (MODULUS - d[j])) % MODULUS);
    changed[j] = (scan_label)((changed[j] + m[j] * d[j]) % MODULUS);
    for (int k = 0; k < j; k++)
      if (m[k]) changed[k] = (scan_label)((changed[k] + m[j] * d[k] + m[k] * d[j]) % MODULUS);
  }
  return true;
}

/* GCC and Clang have vectors of 16 bytes on every processor. */
#if defined(__GNUC__) && !defined(__TINYC__) && !defined(WEYLC_PORTABLE)
#include "templates/nichols/groupoid/batch_vector.h"
#else
static inline int count_roots(scan_label *labels, int rank, int bound, const uint8_t *entries) {
  int degrees[RANK], m[RANK], length = 0;
  for (int i = 0; i < rank; i++) degrees[i] = 1;
  for (int i = 0, idle = 0; idle < rank; i = i + 1 < rank ? i + 1 : 0, idle++) {
    if (degrees[i] < 0) continue;
    if (++length > bound || !reflect_diagram(labels, m, rank, i, entries)) return 0;
    for (int j = 0; j < rank; j++)
      if ((degrees[j] += m[j] * degrees[i]) > GREATEST_DEGREE) return 0;
    degrees[i] = -degrees[i];
    idle = 0;
  }
  return length;
}

static inline void classify_lanes(diagram_batch *batch, int rank, int bound,
                                  const uint8_t *entries) {
  scan_label labels[LABELS] = {0};
  for (int n = 0, total = label_count(rank); n < batch->count; n++) {
    for (int l = 0; l < total; l++) labels[l] = batch->labels[l][n];
    batch->roots[n] = (lane)count_roots(labels, rank, bound, entries);
  }
}
#endif

/* `bound` is the most roots that a finite system can have. The full rank has code of its own. */
static void classify_batch(diagram_batch *batch, int rank, int bound, const uint8_t *entries) {
  if (rank == RANK)
    classify_lanes(batch, RANK, bound, entries);
  else
    classify_lanes(batch, rank, bound, entries);
}
