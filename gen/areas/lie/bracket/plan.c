#include "gen/areas/lie/bracket/plan.h"

#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/ulong_extras.h>
#include <stdlib.h>

#include "gen/areas/lie/notation.h"

/* More than this take cc too long, and outgrow the instruction caches. E8 has about 9,000. */
enum { MOST_UNROLLED = 40000 };

/* Fewer than this are not worth the time that cc takes for the product of matrices. */
enum { FEWEST_DENSE = 2000 };

static char *decimal(const fmpz_t n) {
  return fmpz_get_str(allocate(fmpz_sizeinbase(n, 10) + 2, 1), 10, n);
}

static void list_terms(bracket_plan *plan, const dense_matrix *table, const fmpz_t denominator) {
  size_t d = table->columns, listed = 0, large_capacity = 0;
  plan->terms = allocate(plan->count, sizeof *plan->terms);
  fmpq_t constant;
  fmpq_init(constant);
  for (size_t row = 0; row < d * d; row++) {
    size_t i = row / d, j = row % d;
    for (size_t k = i < j ? dense_leading_column(table, row) : d; k < d; k++) {
      if (dense_entry_is_zero(table, row, k)) continue;
      dense_get_number(constant, table, row, k);
      if (!fmpz_is_one(denominator)) fmpq_mul_fmpz(constant, constant, denominator);
      bracket_term term = {(uint16_t)i, (uint16_t)j, (uint16_t)k,
                           fmpz_bits(fmpq_numref(constant)) > 63, (int64_t)plan->large_count};
      if (term.is_large) {
        plan->large = grow(plan->large, &large_capacity, plan->large_count + 1, sizeof(char *));
        plan->large[plan->large_count++] = decimal(fmpq_numref(constant));
      } else {
        term.constant = fmpz_get_si(fmpq_numref(constant));
      }
      plan->terms[listed++] = term;
    }
  }
  fmpq_clear(constant);
}

/* A term is its constant times a difference of two products. */
static int bits_left_for_products(const bracket_plan *plan, uint64_t prime) {
  fmpz_t total;
  fmpz_init(total);
  for (size_t t = 0; t < plan->count; t++) {
    uint64_t size = (uint64_t)llabs(plan->terms[t].constant);
    fmpz_add_ui(total, total, prime && size > prime / 2 ? prime - size : size);
  }
  int bits = 62 - (int)fmpz_bits(total);
  fmpz_clear(total);
  return bits;
}

size_t count_constants(const lie_algebra *algebra) {
  size_t d = algebra->dimension, count = 0;
  for (size_t i = 0; i < d; i++)
    for (size_t row = i * d + i + 1; row < (i + 1) * d; row++)
      for (size_t k = dense_leading_column(&algebra->table, row); k < d; k++)
        count += !dense_entry_is_zero(&algebra->table, row, k);
  return count;
}

static void init_pairs(field_matrix *pairs, const lie_algebra *algebra) {
  size_t d = algebra->dimension, *rows = allocate(pair_number(0, d), sizeof *rows);
  for (size_t j = 0; j < d; j++)
    for (size_t i = 0; i < j; i++) rows[pair_number(i, j)] = i * d + j;
  field_matrix_init_rows(pairs, &algebra->table.finite, rows, pair_number(0, d));
  free(rows);
}

/* The vectors of a Chevalley basis also answer to e1, e2, ... */
static char **list_names(const lie_algebra *algebra) {
  size_t d = algebra->dimension, count = algebra->roots ? 2 * d : d;
  char **list = allocate_zeroed(count + 1, sizeof *list);
  basis_names names = names_of_algebra(algebra);
  for (size_t k = 0; k < count; k++) {
    if (k == d) names.roots = NULL;
    buffer name = {0};
    basis_name_print(&name, names, k % d);
    list[k] = name.data;
  }
  return list;
}

static void set_generator(bracket_plan *plan, const finite_field *field) {
  uint64_t p = field->characteristic, generator = field->generator;
  if (p && !generator) finite_field_subfield_generator(&generator, 1, field);
  plan->generator = p ? (int64_t)generator : -1;
  plan->generator_order = p == 0 ? 2 : field->generator ? field->order - 1 : p - 1;
}

void bracket_plan_init(bracket_plan *plan, const lie_algebra *algebra, bool is_for_program) {
  const dense_matrix *table = &algebra->table;
  uint64_t p = algebra->characteristic;
  size_t count = count_constants(algebra);
  *plan = (bracket_plan){.count = count,
                         .names = list_names(algebra),

                         .is_dense = p && count >= FEWEST_DENSE && count > 2 * table->rows};
  set_generator(plan, &algebra->finite.scalars);
  if (plan->is_dense) init_pairs(&plan->pairs, algebra);
  fmpz_t denominator;
  fmpz_init_set_ui(denominator, 1);
  if (p == 0) rational_matrix_denominator(denominator, &table->rational);
  if (!plan->is_dense || is_for_program) list_terms(plan, table, denominator);
  plan->denominator = decimal(denominator);
  fmpz_clear(denominator);

  if (plan->is_dense || count > MOST_UNROLLED || plan->large_count > 0) return;
  int bits = lie_algebra_field_name(algebra).degree == 1 ? bits_left_for_products(plan, p) : 0;
  int needed = p ? 2 * (int)n_sizeinbase(p, 2) : 1;
  if (bits >= needed) plan->product_bits = bits;
  plan->sums_are_short = p && plan->product_bits >= 32 + needed;
  plan->is_unrolled = p != 0 || plan->product_bits > 0;
}

void bracket_plan_clear(bracket_plan *plan) {
  for (size_t i = 0; i < plan->large_count; i++) free(plan->large[i]);
  free(plan->large);
  for (char **name = plan->names; *name; name++) free(*name);
  free(plan->names);
  free(plan->terms);
  field_matrix_clear(&plan->pairs);
  free(plan->denominator);
}
