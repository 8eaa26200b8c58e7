/* Points, the values of a black box at them, and linear equations for a function's coefficients.
   These serve gen/areas/module/interpolate.h. */
#pragma once

#include "gen/areas/module/interpolate.h"

/* Equations beyond the unknowns, which make a wrong shape show. */
enum { SPARE_SAMPLES = 4 };

/* Random points of the whole space, or of a line. A point of a line has one coordinate, t. */
typedef struct {
  const black_box *box;
  const uint64_t *origin, *direction; /* NULL for the whole space */
  size_t count, dimension;
  uint64_t *points, *values; /* `dimension` and box->count for each */
} sample_set;

void sample_set_init(sample_set *samples, const black_box *box, const uint64_t *origin,
                     const uint64_t *direction);
void sample_set_clear(sample_set *samples);

/* To at least this many. False if too many points are bad. */
bool sample_set_extend(sample_set *samples, size_t count);

/* The values of the monomials at the first `rows` points. */
void sample_set_init_monomials(field_matrix *matrix, const sample_set *samples, size_t rows,
                               const monomial_list *monomials);

/* Writes one function as a fraction, given the values of the monomials of its numerator and
   denominator. Of all the ways it takes the one whose denominator ends soonest, and there with a 1.
   The coefficients of the denominator follow those of the numerator. False if there is none. */
bool sample_set_fit(uint64_t *coefficients, const sample_set *samples, size_t function,
                    const field_matrix *numerator_monomials,
                    const field_matrix *denominator_monomials);
