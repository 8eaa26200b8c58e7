/* The kernel for products in one algebra, over one field and up to one degree. It borrows the group
   and the strings of the parameters, and owns the rest. */
#pragma once

#include "gen/areas/cherednik/algebra/emit.h"
#include "gen/areas/cherednik/algebra/running.h"
#include "gen/io/read/string_table.h"

/* An element over the field of fractions of the parameters. It owns both parts. */
typedef struct {
  struct element *numerator; /* NULL until it is set */
  scalar *denominator;       /* a polynomial in the parameters, or NULL for 1 */
} algebra_value;

typedef struct {
  algebra_plan plan;
  number_ring ring;
  size_t most_degree;
  bool is_poisson;
  running_kernel running;
  stop_cause last_stop; /* what stopped the latest question, if the budget did */

  string_table names;    /* the definitions, and the parameters and roots that have been met */
  algebra_value *values; /* of each */
  size_t value_capacity;
} algebra_kernel;

/* What a line asks. `name` is set for `name := first`, and `second` for a Poisson bracket. */
typedef struct {
  const expression *name, *first, *second;
} question;

/* The plan of an algebra that is restricted if the group has ideals. */
bool plan_products(algebra_plan *plan, const algebra_group *group, const parameter_choice *choice,
                   bool is_poisson, context *ctx);

/* NULL after a failure. The kernel has at least this degree, unless the limit is lower. */
algebra_kernel *algebra_kernel_new(const algebra_group *group, const parameter_choice *choice,
                                   bool is_poisson, size_t least_degree, context *ctx);

/* Accepts NULL. */
void algebra_kernel_free(algebra_kernel *k);

bool algebra_kernel_has_numbers(const algebra_kernel *k, const field_needs *needs);

/* Calls the visitor, unless it is NULL, on each term x^a y^b g of the answer, in the order of
   printing. The kernel is still sound after a failure. */
bool algebra_kernel_answer(algebra_kernel *k, const question *q, term_visitor visitor,
                           void *closure, context *ctx);

/* For algebra_kernel.c, from evaluate.c. */
bool evaluate_question(algebra_kernel *k, const question *q, term_visitor visitor, void *closure,
                       context *ctx);
void algebra_value_clear(algebra_value *x, const algebra_kernel *k);
