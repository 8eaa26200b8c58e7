#include "gen/areas/cherednik/gordon/study.h"

#include <inttypes.h>

#include "gen/areas/cherednik/gordon/hyperplanes.h"
#include "gen/areas/cherednik/gordon/partition.h"

bool locus_is_smooth(const locus *part, size_t character) {
  const euler_families *euler = &part->euler;
  for (size_t other = 0; other < euler->character_count; other++)
    if (other != character && euler->family_of[other] == euler->family_of[character]) return false;
  return euler->character_count > 0;
}

static void choose_characters(locus *part, const study *run) {
  if (!run->finite) euler_families_init(&part->euler, &part->space, &run->table);
  part->is_wanted = allocate(run->count, sizeof(bool));
  for (size_t i = 0; i < run->count; i++)
    part->is_wanted[i] = run->finite || run->chosen == run->count ||
                         part->euler.family_of[i] == part->euler.family_of[run->chosen];
}

bool locus_init_hyperplane(locus *part, const study *run, const char *equation, context *ctx) {
  parameter_choice choice = run->job.choice;
  choice.equation = equation;
  *part = (locus){0};
  if (!parameter_space_init(&part->space, &run->group, &choice, ctx)) return false;
  choose_characters(part, run);
  return true;
}

void locus_clear(locus *part) {
  if (part->euler.space) euler_families_clear(&part->euler);
  parameter_space_clear(&part->space);
  free(part->is_wanted);
}

static bool init_base(study *run, context *ctx) {
  return run->has_base = parameter_space_init(&run->base.space, &run->group, &run->job.choice, ctx);
}

/* Puts the group that the reduced generators make in place of one of characteristic 0. */
static bool reduce_group(study *run, context *ctx) {
  const scalar_field *field = scalar_field_constants(&run->base.space.field);
  size_t count = run->group.generator_count, rank = run->group.rank;
  scalar_matrix *reduced = allocate(count, sizeof *reduced);
  bool ok = true;
  for (size_t g = 0; g < count; g++) {
    scalar_matrix_init(reduced + g, rank, rank, field);
    for (size_t k = 0; k < rank * rank; k++)
      ok = ok && scalar_map(reduced[g].entries + k, field, run->group.generators[g].entries + k,
                            &run->group.field, NULL);
  }
  if (!ok)
    fail(ctx, STATUS_INPUT,
         "the prime %" PRIu64
         " divides a denominator of the generators; choose another prime, or "
         "give the group by matrices over the finite field",
         field->characteristic);
  fmpz_t order;
  fmpz_init_set(order, run->group.order);
  locus old = run->base;
  if (ok) {
    scalar_field home;
    scalar_field_init_finite(&home, &field->finite, NULL, 0);
    locus_clear(&old);
    reflection_group_clear(&run->group);
    run->has_base = false;
    ok = run->has_group = reflection_group_init(&run->group, reduced, count, &home, ctx);
    for (size_t g = 0; g < count; g++) scalar_matrix_clear(reduced + g, &home);
    if (ok && !fmpz_equal(order, run->group.order))
      ok =
          fail(ctx, STATUS_INPUT, "in characteristic %" PRIu64 " the group does not act faithfully",
               home.characteristic);
    scalar_field_clear(&home);
  } else {
    for (size_t g = 0; g < count; g++) scalar_matrix_clear(reduced + g, field);
  }
  free(reduced);
  fmpz_clear(order);
  return ok && init_base(run, ctx);
}

static bool init_ordinary(study *run, context *ctx) {
  const parameter_space *space = &run->base.space;
  if (!scalar_is_zero(space->t, &space->field))
    return fail(ctx, STATUS_INPUT,
                "in characteristic 0 the restricted algebra exists only at t = 0; leave out --t, "
                "or give a finite --field");
  run->has_table = character_table_init(&run->table, &run->group, ctx);
  if (!run->has_table) return false;
  run->characters = run->table.characters;
  run->count = run->table.count;
  run->top_degree = run->group.reflection_count;
  verma_table_init(&run->vermas, &run->table);
  module_solver_init(&run->solver, &run->table, &run->vermas, ctx->threads, run->job.seed,
                     run->job.is_exact);
  return true;
}

static bool init_finite(study *run, const request *req, context *ctx) {
  if (req->emit) return fail(ctx, STATUS_INPUT, "--emit needs characteristic 0");
  if (!run->group.field.characteristic && !reduce_group(run, ctx)) return false;
  run->finite = finite_algebra_new(&run->base.space, run->job.seed, ctx);
  if (!run->finite) return false;
  run->characters = run->finite->characters;
  run->count = run->finite->count;
  run->top_degree = run->finite->coinvariants.degrees - 1;
  return true;
}

static char *identity_text(const study *run) {
  buffer text = {0};
  buffer_printf(&text, "%s over ", run->group_text);
  scalar_field_print(&text, run->finite ? &run->finite->split->scalars : &run->group.field);
  if (run->job.is_exact)
    buffer_puts(&text, " exact");
  else
    buffer_printf(&text, " seed %" PRIu64, run->job.seed);
  if (run->finite) {
    buffer_printf(&text, " form %d where ", (int)run->job.choice.form);
    parameter_space_print(&text, &run->base.space);
  }
  return text.data;
}

bool study_init(study *run, const gordon_job *job, const request *req, const char *checkpoint,
                context *ctx) {
  *run = (study){.job = *job, .threads = ctx->threads, .shard = req->shard};
  run->has_group = reflection_group_read(&run->group, job->group, ctx);
  if (!run->has_group) return false;
  run->group_text = gordon_group_text(&run->group);
  if (!init_base(run, ctx) || !(run->base.space.field.characteristic ? init_finite(run, req, ctx)
                                                                     : init_ordinary(run, ctx)))
    return false;
  run->chosen = run->count;
  if (job->family &&
      !character_from_label(&run->chosen, job->family, run->characters, run->count, ctx))
    return fail_locate(ctx, (place){"--family", 0, 0});
  choose_characters(&run->base, run);
  if (job->has_hyperplanes && !study_find_hyperplanes(run, ctx)) return false;
  run->identity = identity_text(run);
  return module_store_init(&run->store, run->count, run->top_degree + 1, checkpoint, ctx);
}

void study_clear(study *run) {
  module_store_clear(&run->store);
  twist_table_clear(&run->twists);
  euler_hyperplanes_clear(&run->hyperplanes);
  module_solver_clear(&run->solver);
  verma_table_clear(&run->vermas);
  finite_algebra_free(run->finite);
  if (run->has_base) locus_clear(&run->base);
  if (run->has_table) character_table_clear(&run->table);
  if (run->has_group) reflection_group_clear(&run->group);
  free(run->group_text);
  free(run->identity);
}

void study_init_verma(graded_class *verma, const study *run, size_t character) {
  graded_init(verma, run->top_degree + 1, run->count);
  if (run->finite)
    finite_algebra_verma(verma, run->finite, character);
  else
    verma_table_get(verma, &run->vermas, character);
}
