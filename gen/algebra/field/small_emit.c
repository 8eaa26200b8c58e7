/* The prelude of a kernel for small matrices: its constants, and its sums of products, unrolled
   over the terms and the digits, with the modulus folded in. */
#include <inttypes.h>

#include "gen/algebra/field/small.h"

/* A dot product with more products of digits than this stays a loop over its terms. */
enum { MOST_UNROLLED = 256 };

static int sum_count(const small_plan *plan) {
  return 2 * plan->field->degree - 1;
}

static void emit_sums(source *code, const small_plan *plan) {
  for (int i = 0; i < sum_count(plan); i++) source_line(code, "digit_sum sum_%d = {0};", i);
}

/* Makes room for one more term, after this many. */
static void emit_shrinking(source *code, const small_plan *plan, size_t terms) {
  if (terms == 0 || terms % plan->safe_terms != 0) return;
  for (int i = 0; i < sum_count(plan); i++) source_line(code, "SHRINK(sum_%d);", i);
}

static void emit_term(source *code, const small_plan *plan, const char *a, const char *b) {
  for (int i = 0; i < plan->field->degree; i++)
    for (int j = 0; j < plan->field->degree; j++)
      source_line(code, "ADD_PRODUCT(sum_%d, %s[%d], %s[%d]);", i + j, a, i, b, j);
}

/* Term k of a dot product. The column is still in its batch, where digits are PARTS apart. */
static void emit_dot_term(source *code, const small_plan *plan, size_t k) {
  size_t degree = (size_t)plan->field->degree;
  for (size_t i = 0; i < degree; i++)
    for (size_t j = 0; j < degree; j++)
      source_line(code, "ADD_PRODUCT(sum_%zu, row[%zu], column[%zu * PARTS]);", i + j,
                  k * degree + i, k * plan->size * degree + j);
}

/* Replaces each high power of t by its remainder, which adds no more than one term does. */
static void emit_high_powers(source *code, const finite_field *field) {
  uint64_t digits[FINITE_FIELD_MAX_DEGREE];
  for (int i = field->degree; i < 2 * field->degree - 1; i++) {
    uint64_t power = finite_field_power(field->characteristic, (uint64_t)i, field);
    finite_field_get_digits(digits, power, field);
    source_line(code, "sum_%d = REDUCE(sum_%d);", i, i);
    for (int j = 0; j < field->degree; j++) {
      if (digits[j] == 1) source_line(code, "ADD_PRODUCT(sum_%d, sum_%d, ONE);", j, i);
      if (digits[j] > 1)
        source_line(code, "ADD_PRODUCT(sum_%d, sum_%d, REPEAT(%" PRIu64 "));", j, i, digits[j]);
    }
  }
}

/* Ends a function that has added up this many terms. */
static void emit_result(source *code, const small_plan *plan, size_t terms) {
  if (plan->field->degree > 1) {
    emit_shrinking(code, plan, terms);
    emit_high_powers(code, plan->field);
  }
  for (int i = 0; i < plan->field->degree; i++) source_line(code, "x[%d] = REDUCE(sum_%d);", i, i);
  source_close(code, "\n");
}

static void emit_dot_product(source *code, const small_plan *plan) {
  size_t degree = (size_t)plan->field->degree;
  source_comment(code, "x = a row, times a column of a batch");
  source_open(code,
              "static inline void dot_product(digit *x, const digit *row, const digit *column)");
  emit_sums(code, plan);
  if (plan->size * degree * degree <= MOST_UNROLLED || plan->safe_terms < plan->size) {
    for (size_t k = 0; k < plan->size; k++) {
      emit_shrinking(code, plan, k);
      emit_dot_term(code, plan, k);
    }
  } else {
    source_open(code,
                "for (int k = 0; k < SIZE; k++, row += DEGREE, column += SIZE * DEGREE * PARTS)");
    emit_dot_term(code, plan, 0);
    source_close(code, "");
  }
  emit_result(code, plan, plan->size);
}

static void emit_products(source *code, const small_plan *plan) {
  source_comment(code, "x = a b. Here and below, x may be one of the factors.");
  source_open(code,
              "static inline void multiply_entries(digit *x, const digit *a, const digit *b)");
  emit_sums(code, plan);
  emit_term(code, plan, "a", "b");
  emit_result(code, plan, 1);

  source_comment(code, "x = a b + c d");
  source_open(code,
              "static inline void combine_entries(digit *x, const digit *a, const digit *b,\n"
              "                                   const digit *c, const digit *d)");
  emit_sums(code, plan);
  emit_term(code, plan, "a", "b");
  emit_shrinking(code, plan, 1);
  emit_term(code, plan, "c", "d");
  emit_result(code, plan, 2);

  emit_dot_product(code, plan);
}

void small_emit(source *code, const small_plan *plan) {
  const finite_field *field = plan->field;
  source_define(code, "SIZE", (int64_t)plan->size);
  source_line(code, "#define PRIME %" PRIu64 "ULL", field->characteristic);
  source_define(code, "DEGREE", field->degree);
  source_line(code, "#define ORDER %" PRIu64 "ULL", field->order);
  source_define(code, "DIGIT_BITS", plan->digit_bits);
  source_define(code, "IS_LARGE_PRIME", plan->is_large_prime);
  source_define(code, "SUMS_IN_PAIRS", plan->sums_in_pairs);
  source_line(code, "typedef %s entry;", plan->entry_type);
  source_include(code, "templates/small/digits.h");
  if (field->characteristic > 2)
    source_comment(code,
                   "A product of two entries adds at most DEGREE (PRIME - 1)^2 to each sum. An "
                   "empty or shrunken sum has room for %zu of them.",
                   plan->safe_terms);
  source_blank(code);
  emit_products(code, plan);
  source_include(code, "templates/small/batch.h");
}
