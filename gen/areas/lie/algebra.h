/* An algebra with an alternating product, given by its structure constants in a basis e_1, ...,
   e_d. It owns its field and its matrices, which point to the field, so it must not be moved. */
#pragma once

#include "gen/algebra/exact/field_name.h"
#include "gen/algebra/matrix/dense.h"
#include "gen/areas/lie/datum/datum.h"
#include "gen/base/limit.h"

extern const limit lie_dimension_limit;

typedef struct {
  uint64_t characteristic;
  loaded_field finite; /* all zeros over Q */
  matrix_field field;

  size_t dimension;
  dense_matrix table;  /* row i d + j is [e_i, e_j] */
  dense_matrix cartan; /* rows that span a split Cartan subalgebra; none if it is not known */

  /* Only of a Chevalley basis: a row of `rank` coordinates for the root of each X_a. */
  int *roots;
  size_t rank;

  /* Only of an algebra of matrices: the basis, flattened, and its positions in the user's list. */
  dense_matrix matrices;
  size_t matrix_size, *positions;
} lie_algebra;

/* The abelian algebra. `scalars` is NULL for Q. */
bool lie_algebra_init(lie_algebra *algebra, const finite_field *scalars, size_t dimension,
                      context *ctx);

/* In its Chevalley basis. */
bool lie_algebra_init_chevalley(lie_algebra *algebra, const root_datum *datum,
                                const finite_field *scalars, context *ctx);

/* Accepts a zeroed struct, and leaves one. */
void lie_algebra_clear(lie_algebra *algebra);

/* The first step of lie_algebra_init, for a caller that does not know the dimension yet. */
bool lie_algebra_load_field(lie_algebra *algebra, const finite_field *scalars, context *ctx);

field_name lie_algebra_field_name(const lie_algebra *algebra);

/* Moves to a finite field that contains the algebra's own. */
bool lie_algebra_extend(lie_algebra *algebra, const finite_field *larger, context *ctx);

bool lie_dimension_check(size_t dimension, context *ctx);

/* Sets [e_j, e_i], which is still zero, from [e_i, e_j]. */
void lie_algebra_mirror(lie_algebra *algebra, size_t i, size_t j);

/* Moves to a random basis, and to a random basis of the Cartan subalgebra. If it is cancelled, the
   algebra can only be cleared. */
bool lie_algebra_scramble(lie_algebra *algebra, random_stream *stream, context *ctx);

/* For each of the vectors y, d rows: the matrix of x -> [x, y], which is called its action. */
void lie_algebra_init_actions(dense_matrix *actions, const lie_algebra *algebra,
                              const dense_matrix *vectors, const context *ctx);

static inline dense_matrix lie_action(const dense_matrix *actions, size_t index) {
  return dense_rows(actions, index * actions->columns, actions->columns);
}

/* Calls `visit` for each b > 0 with the matrix whose row a < b is the bracket of vectors a and b,
   in any order and on any of the context's threads. It may change that matrix, and may be NULL.

   Unless `nonzero` is NULL, the visits stop at the first pair, by b and then by a, whose row is not
   zero after its visit. If there is no such pair, b is set to 0. Fails only if it is cancelled. */
typedef void (*bracket_visitor)(void *closure, size_t b, dense_matrix *brackets);
typedef struct {
  size_t a, b;
} basis_pair;
bool lie_algebra_visit_brackets(basis_pair *nonzero, const lie_algebra *algebra,
                                const dense_matrix *vectors, bracket_visitor visit, void *closure,
                                context *ctx);

/* Fails with three basis elements that break the Jacobi identity. The test is random, and passes a
   table that does break it with probability below 2^-20. */
bool lie_algebra_test_jacobi(const lie_algebra *algebra, random_stream *stream, context *ctx);
