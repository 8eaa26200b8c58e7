/* Eigenspaces over a finite field. */
#pragma once

#include "gen/algebra/field/echelon.h"

/* The distinct eigenvalues that lie in the field, in an array to free(). Sets *splits, unless that
   is NULL, to whether there are no others. */
uint64_t *eigenvalues(size_t *count, bool *splits, const field_matrix *matrix,
                      const loaded_field *field);

/* The rows v with v M = eigenvalue v. */
void init_eigenspace(field_matrix *space, const field_matrix *matrix, uint64_t eigenvalue,
                     const loaded_field *field);

/* The combinations of the rows of `space` that vanish when the rows of `images` take their place.
 */
void init_kernel_within(field_matrix *killed, const field_matrix *space, const field_matrix *images,
                        const loaded_field *field);
