/* The head of a Verma module over a finite field, degree by degree and with no use of characters,
   so that it serves in any characteristic and at any t. Vectors are rows.

   Degree d + 1 is the image of the map on V* (x) (degree d) that sends x_j (x) v to the sum of the
   x_i (x) y_i x_j v, and the commutation rule gives y_i x_j v from the degrees below. */
#pragma once

#include "gen/algebra/matrix/dense.h"

/* Everything is borrowed. The `elements` of G are its generators and then its reflections. */
typedef struct {
  const matrix_field *field;
  size_t rank, element_count, reflection_count;
  const dense_matrix *on_dual; /* each element on V* */
  scalar t;
  const scalar *weights; /* (y_i, x_j)_s c(s) at [(s * rank + j) * rank + i] */
} plain_algebra;

/* One degree of the module. It owns its matrices. */
typedef struct {
  size_t dimension;
  dense_matrix *action;  /* of each element */
  dense_matrix raising;  /* into this degree: a block of rows for each x_j */
  dense_matrix lowering; /* out of it: a block of columns for each y_i */
} plain_degree;

/* Degree 0, with copies of the elements' matrices. */
void plain_degree_init(plain_degree *piece, const dense_matrix *action,
                       const plain_algebra *algebra);
void plain_degree_clear(plain_degree *piece, const plain_algebra *algebra);

/* Moves on to the next degree, whose dimension is 0 after the last. */
void plain_degree_raise(plain_degree *piece, const plain_algebra *algebra);
