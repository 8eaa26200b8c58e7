/* A Nichols algebra with a finite root system as plain data, for the templates of
   templates/nichols/algebra. The plan owns all that its datum points to, and must stay where it is.
 */
#pragma once

#include "gen/algebra/pbw/sessions.h"
#include "runtime/arena.h"
#include "templates/nichols/algebra/interface.h"

typedef struct {
  nichols_datum datum; /* without a table */
  number_field field;
  const char *field_name;
  arena memory;
} nichols_plan;

extern const limit nichols_field_limit, nichols_memory_limit, nichols_roots_limit;

/* From the request's OBJECT and options. An infinite root system is refused. */
bool nichols_plan_init(nichols_plan *plan, const request *req, context *ctx);
void nichols_plan_clear(nichols_plan *plan);
