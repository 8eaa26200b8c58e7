/* The numbers of a kernel: polynomials in theta modulo a monic one with integer coefficients.
   In characteristic 0, theta generates the least subfield of Q(E(n)) that has all the constants of
   some tables. For H3 that is Q(Sqrt(5)), where a product costs a quarter of one in Q(E(5)).
   The ring borrows the field. */
#pragma once

#include <flint/flint.h>
#include <flint/fmpq_mat.h>

#include "gen/algebra/exact/kernel_field.h"
#include "gen/areas/cherednik/algebra/entries.h"
#include "runtime/arena.h"
#include "templates/cherednik/algebra/interface.h"

typedef struct {
  const scalar_field *constants;
  size_t degree;
  number_field field; /* as kernels have it */

  /* Only in characteristic 0. */
  cyclotomic *powers;  /* of theta, up to the degree */
  bool *fixes;         /* for k below n: whether E(n) -> E(n)^k fixes theta */
  fmpq_mat_t to_theta; /* takes a row of coefficients of the powers of E(n) to those of theta */
} number_ring;

/* Without tables, it is the whole field, and theta is E(n). */
bool number_ring_init(number_ring *ring, const scalar_field *field,
                      const entry_table *const *tables, size_t count, context *ctx);
void number_ring_clear(number_ring *ring);

/* In characteristic 0: a number of the ring's field as a polynomial in theta. */
void number_ring_express(fmpq_poly_t x, const number_ring *ring, const cyclotomic *a);

/* A table as a kernel reads it. The array and its texts live in the arena. */
table_entry *number_ring_format(arena *memory, const number_ring *ring, const entry_table *table);
