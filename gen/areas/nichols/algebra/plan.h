/* A Nichols algebra with a finite root system as plain data, for templates/nichols/algebra. The
   plan owns all that its datum points to, and must stay where it is. */
#pragma once

#include "gen/areas/nichols/algebra/specialize.h"
#include "gen/base/limit.h"
#include "templates/nichols/algebra/interface.h"

typedef struct {
  nichols_datum datum;              /* without a table */
  const expression *const *scalars; /* the entries of its braiding, parsed */
  coefficient_field field;
  number_field numbers;
  const char *field_name;
  arena memory;
} nichols_plan;

extern const limit nichols_degree_limit, nichols_field_limit, nichols_memory_limit,
    nichols_roots_limit;

/* An infinite root system is refused. */
bool nichols_plan_init(nichols_plan *plan, const nichols_options *options, context *ctx);
void nichols_plan_clear(nichols_plan *plan);
