/* The name of a reflection group, as a product of factors. */
#pragma once

#include "gen/algebra/cartan/type.h"

typedef enum { FACTOR_COXETER, FACTOR_MONOMIAL, FACTOR_EXCEPTIONAL } factor_kind;

typedef struct {
  factor_kind kind;
  size_t rank;
  int number;          /* Shephard and Todd's, if the name has one; or else 0 */
  simple_type coxeter; /* of a FACTOR_COXETER */
  uint64_t m, p;       /* of G(m, p, rank) */
} group_factor;

typedef struct {
  size_t count, rank;
  group_factor factors[MOST_FACTORS];
} group_name;

bool group_name_read(group_name *name, const char *text, context *ctx);
void group_name_print(buffer *out, const group_name *name);
