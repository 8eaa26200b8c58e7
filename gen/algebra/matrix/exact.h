/* Faster ways with matrices of scalars, for dense.h to take where the field allows them. */
#pragma once

#include "gen/algebra/exact/scalar_matrix.h"

/* As scalar_matrix_init_product. Numbers of a small field go by way of FLINT's integer matrices,
   which cancels one fraction for each entry and not for each term. */
void exact_matrix_init_product(scalar_matrix *m, const scalar_matrix *a, const scalar_matrix *b,
                               const scalar_field *field);

/* Whether the rank is at least this, as one reduction modulo a prime shows. False says nothing. */
bool exact_matrix_shows_rank(const scalar_matrix *m, size_t rank, const scalar_field *field);

/* As scalar_matrix_echelon, which over Q it leaves to FLINT. */
size_t exact_matrix_echelon(scalar_matrix *m, size_t *pivots, const scalar_field *field);
