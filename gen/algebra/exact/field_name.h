/* Names of prime fields and finite fields: Q, QQ, Rationals or 0; GF(27), GF(3^3), GF(3,3), F27,
   F_27, 3^3 or 27. */
#pragma once

#include "gen/io/read/expression.h"

typedef struct {
  uint64_t characteristic; /* 0 for Q */
  int degree;              /* over the prime field */
} field_name;

/* `where` is the option or other place that the string comes from. */
bool field_name_parse(field_name *name, const char *string, place where, context *ctx);
bool field_name_from_tree(field_name *name, const expression *tree, context *ctx);

/* The finite field of a call f(q) or f(p, k), such as GAP's Z(9). */
bool field_name_from_arguments(field_name *name, const expression *call, context *ctx);

/* Appends Q, GF(5) or GF(3^3). */
void field_name_print(buffer *out, field_name name);
