/* Scalars from syntax trees. Besides arithmetic, a tree may have parameters, E(n), Z(q), Z(p,k),
   ZmodpZObj(a,p), One(GF(q)), Zero(GF(q)), and Sqrt, ER, EI and EB of a number. */
#pragma once

#include "gen/algebra/exact/scalar.h"
#include "gen/io/read/evaluate.h"

/* The field that Identity(F) names, or the one that the other constants of the trees generate. */
typedef struct {
  ulong root_order; /* 0 if there is none */
  int degree;       /* 0 in characteristic 0 */
  place where;      /* of the last constant that enlarged it */
} field_bounds;

/* What some trees need of a field. `field_needs needs = {0};` asks for Q. The caller may set the
   numbers beforehand, as for `--char 3`. */
typedef struct {
  ulong root_order;        /* the field has E(root_order); 0 counts as 1 */
  uint64_t characteristic; /* 0 until a tree names a finite field */
  int degree;              /* the field contains GF(p^degree); 0 counts as 1 */
  field_bounds named, used;
  char **parameters; /* owned, in order of first appearance */
  size_t parameter_count, capacity;

  /* Optional: names and functions, such as an algebra's generators, that are not scalars. */
  bool (*is_reserved)(const expression *node, void *closure);
  void *closure;
} field_needs;

/* Clear the needs after a failure too. */
bool field_needs_add(field_needs *needs, const expression *tree, context *ctx);
void field_needs_add_parameter(field_needs *needs, const char *name);
void field_needs_clear(field_needs *needs);

/* The least field that has every root of unity, finite field and parameter that was named. */
bool scalar_field_init_needs(scalar_field *field, const field_needs *needs, context *ctx);

/* The same for an array of trees, such as the entries of a matrix. */
bool scalar_field_init_trees(scalar_field *field, const expression *const *trees, size_t count,
                             context *ctx);

/* `x` is initialized, and still is after a failure. It also serves as the last line of an
   algebra's `atom`, for parameters and E(n). */
bool scalar_evaluate(scalar *x, const expression *tree, const scalar_field *field, context *ctx);
bool scalar_parse(scalar *x, const char *string, place start, const scalar_field *field,
                  context *ctx);
