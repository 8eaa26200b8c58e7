/* The representations of the group whose Verma modules a request asks for. */
#pragma once

#include "gen/areas/cherednik/algebra/plan.h"
#include "gen/areas/reflection/characters.h"

typedef struct {
  char *label;
  size_t dimension;
  entry_table columns; /* [i * dimension + k]: column k of generator i, with rows as group parts */
} lowest_weight;

/* The list owns its items, which borrow the plan's field. */
typedef struct {
  lowest_weight *items;
  size_t count, capacity;
} lowest_weights;

/* Asks the choice for the numbers in a file of matrices, if the request names one. */
bool lowest_weights_prepare(parameter_choice *choice, const request *req,
                            const reflection_group *group, context *ctx);

/* Clear the list after a failure too. */
bool lowest_weights_init(lowest_weights *list, const request *req, const algebra_plan *plan,
                         context *ctx);
void lowest_weights_clear(lowest_weights *list);

/* How many entries the graded blocks of a module's matrices have, zero or not. */
double verma_block_entries(const algebra_plan *plan, size_t lowest_dimension);
