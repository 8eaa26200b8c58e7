#include "gen/areas/quantum/braid_plan.h"

#include "gen/areas/quantum/emit.h"
#include "gen/areas/quantum/rmatrix.h"
#include "gen/base/stage.h"

/* With an inner dimension, each row is written as the two factors of a tensor. */
static void add_table(braid_plan *plan, pbw_table_builder *table, const laurent_ring *ring,
                      const pbw_sum *columns, size_t count, size_t inner) {
  pbw_table_init(table);
  for (const pbw_sum *column = columns; column < columns + count; column++) {
    for (size_t t = 0; t < column->count; t++) {
      size_t row = column->terms[t].monomial;
      int32_t letters[] = {(int32_t)(inner ? row / inner : row),
                           (int32_t)(inner ? row % inner : 0)};
      pbw_table_add_term(table, column->terms[t].c, letters, inner ? 2 : 1);
    }
    pbw_table_end_entry(table);
  }
  coefficient_list_adopt(&plan->coefficients, ring, table);
}

static int *list_charges(const quantum_module *module) {
  const root_system *system = module->system;
  int *two_rho = allocate_zeroed((size_t)system->rank, sizeof(int));
  for (int k = 0; k < system->count; k++)
    for (int i = 0; i < system->rank; i++) two_rho[i] += root_system_root(system, k)[i];
  int *charges = allocate(module->dimension, sizeof *charges);
  for (size_t a = 0; a < module->dimension; a++)
    charges[a] = (int)weight_product(system, module_weight(module, a), two_rho);
  free(two_rho);
  return charges;
}

static void fill_plan(braid_plan *plan, const quantum_module *module, term_stack *stack,
                      const pbw_sum *forward) {
  size_t n = module->dimension, generators = (size_t)module->system->rank * n;
  pbw_sum *inverse = rmatrix_inverse(forward, module, stack);
  add_table(plan, &plan->forward, stack->ring, forward, n * n, n);
  add_table(plan, &plan->inverse, stack->ring, inverse, n * n, n);
  add_table(plan, &plan->raising, stack->ring, module->raising, generators, 0);
  add_table(plan, &plan->lowering, stack->ring, module->lowering, generators, 0);
  free(inverse);
  plan->charges = list_charges(module);
  plan->tables[0] = (pbw_table){plan->forward.starts, plan->forward.numbers};
  plan->tables[1] = (pbw_table){plan->inverse.starts, plan->inverse.numbers};
  plan->r = (braiding){(int)n,        &plan->tables[0],         &plan->tables[1],
                       plan->charges, plan->coefficients.count, plan->coefficients.numbers};
}

bool braid_plan_init(braid_plan *plan, quantum_module *module, context *ctx) {
  *plan = (braid_plan){0};
  laurent_ring ring;
  term_stack stack;
  laurent_ring_init(&ring, limit_value(ctx, &quantum_memory_limit));
  term_stack_init(&stack, &ring);
  pbw_sum *forward = NULL;
  bool ok = check_rmatrix_size(module, module, ctx) && quantum_module_build(module, &stack, ctx);
  stage_enter(ctx, STAGE_PLAN);
  ok = ok && rmatrix_build(&forward, module, module, &stack, ctx);
  if (ok) fill_plan(plan, module, &stack, forward);
  if (ok && ring.is_exhausted) {
    braid_plan_clear(plan);
    ok = fail_limit(ctx, &quantum_memory_limit, "the inverse of the R-matrix is too large");
  }
  free(forward);
  term_stack_clear(&stack);
  laurent_ring_clear(&ring);
  return ok;
}

void braid_plan_clear(braid_plan *plan) {
  pbw_table_clear(&plan->forward);
  pbw_table_clear(&plan->inverse);
  pbw_table_clear(&plan->raising);
  pbw_table_clear(&plan->lowering);
  coefficient_list_clear(&plan->coefficients);
  free(plan->charges);
  *plan = (braid_plan){0};
}

void emit_braiding(source *code, const braid_plan *plan) {
  pbw_table_emit(code, &plan->forward, "FORWARD");
  pbw_table_emit(code, &plan->inverse, "INVERSE");
  source_table(code, INTEGER_TABLE(plan->charges, (size_t)plan->r.dimension, 0),
               "static const int CHARGES[]");
  coefficient_list_emit(code, &plan->coefficients, "COEFFICIENTS");
  source_line(code,
              "static const braiding BRAIDING = {DIMENSION, &FORWARD, &INVERSE, CHARGES, %zu, "
              "COEFFICIENTS};",
              plan->coefficients.count);
  source_line(code, "#define BAKED_BRAIDING (&BRAIDING)");
}

void emit_module_tables(source *code, const braid_plan *plan, const quantum_module *module) {
  size_t n = module->dimension, rank = (size_t)module->system->rank;
  int *weights = allocate(n * rank, sizeof(int)), *basis = allocate(3 * n, sizeof(int));
  for (size_t a = 0; a < n; a++) {
    const basis_label *label = &module->labels[a];
    memcpy(weights + a * rank, module_weight(module, a), rank * sizeof(int));
    basis[3 * a] = label->node;
    basis[3 * a + 1] = label->power;
    basis[3 * a + 2] = label->origin;
  }
  source_blank(code);
  emit_form(code, module->system);
  source_table(code, INTEGER_TABLE(weights, n * rank, 0), "static const int WEIGHTS[]");
  source_table(code, INTEGER_TABLE(basis, 3 * n, 0), "static const int BASIS[]");
  pbw_table_emit(code, &plan->raising, "RAISING");
  pbw_table_emit(code, &plan->lowering, "LOWERING");
  free(weights);
  free(basis);
}
