/* An algebra with an alternating product, given by its structure constants in a basis e_1, ...,
   e_d. It owns its field and its matrices, which point to the field, so it must not be moved. */
#pragma once

#include "gen/areas/lie/datum.h"
#include "gen/areas/lie/ground.h"
#include "gen/base/limit.h"

extern const limit lie_dimension_limit;

typedef struct {
  ground_field field;
  size_t dimension;
  int threads;          /* that may multiply in it; 0 is one */
  ground_matrix table;  /* row i d + j is [e_i, e_j] */
  ground_matrix cartan; /* rows that span a split Cartan subalgebra; none if it is not known */

  /* Only of an algebra of matrices: the basis, flattened, and its positions in the user's list. */
  ground_matrix matrices;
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

bool lie_dimension_check(size_t dimension, context *ctx);

/* Sets [e_j, e_i], which is still zero, from [e_i, e_j]. */
void lie_algebra_mirror(lie_algebra *algebra, size_t i, size_t j);

/* Moves to a random basis, and to a random basis of the Cartan subalgebra. */
void lie_algebra_scramble(lie_algebra *algebra, random_stream *stream);

/* For each of the vectors y, d rows: the matrix of x -> [x, y], which is called its action. */
void lie_algebra_init_actions(ground_matrix *actions, const lie_algebra *algebra,
                              const ground_matrix *vectors);

static inline ground_matrix lie_action(const ground_matrix *actions, size_t index) {
  return ground_matrix_rows(actions, index * actions->columns, actions->columns);
}

/* Calls `visit` for each b > 0 with the matrix whose row a < b is the bracket of vectors a and b,
   in any order and on any of the algebra's threads. It may change that matrix, and may be NULL.
   `nonzero` may be NULL too. If not, this stops and returns false at the first pair, by b and then
   by a, whose row is not zero after the visit. */
typedef void (*bracket_visitor)(void *closure, size_t b, ground_matrix *brackets);
typedef struct {
  size_t a, b;
} basis_pair;
bool lie_algebra_visit_brackets(basis_pair *nonzero, const lie_algebra *algebra,
                                const ground_matrix *vectors, bracket_visitor visit, void *closure);

/* Fails with three basis elements that break the Jacobi identity. The test is random, and passes a
   table that does break it with probability below 2^-20. */
bool lie_algebra_test_jacobi(const lie_algebra *algebra, random_stream *stream, context *ctx);
