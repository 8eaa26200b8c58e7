/* A tensor as the user writes it: a list 1,2,1 of basis vectors, or a sum such as
   v[1,2] - q^-1*v[2,1] with coefficients in Z[q, q^-1]. */
#pragma once

#include "gen/algebra/pbw/coefficient_list.h"
#include "gen/areas/quantum/group.h"

typedef struct {
  int strands;
  int *factors; /* `strands` for each coefficient, counting from 0 */
  size_t capacity;
  coefficient_list coefficients;
} tensor_input;

/* Clear it after a failure too. */
bool tensor_input_read(tensor_input *tensor, named_text given, size_t dimension, context *ctx);
void tensor_input_clear(tensor_input *tensor);
