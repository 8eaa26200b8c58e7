/* The symmetric powers of V or V* over a finite field, one after another. Row m of a generator is
   the image of monomial m. The type borrows the generators and the field, and owns the rest. */
#pragma once

#include "gen/areas/module/module.h"
#include "gen/areas/reflection/invariants/invariants.h"
#include "runtime/key_table.h"

typedef struct {
  const loaded_field *field;
  const scalar_matrix *generators;
  size_t variables, degree;
  key_table monomials; /* exponents of type ulong, in descending lexicographic order */
  finite_module module;
} symmetric_power;

/* In degree 0. */
void symmetric_power_init(symmetric_power *power, const scalar_matrix *generators, size_t count,
                          const loaded_field *field);
void symmetric_power_clear(symmetric_power *power);

void symmetric_power_raise(symmetric_power *power);

/* The fixed vectors of any module, as rows in reduced echelon form. */
void fixed_vectors_init(field_matrix *fixed, const finite_module *module,
                        const loaded_field *field);
