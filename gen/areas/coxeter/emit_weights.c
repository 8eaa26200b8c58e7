/* The unrolled reflections of weights: for one word, for a word in each lane, and as shuffles. */
#include "gen/areas/coxeter/emit.h"
#include "gen/areas/coxeter/weights.h"
#include "runtime/vector/word_primitives.h"

/* Lanes do every generator's additions for each letter. Beyond the first number that costs more
   than a mispredicted jump, and beyond the second, with AVX2, more than the table of neighbours. */
enum { MOST_ADDITIONS_IN_LANES = 160, MOST_ADDITIONS_IN_FOUR_LANES = 64 };

static size_t additions_in_lanes(const weight_plan *plan) {
  return plan->addition_count + (size_t)plan->coordinates;
}

static void emit_addition(source *code, const weight_addition *addition, const char *term) {
  if (addition->multiple == 1)
    source_line(code, "w[%d] += %s;", addition->to, term);
  else
    source_line(code, "w[%d] += %d * %s;", addition->to, addition->multiple, term);
}

static void emit_reflections(source *code, const weight_plan *plan) {
  source_comment(code, "Applies the generator s to a weight.");
  source_open(code, "static inline void reflect(uint64_t *w, int s)");
  source_open(code, "switch (s)");
  const weight_addition *addition = plan->additions, *end = addition + plan->addition_count;
  for (int from = 0; from < plan->coordinates; from++) {
    char term[24];
    snprintf(term, sizeof term, "w[%d]", from);
    if (from % plan->parts == 0) source_line(code, "case %d:", from / plan->parts);
    code->depth++;
    for (; addition < end && addition->from == from; addition++)
      emit_addition(code, addition, term);
    source_line(code, "%s = -%s;", term, term);
    if ((from + 1) % plan->parts == 0) source_line(code, "break;");
    code->depth--;
  }
  source_close(code, "");
  source_close(code, "");
}

static void emit_reflections_in_lanes(source *code, const weight_plan *plan) {
  source_include(code, "templates/coxeter/lanes.h");
  source_line(code, "#if ISA_AVX2");
  source_comment(code, "Applies each lane's letter to its weight.");
  source_open(
      code,
      "static inline __attribute__((always_inline)) void reflect_lanes(lanes *w, lanes letters)");
  source_line(code, "lane_set acting;");
  const weight_addition *addition = plan->additions, *end = addition + plan->addition_count;
  for (int from = 0; from < plan->coordinates; from++) {
    if (from % plan->parts == 0)
      source_line(code, "acting = lanes_with(letters, %d);", from / plan->parts);
    for (; addition < end && addition->from == from; addition++)
      for (int k = 0, to = addition->to; k < addition->multiple; k++)
        source_line(code, "w[%d] = add_in(acting, w[%d], w[%d]);", to, to, from);
    source_line(code, "w[%d] = negate_in(acting, w[%d]);", from, from);
  }
  source_close(code, "");
  source_line(code, "#endif");
}

static void emit_weights(source *code, const weight_plan *plan) {
  if (plan->has_large_bond) source_comment(code, "Weights take each bond past 6 for infinity.");
  source_define(code, "HAS_LARGE_BOND", plan->has_large_bond);
  source_define(code, "PARTS", plan->parts);
  if (plan->growth_bits == 0)
    source_comment(code, "The group is finite, so coordinates stay below its Coxeter number.");
  source_define(code, "GROWTH_BITS", plan->growth_bits);
  emit_reflections(code, plan);
  source_blank(code);
  bool has_lanes = additions_in_lanes(plan) <= MOST_ADDITIONS_IN_LANES && plan->byte_lanes != 16;
  source_define(code, "HAS_WORD_LANES", has_lanes);
  if (has_lanes) emit_reflections_in_lanes(code, plan);
  source_define(code, "BYTE_LANES", plan->byte_lanes);
  source_define(code, "SHUFFLES", plan->shuffles);
  if (plan->shuffles == 0) return;
  size_t rank = (size_t)(plan->coordinates / plan->parts),
         row = (size_t)(1 + plan->shuffles) * plan->byte_lanes;
  source_comment(code, "The same reflections as byte shuffles.");
  source_table(code, INTEGER_TABLE(plan->shuffle, rank * row, row),
               "static const uint8_t SHUFFLE[RANK][(SHUFFLES + 1) * BYTE_LANES] "
               "__attribute__((aligned(64)))");
}

/* The table from which a kernel's primitives apply the reflections. */
static void emit_neighbours(source *code, const weight_plan *plan) {
  size_t rank = (size_t)(plan->coordinates / plan->parts),
         row = (size_t)plan->plain_neighbours + (size_t)plan->golden_neighbours;
  source_define(code, "HAS_NEIGHBOURS", plan->neighbours != NULL);
  if (!plan->neighbours) return;
  source_define(code, "NEIGHBOURS_BEAT_FOUR_LANES",
                additions_in_lanes(plan) > MOST_ADDITIONS_IN_FOUR_LANES);
  source_define(code, "PLAIN_NEIGHBOURS", plan->plain_neighbours);
  source_define(code, "GOLDEN_NEIGHBOURS", plan->golden_neighbours);
  source_table(code, INTEGER_TABLE(plan->neighbours, rank * row, row),
               "static const uint8_t NEIGHBOURS[RANK][PLAIN_NEIGHBOURS + GOLDEN_NEIGHBOURS]");
}

void emit_word_prelude(source *code, const lazy_table *table, bool is_kernel) {
  weight_plan plan;
  weight_plan_init(&plan, &table->matrix);
  emit_group(code, table);
  emit_weights(code, &plan);
  if (is_kernel) {
    SOURCE_USE_PRIMITIVES(code, word_primitives);
    if (plan.byte_lanes == 16) code->optimization = "-O2"; /* the primitives have its loops */
    emit_neighbours(code, &plan);
  }
  weight_plan_clear(&plan);
}
