/* The unrolled reflections of weights: for one word, for a word in each lane, and as shuffles. */
#include "gen/coxeter/emit.h"

/* Beyond this, doing every generator's additions in every lane costs more than a mispredicted jump.
 */
enum { MOST_ADDITIONS_IN_LANES = 160 };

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
  source_comment(code,
                 "Applies each lane's letter to its weight. Only one generator acts in a lane, so "
                 "each can read the weight as it was.");
  source_open(
      code,
      "static inline __attribute__((always_inline)) void reflect_lanes(lanes *w, lanes letters)");
  for (int from = 0; from < plan->coordinates; from++)
    source_line(code, "lanes x%d = where(letters, %d, w[%d]);", from, from / plan->parts, from);
  for (int to = 0; to < plan->coordinates; to++) {
    buffer sum = {0};
    buffer_printf(&sum, "-2 * x%d", to);
    for (size_t k = 0; k < plan->addition_count; k++) {
      const weight_addition *addition = &plan->additions[k];
      if (addition->to != to) continue;
      buffer_printf(&sum, addition->multiple > 1 ? " + %d * x" : " + x", addition->multiple);
      buffer_put_integer(&sum, addition->from);
    }
    source_line(code, "w[%d] += %s;", to, sum.data);
    buffer_clear(&sum);
  }
  source_close(code, "");
  source_line(code, "#endif");
}

void emit_weights(source *code, const weight_plan *plan) {
  if (plan->has_large_bond) source_comment(code, "Weights take each bond past 6 for infinity.");
  source_define(code, "HAS_LARGE_BOND", plan->has_large_bond);
  source_define(code, "PARTS", plan->parts);
  if (plan->growth_bits == 0)
    source_comment(code, "The group is finite, so coordinates stay below its Coxeter number.");
  source_define(code, "GROWTH_BITS", plan->growth_bits);
  emit_reflections(code, plan);
  source_blank(code);
  bool has_lanes = plan->addition_count + (size_t)plan->coordinates <= MOST_ADDITIONS_IN_LANES &&
                   plan->byte_lanes != 16;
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
