/* The linear equations of --t and --where, and their solution. Within gen/areas/cherednik/algebra
 * only. */
#pragma once

#include "gen/areas/cherednik/algebra/parameters.h"

/* Each is an EQUATION, or an expression that is to vanish. The list owns its trees. */
typedef struct {
  arena memory;
  const expression **trees;
  size_t count, capacity;
} equation_list;

/* Clear the list after a failure too. */
bool equation_list_parse(equation_list *list, const parameter_choice *choice, context *ctx);
void equation_list_clear(equation_list *list);

/* The parameters of `field` are coordinates, and `values` has the value of each of the space's
   names in that field. Each independent equation takes one coordinate out of all the values, and
   marks it in `is_solved`. */
bool equations_solve(scalar *values, bool *is_solved, const scalar_field *field,
                     const equation_list *list, const parameter_space *space, context *ctx);

/* The constants of a field, with other parameters. */
void scalar_field_init_over(scalar_field *field, const scalar_field *constants,
                            char *const *parameters, size_t count);
