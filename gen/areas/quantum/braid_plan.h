/* The R-matrix of a module and its inverse, as the plain data that the braid kernel takes. */
#pragma once

#include "gen/algebra/pbw/coefficient_list.h"
#include "gen/areas/quantum/module.h"
#include "templates/quantum/braid_interface.h"

typedef struct {
  pbw_table_builder forward, inverse, raising, lowering;
  coefficient_list coefficients;
  int *charges;
  pbw_table tables[2];
  braiding r; /* points into the plan, which therefore may not be moved */
} braid_plan;

/* Builds the matrices of a module that has been read. They do not outlast the call. */
bool braid_plan_init(braid_plan *plan, quantum_module *module, context *ctx);

/* Accepts a zeroed plan, which is what a failure leaves. */
void braid_plan_clear(braid_plan *plan);

/* Defines BRAIDING and BAKED_BRAIDING, after DIMENSION. */
void emit_braiding(source *code, const braid_plan *plan);

/* Defines what the verifier checks the braiding against. */
void emit_module_tables(source *code, const braid_plan *plan, const quantum_module *module);
