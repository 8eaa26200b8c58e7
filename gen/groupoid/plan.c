#include "gen/groupoid/plan.h"

void groupoid_plan_init(groupoid_plan *plan, int rank, int symbol_count,
                        const scalar_field *field) {
  *plan = (groupoid_plan){.rank = rank, .coordinates = 1 + symbol_count, .field = field};
  plan->start = allocate_zeroed((size_t)label_count(rank) * plan->coordinates, sizeof *plan->start);
  plan->symbols = scalar_vector_new((size_t)symbol_count, field);
}

void groupoid_plan_clear(groupoid_plan *plan) {
  scalar_vector_free(plan->symbols, (size_t)plan->coordinates - 1, plan->field);
  free(plan->start);
}

void emit_groupoid_shape(source *code, const groupoid_plan *plan) {
  source_define(code, "RANK", plan->rank);
  source_define(code, "COORDINATES", plan->coordinates);
  source_define(code, "MODULUS", plan->modulus);
  /* The preprocessor of tcc cannot test a number of more than 32 bits. */
  if (plan->is_super) source_define(code, "IS_MODULAR", plan->modulus > 0);
}

static void find_functions(groupoid_kernel *compiled, bool is_super) {
  const kernel *loaded = &compiled->loaded;
  compiled->functions = (groupoid_functions){
      (root_finder)kernel_find(loaded, "find_roots"),
      is_super ? NULL : (lyndon_finder)kernel_find(loaded, "find_lyndon_words"),
      (object_finder)kernel_find(loaded, "find_objects"),
      (object_expander)kernel_find(loaded, "expand_objects")};
}

typedef bool kernel_loader(kernel *loaded, const source *code, const jit_options *options,
                           double tcc_seconds, error *err);

static bool load_by(kernel_loader *load, groupoid_kernel *compiled, const groupoid_plan *plan,
                    const jit_options *options, error *err) {
  source code;
  source_init(&code);
  code.optimization = "-O2";
  emit_groupoid_shape(&code, plan);
  source_include(&code,
                 plan->is_super ? "templates/groupoid/super.c" : "templates/groupoid/braiding.c");
  bool ok = load(&compiled->loaded, &code, options, 0, err);
  source_clear(&code);
  if (ok) find_functions(compiled, plan->is_super);
  return ok;
}

bool groupoid_kernel_load(groupoid_kernel *compiled, const groupoid_plan *plan,
                          const jit_options *options, error *err) {
  return load_by(kernel_load, compiled, plan, options, err);
}

bool groupoid_kernel_begin(groupoid_kernel *compiled, const groupoid_plan *plan,
                           const jit_options *options, error *err) {
  return load_by(kernel_begin, compiled, plan, options, err);
}

void groupoid_kernel_improve(groupoid_kernel *compiled) {
  if (kernel_improve(&compiled->loaded))
    find_functions(compiled, !compiled->functions.find_lyndon_words);
}

bool fail_coordinate_overflow(error *err) {
  return fail(err, STATUS_LIMIT,
              "an exponent or coefficient is past the fixed limit of 60 bits, which cannot be "
              "raised; write a parameter in place of a large number");
}
