/* A quotient of an exact module, given by the linear forms that vanish on the submodule. */
#pragma once

#include "gen/areas/module/family.h"

/* The forms are the rows of a matrix in reduced echelon form. It owns all its memory. */
typedef struct {
  size_t dimension;
  size_t *pivots;
  module_matrix tails; /* the entries outside the pivot columns */
  scalar *values;      /* to which the tails refer */
  size_t value_count;

  /* Once it is checked: the matrices of the generators on the quotient, acting on columns. */
  exact_module action;
  scalar *action_values;
  size_t action_value_count;
} exact_quotient;

/* Checks in exact arithmetic that the forms vanish on a submodule, and then makes the action. It is
 * false too if it is cancelled. */
bool exact_quotient_check(exact_quotient *quotient, const exact_module *module,
                          const module_family *family, const context *ctx);

/* Accepts a zeroed quotient. */
void exact_quotient_clear(exact_quotient *quotient, const module_family *family);
