/* The kernel for products in one algebra, over one field and up to one degree. It borrows the group
   and the strings of the parameters, and owns the rest. */
#pragma once

#include "gen/areas/cherednik/algebra/emit.h"
#include "gen/areas/cherednik/algebra/running.h"

typedef struct {
  algebra_plan plan;
  number_ring ring;
  size_t most_degree;
  running_kernel running; /* its budget tells what stopped the latest question, if anything did */
  struct calculator *calculator;

  calculator_host host;
  arena entries; /* that the host gave last */
  context *ctx;  /* of the question at hand */
} algebra_kernel;

/* The plan of an algebra that is restricted if the group has ideals. */
bool plan_products(algebra_plan *plan, const algebra_group *group, const parameter_choice *choice,
                   bool is_poisson, context *ctx);

/* NULL after a failure. The kernel has at least this degree, unless the limit is lower. */
algebra_kernel *algebra_kernel_new(const algebra_group *group, const parameter_choice *choice,
                                   bool is_poisson, size_t least_degree, context *ctx);

/* Accepts NULL. */
void algebra_kernel_free(algebra_kernel *k);

bool algebra_kernel_has_numbers(const algebra_kernel *k, const field_needs *needs);

/* Calls the visitor, unless it is NULL, on each term of the answer in the order of printing. If the
   visitor fails, it gives the cause. The kernel is still sound after a failure. */
bool algebra_kernel_answer(algebra_kernel *k, const question *q, term_visitor visitor,
                           void *closure, context *ctx);
