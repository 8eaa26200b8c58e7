/* Characteristic polynomials over a loaded field, and their factors, which FLINT finds. */
#pragma once

#include "gen/algebra/field/matrix.h"

/* Monic. It owns its degree + 1 coefficients, which run from the constant term up. */
typedef struct {
  uint64_t *coefficients;
  size_t degree;
} field_polynomial;

typedef struct {
  field_polynomial polynomial;
  size_t multiplicity;
} field_factor;

/* Distinct irreducible factors, ordered by degree and then by coefficients. */
typedef struct {
  field_factor *factors;
  size_t count;
} field_factorization;

void field_polynomial_init_characteristic(field_polynomial *f, const field_matrix *matrix,
                                          const loaded_field *field);
void field_polynomial_clear(field_polynomial *f);

/* Finds the irreducible factors of degree at most `most_degree`: 1 for the roots, which is
   quickest, and f->degree for all. */
void field_factorization_init(field_factorization *found, const field_polynomial *f,
                              size_t most_degree, const loaded_field *field);
void field_factorization_clear(field_factorization *found);

/* f(matrix), in about 2 sqrt(degree) products. */
void field_matrix_init_evaluation(field_matrix *image, const field_polynomial *f,
                                  const field_matrix *matrix, const loaded_field *field);
