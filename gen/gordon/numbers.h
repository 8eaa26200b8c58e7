/* Matrices of cyclotomic numbers by way of FLINT's integer matrices, which cancel one fraction for
   each entry of a result and not for each step. Both return false, having done nothing, for a
   field or a shape that does not gain. */
#pragma once

#include "gen/exact/scalar_matrix.h"

bool number_matrix_init_product(scalar_matrix *m, const scalar_matrix *a, const scalar_matrix *b,
                                const scalar_field *field);

/* As scalar_matrix_echelon. */
bool number_matrix_echelon(size_t *rank, scalar_matrix *m, size_t *pivots,
                           const scalar_field *field);
