/* What a call such as E(3), Z(9) or Sqrt(5) stands for. Within gen/algebra/exact only. */
#pragma once

#include "gen/algebra/exact/field_name.h"

typedef enum {
  CONSTANT_NONE,      /* the node is no such call */
  CONSTANT_ROOT,      /* E(order) */
  CONSTANT_SQRT,      /* (number + Sqrt(square)) / denominator, in Q(E(order)) */
  CONSTANT_GENERATOR, /* Z(q) of the field */
  CONSTANT_RESIDUE,   /* the number, in the field, which has E(order) */
} constant_kind;

typedef struct {
  constant_kind kind;
  ulong order;
  int64_t number, square, denominator;
  field_name field;
  bool is_whole_field; /* of Identity(F): every other constant must lie in F */
} named_constant;

bool named_constant_read(named_constant *constant, const expression *node, context *ctx);
