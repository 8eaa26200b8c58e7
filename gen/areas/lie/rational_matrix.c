#include "gen/areas/lie/rational_matrix.h"

#include <flint/fmpq_mat.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_vec.h>

#include "runtime/memory.h"

void rational_matrix_init(rational_matrix *matrix, size_t rows, size_t columns) {
  *matrix = (rational_matrix){rows, columns, allocate_zeroed(rows * columns, sizeof(fmpz)),
                              allocate_zeroed(rows, sizeof(fmpz))};
  for (size_t i = 0; i < rows; i++) fmpz_one(matrix->denominators + i);
}

void rational_matrix_clear(rational_matrix *matrix) {
  for (size_t i = 0; i < matrix->rows * matrix->columns; i++) fmpz_clear(matrix->numerators + i);
  for (size_t i = 0; i < matrix->rows; i++) fmpz_clear(matrix->denominators + i);
  free(matrix->numerators);
  free(matrix->denominators);
}

static void put_in_lowest_terms(rational_matrix *matrix, size_t row) {
  fmpz *entries = rational_matrix_row(matrix, row), *denominator = matrix->denominators + row;
  fmpz_t common;
  fmpz_init_set(common, denominator);
  for (size_t j = 0; j < matrix->columns && !fmpz_is_one(common); j++)
    if (!fmpz_is_zero(entries + j)) fmpz_gcd(common, common, entries + j);
  if (!fmpz_is_one(common)) {
    _fmpz_vec_scalar_divexact_fmpz(entries, entries, (slong)matrix->columns, common);
    fmpz_divexact(denominator, denominator, common);
  }
  fmpz_clear(common);
}

void rational_matrix_init_multiple(fmpz_mat_t integers, const rational_matrix *matrix) {
  fmpz_t common, factor;
  fmpz_init_set_ui(common, 1), fmpz_init(factor);
  for (size_t i = 0; i < matrix->rows; i++) fmpz_lcm(common, common, matrix->denominators + i);
  fmpz_mat_init(integers, (slong)matrix->rows, (slong)matrix->columns);
  for (size_t i = 0; i < matrix->rows; i++) {
    fmpz_divexact(factor, common, matrix->denominators + i);
    _fmpz_vec_scalar_mul_fmpz(fmpz_mat_entry(integers, i, 0), rational_matrix_row(matrix, i),
                              (slong)matrix->columns, factor);
  }
  fmpz_clear(common), fmpz_clear(factor);
}

void rational_matrix_get(fmpq_t entry, const rational_matrix *matrix, size_t row, size_t column) {
  fmpz_set(fmpq_numref(entry), rational_matrix_row(matrix, row) + column);
  fmpz_set(fmpq_denref(entry), matrix->denominators + row);
  fmpq_canonicalise(entry);
}

void rational_matrix_set_row(rational_matrix *matrix, size_t row, const fmpq *entries) {
  fmpz *target = rational_matrix_row(matrix, row), *denominator = matrix->denominators + row;
  fmpz_one(denominator);
  for (size_t j = 0; j < matrix->columns; j++)
    if (!fmpz_is_one(fmpq_denref(entries + j)))
      fmpz_lcm(denominator, denominator, fmpq_denref(entries + j));
  for (size_t j = 0; j < matrix->columns; j++) {
    if (fmpq_is_zero(entries + j) && fmpz_is_zero(target + j)) continue;
    fmpz_divexact(target + j, denominator, fmpq_denref(entries + j));
    fmpz_mul(target + j, target + j, fmpq_numref(entries + j));
  }
}

void rational_matrix_copy_row(rational_matrix *to, size_t to_row, const rational_matrix *from,
                              size_t from_row) {
  fmpz *target = rational_matrix_row(to, to_row);
  const fmpz *original = rational_matrix_row(from, from_row);
  for (size_t j = 0; j < to->columns; j++) {
    if (COEFF_IS_MPZ(target[j]) || COEFF_IS_MPZ(original[j]))
      fmpz_set(target + j, original + j);
    else
      target[j] = original[j];
  }
  fmpz_set(to->denominators + to_row, from->denominators + from_row);
}

void rational_matrix_scale_row(rational_matrix *matrix, size_t row, const fmpq_t factor) {
  fmpz *entries = rational_matrix_row(matrix, row);
  _fmpz_vec_scalar_mul_fmpz(entries, entries, (slong)matrix->columns, fmpq_numref(factor));
  fmpz_mul(matrix->denominators + row, matrix->denominators + row, fmpq_denref(factor));
  put_in_lowest_terms(matrix, row);
}

void rational_matrix_add_row(rational_matrix *to, size_t to_row, const rational_matrix *from,
                             size_t from_row, slong factor) {
  fmpz *target = rational_matrix_row(to, to_row), *denominator = to->denominators + to_row;
  const fmpz *addend = rational_matrix_row(from, from_row), *other = from->denominators + from_row;
  fmpz_t multiple;
  fmpz_init(multiple);
  fmpz_mul_si(multiple, denominator, factor);
  if (!fmpz_is_one(other)) _fmpz_vec_scalar_mul_fmpz(target, target, (slong)to->columns, other);
  for (size_t j = 0; j < to->columns; j++)
    if (!fmpz_is_zero(addend + j)) fmpz_addmul(target + j, addend + j, multiple);
  fmpz_mul(denominator, denominator, other);
  put_in_lowest_terms(to, to_row);
  fmpz_clear(multiple);
}

