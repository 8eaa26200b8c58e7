/* An absolutely irreducible representation in a basis that is spun from one vector, which makes
   the maps out of it cheap to find. Vectors are rows here, so a generator's matrix is the transpose
   of the usual one. A model owns its parts. */
#pragma once

#include "gen/algebra/matrix/dense.h"

/* The generators of the group on V*, and the eigenvalues that are worth trying for each. */
typedef struct {
  size_t count;
  dense_matrix *matrices;
  scalar *determinants; /* a generator that is a reflection has only their powers as eigenvalues */
} generator_list;

typedef struct {
  size_t dimension;
  dense_matrix *generators;

  /* Basis vector 0 is an eigenvector of each generator g with is_diagonal[g]. */
  bool *is_diagonal;

  /* Basis vector j > 0 is the image of vector parents[j] under generator letters[j]. */
  size_t *parents, *letters;
} model;

/* False if the matrices are not irreducible. Clear the model in either case. */
bool model_init(model *m, const dense_matrix *matrices, const generator_list *group,
                const matrix_field *field);
void model_clear(model *m, const generator_list *group);
