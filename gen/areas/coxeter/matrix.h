/* A Coxeter matrix that has been checked. It owns its bonds. */
#pragma once

#include <stdint.h>

#include "gen/base/limit.h"
#include "gen/base/value.h"
#include "runtime/buffer.h"

enum { MOST_GENERATORS = 255, INFINITE_BOND = 0 };

extern const limit coxeter_rank_limit;

typedef struct {
  int rank;
  uint32_t *bonds; /* row by row */
} coxeter_matrix;

/* From a name such as E~8, a Coxeter symbol such as [5,3,3,5], or a matrix in any notation. */
bool coxeter_matrix_read(coxeter_matrix *matrix, const char *object, context *ctx);
void coxeter_matrix_clear(coxeter_matrix *matrix);

/* Rows of integers, with 0 for infinity. */
value *coxeter_matrix_value(const coxeter_matrix *matrix);

static inline uint32_t coxeter_bond(const coxeter_matrix *matrix, int s, int t) {
  return matrix->bonds[s * matrix->rank + t];
}

static inline bool coxeter_are_joined(const coxeter_matrix *matrix, int s, int t) {
  return s != t && coxeter_bond(matrix, s, t) != 2;
}

/* A generalized Cartan matrix, whose entry (i, j) is <alpha_j, alpha_i^v>. free() the entries. */
typedef struct {
  int rank;
  int *entries;
} cartan_matrix;

bool cartan_matrix_read(cartan_matrix *matrix, const char *object, context *ctx);
void cartan_matrix_weyl_group(coxeter_matrix *matrix, const cartan_matrix *cartan);