/* A large fmpz is a word with bit 62 set, so it counts as 63 bits. */
static slong most_bits(const rational_matrix *matrix) {
  ulong any = 0;
  for (size_t i = 0; i < matrix->rows * matrix->columns; i++)
    any |= (ulong)FLINT_ABS(matrix->numerators[i]);
  return (slong)FLINT_BIT_COUNT(any);
}

/* No sum leaves a small fmpz, which is a plain word. Structure constants and root vectors are
   mostly sparse, so the zeros of both factors are skipped. */
static void multiply_words(rational_matrix *c, const rational_matrix *a, const rational_matrix *b) {
  size_t *support = allocate(b->columns, sizeof *support);
  for (size_t i = 0; i < c->rows * c->columns; i++) fmpz_zero(c->numerators + i);
  for (size_t k = 0; k < b->rows; k++) {
    const fmpz *addend = rational_matrix_row(b, k);
    size_t count = 0;
    for (size_t j = 0; j < b->columns; j++) support[count] = j, count += addend[j] != 0;
    for (size_t i = 0; count > 0 && i < a->rows; i++) {
      fmpz factor = rational_matrix_row(a, i)[k], *sum = rational_matrix_row(c, i);
      for (size_t s = 0; factor && s < count; s++) sum[support[s]] += factor * addend[support[s]];
    }
  }
  free(support);
}

static void init_numerators(fmpz_mat_t copy, const rational_matrix *matrix) {
  fmpz_mat_init(copy, (slong)matrix->rows, (slong)matrix->columns);
  for (size_t i = 0; i < matrix->rows; i++)
    for (size_t j = 0; j < matrix->columns; j++)
      fmpz_set(fmpz_mat_entry(copy, i, j), rational_matrix_row(matrix, i) + j);
}

static void multiply_numerators(rational_matrix *c, const rational_matrix *a,
                                const rational_matrix *b) {
  if (most_bits(a) + most_bits(b) + (slong)FLINT_BIT_COUNT(b->rows) <= FLINT_BITS - 2) {
    multiply_words(c, a, b);
    return;
  }
  fmpz_mat_t left, right, product;
  init_numerators(left, a);
  init_numerators(right, b);
  fmpz_mat_init(product, (slong)c->rows, (slong)c->columns);
  fmpz_mat_mul(product, left, right);
  for (size_t i = 0; i < c->rows; i++)
    for (size_t j = 0; j < c->columns; j++)
      fmpz_swap(rational_matrix_row(c, i) + j, fmpz_mat_entry(product, i, j));
  fmpz_mat_clear(left), fmpz_mat_clear(right), fmpz_mat_clear(product);
}

/* Column k of the copy is divided by the denominator of row k of b. */
static void init_divided(rational_matrix *copy, const rational_matrix *a,
                         const rational_matrix *b) {
  rational_matrix_init(copy, a->rows, a->columns);
  fmpq *row = _fmpq_vec_init((slong)a->columns);
  for (size_t i = 0; i < a->rows; i++) {
    for (size_t k = 0; k < a->columns; k++) {
      rational_matrix_get(row + k, a, i, k);
      if (!fmpq_is_zero(row + k)) fmpq_div_fmpz(row + k, row + k, b->denominators + k);
    }
    rational_matrix_set_row(copy, i, row);
  }
  _fmpq_vec_clear(row, (slong)a->columns);
}

void rational_matrix_multiply(rational_matrix *c, const rational_matrix *a,
                              const rational_matrix *b) {
  bool is_integral = true;
  for (size_t k = 0; k < b->rows; k++) is_integral &= fmpz_is_one(b->denominators + k);
  rational_matrix left = *a;
  if (!is_integral) init_divided(&left, a, b);
  multiply_numerators(c, &left, b);
  for (size_t i = 0; i < c->rows; i++) {
    fmpz_set(c->denominators + i, left.denominators + i);
    put_in_lowest_terms(c, i);
  }
  if (!is_integral) rational_matrix_clear(&left);
}

bool rational_matrix_invert(rational_matrix *inverse, const rational_matrix *matrix) {
  slong size = (slong)matrix->rows;
  fmpq_mat_t copy, identity, solution;
  fmpq_mat_init(copy, size, size), fmpq_mat_init(identity, size, size);
  fmpq_mat_init(solution, size, size);
  fmpq_mat_one(identity);
  for (slong i = 0; i < size; i++)
    for (slong j = 0; j < size; j++) rational_matrix_get(fmpq_mat_entry(copy, i, j), matrix, i, j);
  bool exists = fmpq_mat_solve(solution, copy, identity);
  for (slong i = 0; exists && i < size; i++)
    rational_matrix_set_row(inverse, i, fmpq_mat_entry(solution, i, 0));
  fmpq_mat_clear(copy), fmpq_mat_clear(identity), fmpq_mat_clear(solution);
  return exists;
}

size_t rational_matrix_independent_rows(size_t *chosen, const rational_matrix *matrix) {
  fmpz_mat_t rows, columns;
  fmpz_t denominator;
  init_numerators(rows, matrix);
  fmpz_mat_init(columns, (slong)matrix->columns, (slong)matrix->rows);
  fmpz_init(denominator);
  fmpz_mat_transpose(columns, rows);
  size_t rank = (size_t)fmpz_mat_rref(columns, denominator, columns);
  for (size_t i = 0, pivot = 0; i < rank; i++) {
    while (fmpz_is_zero(fmpz_mat_entry(columns, i, pivot))) pivot++;
    chosen[i] = pivot;
  }
  fmpz_mat_clear(rows), fmpz_mat_clear(columns);
  fmpz_clear(denominator);
  return rank;
}
