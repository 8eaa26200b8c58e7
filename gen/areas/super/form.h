/* A superalgebra's matrix with its rows scaled to make it symmetric, as a plan for the kernel.
   A matrix that has no such scaling has no finite root system; docs/super.md gives the proof. */
#pragma once

#include "gen/areas/nichols/groupoid/plan.h"
#include "gen/areas/super/superalgebra.h"

/* A cycle of the diagram around which the a_ij and the a_ji have different products. */
typedef struct {
  int length; /* 0 if there is none */
  int vertices[MOST_VERTICES];
} unbalanced_cycle;

/* The plan borrows the field. If there is such a cycle, the plan has only the parities. */
bool groupoid_plan_init_super(groupoid_plan *plan, unbalanced_cycle *cycle, const superalgebra *g,
                              context *ctx);

/* The products of the plan's symbols. The caller frees the terms. */
bool product_table_init(product_table *products, const groupoid_plan *plan, context *ctx);

int superalgebra_corank(const superalgebra *g);
