#include "gen/areas/nichols/groupoid/braiding_question.h"

#include "gen/algebra/exact/lift.h"
#include "gen/areas/nichols/groupoid/exponents.h"
#include "runtime/modular.h"
#include "runtime/random.h"

/* The entries and then the generators of the labels' group, at a random point. False if one of them
   has a zero or a pole there. */
static bool reduce_braiding(uint64_t *residues, const braiding *q, const groupoid_plan *plan,
                            const split_prime *prime, random_stream *random) {
  const scalar_field *field = &q->field;
  uint64_t *point = allocate(field->parameter_count, sizeof *point);
  for (size_t p = 0; p < field->parameter_count; p++) point[p] = random_below(random, prime->prime);
  scalar root;
  scalar_init(&root, field);
  bool ok = scalar_set_root(&root, (ulong)plan->modulus, 1, field);
  int entries = q->rank * q->rank;
  for (int n = 0; ok && n < entries + plan->coordinates; n++) {
    const scalar *x = n < entries    ? &q->matrix.entries[n]
                      : n == entries ? &root
                                     : &plan->symbols[n - entries - 1];
    ok = scalar_reduce(&residues[n], x, prime->prime, prime->root, point, field) && residues[n];
  }
  scalar_clear(&root, field);
  free(point);
  return ok;
}

static void emit_residues(source *code, const braiding *q, const groupoid_plan *plan,
                          uint64_t seed) {
  size_t entries = (size_t)q->rank * q->rank;
  uint64_t *residues = allocate(entries + plan->coordinates, sizeof *residues);
  random_stream random = random_start(seed, 0);
  split_prime prime = {.prime = UINT64_C(1) << 61};
  do {
    prime = split_prime_below(prime.prime, scalar_field_constants(&q->field)->numbers.order);
  } while (!reduce_braiding(residues, q, plan, &prime, &random));
  source_comment(code, "For the verifier: the matrix and the labels' generators modulo a prime.");
  source_define(code, "PRIME", (int64_t)prime.prime);
  source_table(code, INTEGER_TABLE(residues, entries, (size_t)q->rank),
               "static const uint64_t BRAIDING[RANK][RANK]");
  source_table(code, INTEGER_TABLE(residues + entries, (size_t)plan->coordinates, 0),
               "static const uint64_t GENERATORS[COORDINATES]");
  free(residues);
}

bool braiding_answer(const text_sink *sink, const braiding *q, const groupoid_options *options,
                     context *ctx) {
  groupoid_plan plan;
  if (!groupoid_plan_init_braiding(&plan, q, ctx)) return false;
  planned_question question;
  bool ok = planned_question_init(&question, &plan, options, ctx);
  if (ok) {
    ok = planned_question_answer(sink, &question, ctx);
    planned_question_clear(&question);
  }
  groupoid_plan_clear(&plan);
  return ok;
}

bool braiding_program(standalone_program *program, const braiding *q,
                      const groupoid_options *options, context *ctx) {
  groupoid_plan plan;
  if (!groupoid_plan_init_braiding(&plan, q, ctx)) return false;
  planned_question question;
  bool ok = planned_question_init(&question, &plan, options, ctx);
  if (ok) {
    program_init(program, ctx);
    emit_groupoid_shape(&program->code, &plan);
    emit_residues(&program->code, q, &plan, ctx->seed);
    planned_question_emit(program, &question);
    planned_question_clear(&question);
  }
  groupoid_plan_clear(&plan);
  return ok;
}
