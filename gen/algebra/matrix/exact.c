#include "gen/algebra/matrix/exact.h"

#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod_mat.h>

#include "runtime/modular.h"
#include "runtime/random.h"

/* A product takes the square of the degree, even for entries of few terms. */
enum { MOST_DEGREE = 16 };

static bool has_small_numbers(const scalar_field *field) {
  return !field->characteristic && !field->parameter_count && field->numbers.degree <= MOST_DEGREE;
}

/* The rows of a matrix, or its columns, each over one denominator. */
typedef struct {
  slong count, width; /* `width` bounds the coefficients of an entry */
  fmpz *denominators;
  fmpz_mat_t numerators; /* row i width + s has the coefficients of E(n)^s in line i */
} cleared_lines;

static void cleared_lines_init(cleared_lines *lines, const scalar_matrix *a, bool are_columns) {
  slong count = (slong)(are_columns ? a->columns : a->rows);
  slong length = (slong)(are_columns ? a->rows : a->columns), width = 1;
  slong line_step = are_columns ? 1 : length, step = are_columns ? count : 1;
  for (slong k = 0; k < count * length; k++) width = FLINT_MAX(width, a->entries[k].number.length);
  *lines = (cleared_lines){count, width, .denominators = _fmpz_vec_init(count)};
  fmpz_mat_init(lines->numerators, count * width, length);
  fmpz_t factor;
  fmpz_init(factor);
  for (slong i = 0; i < count; i++) {
    const scalar *line = a->entries + i * line_step;
    fmpz *common = lines->denominators + i;
    fmpz_one(common);
    for (slong k = 0; k < length; k++)
      if (!fmpz_divisible(common, line[k * step].number.den))
        fmpz_lcm(common, common, line[k * step].number.den);
    for (slong k = 0; k < length; k++) {
      const cyclotomic *x = &line[k * step].number;
      if (x->length) fmpz_divexact(factor, common, x->den);
      for (slong s = 0; s < x->length; s++)
        fmpz_mul(fmpz_mat_entry(lines->numerators, i * width + s, k), x->coeffs + s, factor);
    }
  }
  fmpz_clear(factor);
}

static void cleared_lines_clear(cleared_lines *lines) {
  _fmpz_vec_clear(lines->denominators, lines->count);
  fmpz_mat_clear(lines->numerators);
}

/* Block (i, j) of the integer product holds all the terms of entry (i, j). */
static void collect_entry(cyclotomic *x, const fmpz_mat_t terms, const cleared_lines *rows, slong i,
                          const cleared_lines *columns, slong j, const scalar_field *field) {
  slong length = rows->width + columns->width - 1;
  fmpq_poly_fit_length(x, length);
  for (slong s = 0; s < rows->width; s++)
    _fmpz_vec_add(x->coeffs + s, x->coeffs + s,
                  fmpz_mat_entry(terms, i * rows->width + s, j * columns->width), columns->width);
  _fmpq_poly_set_length(x, length);
  _fmpq_poly_normalise(x);
  if (x->length == 0) return;
  fmpz_mul(x->den, rows->denominators + i, columns->denominators + j);
  cyclotomic_set_polynomial(x, x, &field->numbers);
  fmpq_poly_canonicalise(x);
}

void exact_matrix_init_product(scalar_matrix *m, const scalar_matrix *a, const scalar_matrix *b,
                               const scalar_field *field) {
  if (!has_small_numbers(field) || a->columns < 2 || a->rows == 0 || b->columns == 0) {
    scalar_matrix_init_product(m, a, b, field);
    return;
  }
  cleared_lines rows, columns;
  cleared_lines_init(&rows, a, false);
  cleared_lines_init(&columns, b, true);
  fmpz_mat_t right, terms;
  fmpz_mat_init(right, (slong)b->rows, columns.count * columns.width);
  fmpz_mat_init(terms, rows.count * rows.width, columns.count * columns.width);
  fmpz_mat_transpose(right, columns.numerators);
  fmpz_mat_mul(terms, rows.numerators, right);
  scalar_matrix_init(m, a->rows, b->columns, field);
  for (slong i = 0; i < rows.count; i++)
    for (slong j = 0; j < columns.count; j++)
      collect_entry(&m->entries[i * columns.count + j].number, terms, &rows, i, &columns, j, field);
  fmpz_mat_clear(terms);
  fmpz_mat_clear(right);
  cleared_lines_clear(&columns);
  cleared_lines_clear(&rows);
}

bool exact_matrix_shows_rank(const scalar_matrix *m, size_t rank, const scalar_field *field) {
  if (field->characteristic) return false;
  const cyclotomic_field *numbers = &field->numbers;
  uint64_t p = numbers->prime, *point = allocate(field->parameter_count, sizeof *point);
  uint64_t root = power_mod(numbers->root, cyclotomic_field_roots(numbers) / numbers->order, p);
  for (size_t j = 0; j < field->parameter_count; j++) point[j] = mix_bits(j + 1) % p;
  nmod_mat_t image;
  nmod_mat_init(image, (slong)m->rows, (slong)m->columns, p);
  bool is_defined = true;
  for (size_t k = 0; is_defined && k < m->rows * m->columns; k++) {
    uint64_t residue = 0;
    is_defined = scalar_reduce(&residue, m->entries + k, p, root, point, field);
    nmod_mat_entry(image, k / m->columns, k % m->columns) = residue;
  }
  bool is_shown = is_defined && (size_t)nmod_mat_rank(image) >= rank;
  nmod_mat_clear(image);
  free(point);
  return is_shown;
}

static size_t rational_echelon(scalar_matrix *m, size_t *pivots) {
  cleared_lines rows;
  fmpz_t denominator;
  cleared_lines_init(&rows, m, false);
  fmpz_init(denominator);
  size_t rank = (size_t)fmpz_mat_rref(rows.numerators, denominator, rows.numerators);
  for (size_t i = 0; i < m->rows; i++)
    for (size_t j = m->columns; j-- > 0;) {
      cyclotomic *x = &scalar_matrix_at(m, i, j)->number;
      fmpq_poly_set_fmpz(x, fmpz_mat_entry(rows.numerators, i, j));
      if (x->length == 0) continue;
      fmpq_poly_scalar_div_fmpz(x, x, denominator);
      if (pivots) pivots[i] = j;
    }
  fmpz_clear(denominator);
  cleared_lines_clear(&rows);
  return rank;
}

size_t exact_matrix_echelon(scalar_matrix *m, size_t *pivots, const scalar_field *field) {
  bool is_rational = has_small_numbers(field) && field->numbers.degree == 1;
  return is_rational && m->rows > 1 && m->columns > 1 ? rational_echelon(m, pivots)
                                                      : scalar_matrix_echelon(m, pivots, field);
}
