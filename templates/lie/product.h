/* Brackets: by unrolled code if the table is sparse or small, as a product of matrices if it is
   dense over a finite field, and else by a loop over its terms. */
#pragma once

#include "templates/lie/interface.h"
#include "templates/lie/number.h"

#if IS_UNROLLED
#include "templates/lie/term.h"
#elif IS_DENSE
#include "templates/field/algebra.h"
#endif

/* How many pairs are best multiplied at once. */
enum { BATCH = IS_DENSE ? 96 : 16 };

/* Both ways give DENOMINATOR times the bracket. */
static inline void bracket_by_table(number *z, const number *x, const number *y,
                                    const bracket_table *table) {
  number *wedge_of_pair = numbers_new(2), *constant = wedge_of_pair + 1;
  numbers_zero(z, DIMENSION);
  for (size_t t = 0; t < table->count; t++) {
    const bracket_term *term = &table->terms[t];
    if (t == 0 || term->j != term[-1].j || term->i != term[-1].i) {
      number_set_word(wedge_of_pair, 0);
      number_add_product(wedge_of_pair, x + term->j, y + term->i);
      number_negate(wedge_of_pair, wedge_of_pair);
      number_add_product(wedge_of_pair, x + term->i, y + term->j);
    }
    if (number_is_zero(wedge_of_pair)) continue;
    if (IS_RATIONAL && term->is_large)
      number_read(constant, table->large[term->constant]);
    else
      number_set_word(constant, term->constant);
    number_add_product(z + term->k, constant, wedge_of_pair);
  }
  numbers_free(wedge_of_pair, 2);
}

#if IS_UNROLLED && IS_RATIONAL
/* Sets integers and their common denominator, and returns how many bits the largest has. */
static inline int set_words(word *words, mpz_ptr denominator, const number *x) {
  mpz_t entry;
  mpz_init(entry);
  mpz_set_ui(denominator, 1);
  for (int i = 0; i < DIMENSION; i++)
    if (!number_is_integer(x + i)) mpz_lcm(denominator, denominator, mpq_denref(x + i));
  size_t bits = 0;
  for (int i = 0; i < DIMENSION && bits < 64; i++) {
    mpz_srcptr scaled = mpq_numref(x + i);
    if (mpz_cmp_ui(denominator, 1) != 0) {
      mpz_divexact(entry, denominator, mpq_denref(x + i));
      mpz_mul(entry, entry, scaled);
      scaled = entry;
    }
    if (mpz_sizeinbase(scaled, 2) > bits) bits = mpz_sizeinbase(scaled, 2);
    words[i] = mpz_get_si(scaled);
  }
  mpz_clear(entry);
  return bits < 64 ? (int)bits : 64;
}

/* Like the one below, but it answers at most one pair, and none if its coordinates are too large.
 */
static inline size_t brackets_unrolled(number *z, const number *x, size_t count) {
  const number *y = x + DIMENSION;
  word left[DIMENSION], right[DIMENSION];
  mpz_t denominator, other;
  mpz_init(denominator);
  mpz_init(other);
  bool fits = set_words(left, denominator, x) + set_words(right, other, y) <= PRODUCT_BITS;
  mpz_mul(denominator, denominator, other);
  for (int k = 0; fits && k < DIMENSION; k++) {
    number_set_word(z + k, coordinates[k](left, right));
    if (mpz_cmp_ui(denominator, 1) == 0) continue;
    mpq_set_den(z + k, denominator);
    mpq_canonicalize(z + k);
  }
  mpz_clear(denominator);
  mpz_clear(other);
  return fits && count > 0;
}
#elif IS_UNROLLED
/* Answers the first few pairs, and returns how many. */
static inline size_t brackets_unrolled(number *z, const number *pairs, size_t count) {
  word both[2 * DIMENSION];
  if (count > LANES) count = LANES;
  if (count < LANES) memset(both, 0, sizeof both);
  for (size_t lane = 0; lane < count; lane++)
    for (size_t i = 0; i < 2 * DIMENSION; i++)
      LANE(both[i], lane) = pairs[2 * lane * DIMENSION + i];
  for (size_t k = 0; k < DIMENSION; k++) {
    word sum = coordinates[k](both, both + DIMENSION);
    for (size_t lane = 0; lane < count; lane++)
      z[lane * DIMENSION + k] =
          PRODUCT_BITS ? field_from_integer((int64_t)LANE(sum, lane)) : (number)LANE(sum, lane);
  }
  return count;
}
#endif

#if IS_DENSE
/* The row of the x_i y_j - x_j y_i, times the table. */
static inline void brackets(number *z, const number *pairs, size_t count,
                            const bracket_table *table) {
  field_matrix wedges = matrix_allocate(count, table->pairs.rows, ENTRY_BITS);
  field_matrix products = matrix_allocate(count, DIMENSION, ENTRY_BITS);
  for (size_t line = 0; line < count; line++) {
    const number *x = pairs + 2 * line * DIMENSION, *y = x + DIMENSION;
    for (size_t j = 1; j < DIMENSION; j++) {
      number wedge[DIMENSION];
      for (size_t i = 0; i < j; i++)
        wedge[i] = field_subtract(field_multiply(y[j], x[i]), field_multiply(x[j], y[i]));
      if (ENTRY_BITS > 1)
        memcpy((number *)field_matrix_row(&wedges, line) + pair_number(0, j), wedge,
               j * sizeof *wedge);
      for (size_t i = 0; ENTRY_BITS == 1 && i < j; i++)
        field_matrix_set(&wedges, line, pair_number(i, j), wedge[i]);
    }
  }
  matrix_product(&products, &wedges, &table->pairs, PRODUCT_SET);
  for (size_t k = 0; k < count * DIMENSION; k++)
    z[k] = (number)field_matrix_get(&products, k / DIMENSION, k % DIMENSION);
  free(wedges.entries);
  free(products.entries);
}
#else
static inline void brackets(number *z, const number *pairs, size_t count,
                            const bracket_table *table) {
  for (size_t line = 0, answered = 0; line < count; line += answered ? answered : 1) {
    const number *x = pairs + 2 * line * DIMENSION;
#if IS_UNROLLED
    answered = brackets_unrolled(z + line * DIMENSION, x, count - line);
#endif
    if (!answered) bracket_by_table(z + line * DIMENSION, x, x + DIMENSION, table);
  }
  if (strcmp(DENOMINATOR, "1") == 0) return;
  number *denominator = numbers_new(1);
  number_read(denominator, DENOMINATOR);
  for (size_t k = 0; k < count * DIMENSION; k++) number_divide(z + k, z + k, denominator);
  numbers_free(denominator, 1);
}
#endif
